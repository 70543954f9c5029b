package majorant.verify.engine.judge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.report.Page;

/**
 * A request that was answered wrongly, as {@code check} and {@code hunt} report it.
 *
 * @param before the requests that must be sent first; empty if it fails alone
 * @param expected a right reply
 * @param why what is wrong with the reply
 * @param notes further facts for the reader, under short labels
 */
public record Counterexample(
    List<Request> before,
    Request request,
    Reply reply,
    ObjectNode expected,
    String why,
    Optional<Cause> cause,
    Map<String, String> notes) {
  /** Begins the reason of an answer that is wrong but claims to be optimal. */
  public static final String FALSE_OPTIMAL = "FALSE OPTIMAL: ";

  /** Begins the reason of a status such as infeasible, where that is untrue. */
  public static final String FALSE_VERDICT = "FALSE VERDICT: ";

  /**
   * The label of a note that is shown in place of {@code expected}, where no one reply is the right
   * one.
   */
  public static final String EXPECTED = "expected";

  private static final int LONGEST_LINE = 2000;
  private static final int MARGIN = 10;

  /** One labelled part; {@code verbatim} if its spacing matters. */
  private record Part(String label, String text, boolean verbatim) {}

  /** Returns whether a wrong answer was called optimal, which is worse than an honest failure. */
  public boolean isFalseOptimal() {
    return why.startsWith(FALSE_OPTIMAL);
  }

  /** Returns the request, the reply and the right reply. Each command adds its own fields. */
  public ObjectNode json() {
    ObjectNode json = Json.object();
    if (!before.isEmpty()) {
      json.putArray("before").addAll(before.stream().map(Request::json).toList());
    }
    json.set("request", request.json());
    json.set("reply", reply.json());
    return json.set("expected", expected);
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(new Part("why", why, false)));
    cause.ifPresent(found -> parts.add(new Part("cause", found.words(), false)));
    cause
        .filter(found -> !found.cure().isEmpty())
        .ifPresent(found -> parts.add(new Part("use", found.cure(), false)));
    notes.forEach((label, text) -> parts.add(new Part(label, text, text.contains("\n"))));
    parts.removeIf(part -> part.label.equals(EXPECTED));
    before.forEach(earlier -> parts.add(new Part("before", earlier.toString(), true)));
    ObjectNode got = reply.json().deepCopy();
    JsonNode output = reply.has("error") ? got.remove(Reply.OUTPUT) : null;
    parts.add(new Part("request", request.toString(), true));
    parts.add(new Part("got", Json.write(got), true));
    parts.add(new Part(EXPECTED, notes.getOrDefault(EXPECTED, Json.write(expected)), true));
    if (output != null) {
      parts.add(new Part("output", output.asText(), true));
    }
    return parts;
  }

  /** Adds this, and the command that repeats it, to a page. */
  public void addTo(Page page, String rerun) {
    for (Part part : parts()) {
      String label = Character.toUpperCase(part.label.charAt(0)) + part.label.substring(1);
      if (part.verbatim) {
        page.code(label, part.text);
      } else {
        page.fact(label, part.text);
      }
    }
    page.code("Rerun", rerun);
  }

  /** Returns this for a terminal, indented, with the command that repeats it. */
  public String text(String rerun) {
    return block(toString(), rerun);
  }

  /** Returns labelled lines for a terminal. The command must stay exactly as it is, to work. */
  public static String block(String lines, String rerun) {
    return forTerminal(lines).indent(4) + "    " + line("rerun", "") + rerun;
  }

  /** Returns {@code text} under its label, with each further line beneath the first. */
  public static String line(String label, String text) {
    String head = label + ":" + " ".repeat(Math.max(1, MARGIN - 1 - label.length()));
    return head + text.replace("\n", "\n" + " ".repeat(head.length()));
  }

  /** An implementation's text must not steer the terminal, nor flood it. */
  public static String forTerminal(String text) {
    String cut = "... (whole in --json)";
    return text.lines()
        .map(Text::visible)
        .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + cut : line)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return parts().stream()
        .map(part -> line(part.label, part.text))
        .collect(Collectors.joining("\n"));
  }
}

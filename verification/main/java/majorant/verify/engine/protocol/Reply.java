package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Implementation.ModelSolution;

/** One reply of the protocol. Reading a field that it lacks is an error. */
public record Reply(ObjectNode json) {
  /** The field of an error reply that holds the process's last output. */
  public static final String OUTPUT = "lastOutput";

  /** The field of an error reply that says why the process had to be ended. */
  static final String BROKEN = "process";

  /** The statuses that claim something of a problem. Any other word gives up. */
  public static final Set<String> VERDICTS =
      Set.of("optimal", "infeasible", "unbounded", "infeasibleOrUnbounded");

  public static final String TIMEOUT = "timed out";
  public static final String CRASH = "crashed";

  private static final Pattern STRING_OR_WORD =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.?)*+\"?|[-+]?\\p{L}++", Pattern.DOTALL);
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(inf|infinity|nan)");

  /** Reads one JSON object. Infinities and NaN may be bare, as Python, Octave and C print them. */
  public static Reply parse(String line) throws IOException {
    Matcher tokens = STRING_OR_WORD.matcher(line);
    String quoted =
        tokens.replaceAll(t -> NOT_FINITE.matcher(t.group()).matches() ? "\"$0\"" : "$0");
    if (Json.parse(quoted) instanceof ObjectNode object) {
      return new Reply(object);
    }
    throw new IllegalArgumentException("a JSON object is needed here");
  }

  /** Returns the reply to {@code optimize} that holds this answer. */
  public static Reply of(ModelSolution answer) {
    ObjectNode json = Json.object().put("status", answer.status());
    putIfGiven(json, "x", answer.x());
    answer.objective().ifPresent(value -> json.put("objective", value));
    putIfGiven(json, "multipliers", answer.multipliers());
    putIfGiven(json, "farkas", answer.farkas());
    putIfGiven(json, "ray", answer.ray());
    return new Reply(json);
  }

  private static void putIfGiven(ObjectNode json, String field, double[] vector) {
    if (vector.length > 0) {
      json.set(field, Json.array(vector));
    }
  }

  /** Returns the reply that reports an error. */
  public static Reply error(String message) {
    return new Reply(Json.object().put("error", message));
  }

  /** Returns the error of a process that had to be ended: {@link #TIMEOUT} or {@link #CRASH}. */
  public static Reply broken(String message, String how) {
    return new Reply(error(message).json.put(BROKEN, how));
  }

  /** Returns whether the request was waited for in vain. */
  public boolean timedOut() {
    return has("error") && json.path(BROKEN).asText().equals(TIMEOUT);
  }

  /** Returns whether the request cost a restart of the process. */
  public boolean costARestart() {
    return has("error") && has(BROKEN);
  }

  /** Returns whether the implementation says itself that it has no answer, and claims nothing. */
  public boolean givesUp() {
    return has("error")
        ? !costARestart()
        : has("status") && !VERDICTS.contains(json.path("status").asText());
  }

  /**
   * Returns whether another reply is of the same kind: the same status, or the same way to have
   * none. A crash must end alike too, so that one caused by Ctrl-C is not taken for another.
   */
  public boolean resembles(Reply other) {
    if (timedOut() || other.timedOut()) {
      return timedOut() && other.timedOut();
    }
    if (costARestart() || other.costARestart()) {
      return json.path("error").equals(other.json.path("error"));
    }
    return has("error") == other.has("error") && wording().equals(other.wording());
  }

  /** Returns the error, or else the status, or else nothing. */
  public String words() {
    JsonNode words = json.path(has("error") ? "error" : "status");
    return words.isContainerNode() ? words.toString() : words.asText("");
  }

  /** Returns its {@link #words} without numbers and signs, since a message may count iterations. */
  public String wording() {
    return words().replaceAll("\\d[\\d.]*([eE][-+]?\\d+)?", " ").replaceAll("\\P{L}+", " ").strip();
  }

  /** Returns whether the field is there and is not null. */
  public boolean has(String name) {
    return json.hasNonNull(name);
  }

  public double number(String name) {
    JsonNode node = Json.field(json, name);
    // R and others write a number as an array of one.
    return Json.number(node.isArray() && node.size() == 1 ? node.get(0) : node, name);
  }

  public OptionalDouble optionalNumber(String name) {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  public double[] vector(String name) {
    return Json.vector(Json.field(json, name), name);
  }

  @Override
  public String toString() {
    return Json.write(json);
  }
}

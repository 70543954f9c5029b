package majorant.verify.engine.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.regex.Pattern;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;

/**
 * What tells one failure of a check from another.
 *
 * @param said what the implementation did, in words
 * @param truth the status that is true; empty if the operation has none
 * @param objective the type of objective; empty if the request has none
 */
public record FailureKind(Severity severity, String said, String truth, String objective) {
  /** An error in these words is no honest give-up: the code has run off the end of a buffer. */
  private static final Pattern OVERRUN =
      Pattern.compile(
          "(?i)IndexError|IndexOutOfBounds|BufferOverflow|index.*out of (bound|range)|out of bound");

  private static final String WRONG_NUMBERS = ", with wrong numbers";
  private static final int LONGEST_WORDING = 80;

  /** Returns the kind of a reply that a check rejects. */
  static FailureKind of(Case input, Reply reply) {
    JsonNode request = input.request().json();
    String objective =
        request.path(request.has("model") ? "model" : "problem").at("/objective/type").asText();
    String truth = input.trueStatus().orElse("");
    Severity severity = severity(reply, !truth.isEmpty());
    String said =
        switch (severity) {
          case WRONG -> claim(reply, truth);
          case CRASHED -> reply.timedOut() ? "hangs" : "crashes";
          case GAVE_UP -> "gives up" + reason(reply);
        };
    return new FailureKind(severity, said, truth, objective);
  }

  /** Where the operation has a status, a reply without a verdict claims nothing. */
  static Severity severity(Reply reply, boolean hasStatus) {
    if (reply.costARestart()) {
      return Severity.CRASHED;
    }
    if (!reply.has("error") && (!hasStatus || Reply.VERDICTS.contains(reply.words()))) {
      return Severity.WRONG;
    }
    return OVERRUN.matcher(reply.words()).find() ? Severity.CRASHED : Severity.GAVE_UP;
  }

  private static String claim(Reply reply, String truth) {
    if (truth.isEmpty()) {
      return "gives a wrong answer";
    }
    boolean right = reply.words().toLowerCase(Locale.ROOT).contains(truth);
    return "says " + reply.words() + (right ? WRONG_NUMBERS : "");
  }

  private static String reason(Reply reply) {
    String words = reply.wording();
    return words.isEmpty()
        ? ""
        : " (" + words.substring(0, Math.min(words.length(), LONGEST_WORDING)) + ")";
  }

  /** Returns words such as "says unbounded, where the truth is infeasible; linear objective". */
  @Override
  public String toString() {
    return said
        + (truth.isEmpty() || said.endsWith(WRONG_NUMBERS) ? "" : ", where the truth is " + truth)
        + (objective.isEmpty() ? "" : "; " + objective + " objective");
  }
}

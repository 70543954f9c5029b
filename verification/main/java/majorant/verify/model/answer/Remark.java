package majorant.verify.model.answer;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;

/**
 * A line of a plain file or of a log that gives the status or the objective's value, as a script
 * would print it, or in a comment.
 *
 * @param status its words; empty if it has none
 * @param objective its spelling; empty if it has none
 */
record Remark(AnswerLine line, String status, String objective) {
  private static final Pattern COMMENT = Pattern.compile("(?:[#%]|//|\\*(?=\\s))++");

  /** Quotes, Markdown's marks, and the empty cells of a table's row. */
  private static final Pattern MARKS =
      Pattern.compile("[\"`*]|^[\\s,;|]++|(?<![\\s,;|])[\\s,;|]++$");

  private static final Pattern STATUS =
      Pattern.compile(
          "(?i)((?:(?:model|solver|solution|problem|termination|lp|final|exit)[\\s_]*+)?"
              + "(?:(status)|result|condition))(?:\\s*+([:=])\\s*+|\\s-\\s|[\\s,;|]++)(.++)");

  private static final Pattern OBJECTIVE =
      Pattern.compile(
          "(?i)(=obj=|value of (?:the )?objective(?: function)?|optimal[ _]value|optimum|total[ _]cost"
              + "|(?:(?:optimal|best|final|primal)[ _])?obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?)"
              + "[\\s:=,;|]++(\\S++)");

  /** How Clp says both. */
  private static final Pattern BOTH =
      Pattern.compile("(\\p{L}[\\p{L} ]*) - objective value\\s++(\\S++)");

  private static final Pattern WORDS_ALONE = Pattern.compile("[^\\d,;|\\t]++");

  /** Returns the remark, unless the line is none or starts with the name of a variable. */
  static Optional<Remark> of(AnswerLine line, ModelNames variables) {
    if (AnswerLines.variableOn(line, variables).isPresent()) {
      return Optional.empty();
    }
    Matcher comment = COMMENT.matcher(line.text());
    boolean commented = comment.lookingAt();
    String text =
        MARKS.matcher(line.text().substring(commented ? comment.end() : 0)).replaceAll("");
    Matcher both = BOTH.matcher(text);
    Matcher objective = OBJECTIVE.matcher(text);
    Matcher status = STATUS.matcher(text);
    if (both.matches()) {
      return Optional.of(new Remark(line, both.group(1), both.group(2)));
    }
    if (objective.matches() && !variables.has(objective.group(1))) {
      String value = objective.group(2);
      return Optional.of(new Remark(line, "", value))
          .filter(unused -> Numeral.isNumber(value) || AnswerLines.isNoNumber(value));
    }
    if (status.matches() && !variables.has(status.group(1))) {
      String words = status.group(4);
      boolean labelled =
          !commented
              && status.group(2) != null
              && (status.group(3) != null || Numeral.isNumber(words));
      if (labelled || AnswerStatus.of(words) != AnswerStatus.GAVE_UP) {
        return Optional.of(new Remark(line, words, ""));
      }
    }
    return Optional.of(new Remark(line, text.equals("=infeas=") ? "infeasible" : text, ""))
        .filter(alone -> WORDS_ALONE.matcher(text).matches() && !variables.has(text))
        .filter(alone -> alone.deniesAnOptimum() || (!commented && alone.isMoreThanAHeading()));
  }

  boolean deniesAnOptimum() {
    return AnswerStatus.of(status).deniesAnOptimum();
  }

  /** A script may print "Optimal solution:" whatever it has found. */
  private boolean isMoreThanAHeading() {
    return AnswerStatus.mayDenyAnOptimum(status)
        || (AnswerStatus.of(status) == AnswerStatus.OPTIMAL && !status.endsWith(":"));
  }

  /** Gives the answer what the line says. Two lines that disagree are an illegal argument. */
  void tell(AnswerBuilder answer) {
    // Pyomo prints "ok" beside the status that counts, and others a code.
    boolean stated =
        answer.status() != AnswerStatus.UNSTATED && answer.status() != AnswerStatus.GAVE_UP;
    if (stated
        && (AnswerStatus.of(status) != AnswerStatus.GAVE_UP
            || AnswerStatus.mayDenyAnOptimum(status))) {
      if (AnswerStatus.of(status) != answer.status()) {
        throw line.error("this status is not the one that another line gives");
      }
    } else if (stated && !status.isEmpty()) {
      answer.note(line.place() + " has a further status, which claims nothing");
    } else if (!status.isEmpty()) {
      answer.anyonesStatus(status);
    }
    if (!objective.isEmpty()) {
      Optional<Answer.StatedValue> before = answer.objective();
      answer.objective(objective, Precision.EXACT);
      if (before.flatMap(first -> answer.objective().filter(first::differsFrom)).isPresent()) {
        throw line.error("this objective is not the one that an earlier line gives");
      }
    }
  }
}

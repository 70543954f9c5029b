package majorant.verify.model.answer;

import java.util.Optional;
import java.util.regex.Pattern;

/** What {@code soplex -x -y} prints, or with {@code -X -Y} in fractions: the nonzeros, by name. */
final class SoplexOutput implements SolverFormat {
  /** Old releases print 9 digits, and new ones 16 digits or 16 decimal places. */
  private static final Precision PRINTED = Precision.digits(9).noFinerThan(1e-16);

  private static final Pattern STATUS = Pattern.compile("SoPlex status\\s*:[^\\[]*+\\[?([^]]*)");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective value\\s*:\\s*(\\S+)");
  private static final Pattern POINT = heading("Primal solution");
  private static final Pattern DUALS = heading("Dual (?:solution|multipliers)");
  private static final Pattern RAY = heading("Primal ray");
  private static final Pattern DUAL_RAY = heading("Dual ray");
  private static final Pattern NO_POINT =
      Pattern.compile("(No primal (?:information|\\(rational\\) solution) available)");
  private static final Pattern END = Pattern.compile("All other .* are zero");

  private static final Pattern LAST = Pattern.compile(END + "|No (?:primal|dual) |" + OBJECTIVE);

  /** Only a section of fractions ends without naming a tolerance. */
  private static final Pattern EXACT_END = Pattern.compile(END + "\\.");

  private static Pattern heading(String title) {
    return Pattern.compile(title + " \\(name, value\\)");
  }

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(STATUS)
        || text.has(POINT)
        || text.has(RAY)
        || text.has(DUAL_RAY)
        || text.has(NO_POINT);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(STATUS, RAY, POINT, NO_POINT, DUAL_RAY).through(LAST);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    if (text.has(STATUS)) {
      answer.status(text.field(STATUS).orElseThrow());
    } else if (text.has(DUAL_RAY)) {
      answer.status("infeasible");
    } else if (text.has(RAY)) {
      answer.status("unbounded");
    } else if (text.has(NO_POINT) && !text.has(POINT)) {
      answer.status(AnswerStatus.GAVE_UP, text.field(NO_POINT).orElseThrow());
      answer.note("SoPlex has the status only in its log, which may stand before this file");
    }
    text.field(OBJECTIVE).ifPresent(value -> answer.objective(value, PRINTED));
    section(text, POINT).ifPresent(answer::point);
    section(text, DUALS).ifPresent(answer::shadowPrices);
    section(text, RAY).ifPresent(answer::ray);
    section(text, DUAL_RAY).ifPresent(answer::dualRay);
    return answer.build("SoPlex's output", "soplex prints it with -x");
  }

  private static Optional<ValueList> section(AnswerText text, Pattern heading) {
    if (!text.has(heading)) {
      return Optional.empty();
    }
    AnswerText values = text.between(heading, END);
    boolean exact = text.after(heading).lines().get(values.lines().size()).startsWith(EXACT_END);
    return Optional.of(
        ValueList.ofNonzeros(values.namesAndValues(), exact ? Precision.EXACT : PRINTED));
  }
}

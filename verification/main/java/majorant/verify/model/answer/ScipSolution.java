package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** What SCIP's {@code write solution} and {@code display solution} give: the nonzeros, by name. */
final class ScipSolution implements SolverFormat {
  private static final Precision PRINTED = Precision.digits(15).zeroUpTo(1e-9);
  private static final Pattern STATUS = Pattern.compile("solution status:\\s*(.+)");
  private static final Pattern LOGGED_STATUS = Pattern.compile("SCIP Status\\s*:.*\\[(.+)]");
  private static final Pattern OBJECTIVE = Pattern.compile("objective value:\\s*(\\S+)");
  private static final String COST = "(obj:";
  private static final Pattern NO_VALUE =
      Pattern.compile("solution status:|objective value:|no solution available");
  private static final Pattern PART = Pattern.compile(NO_VALUE + "|.*\\(obj:");

  /** Anyone may print an objective value or a status, but only SCIP prints each cost. */
  @Override
  public boolean recognises(AnswerText text) {
    return text.has(LOGGED_STATUS)
        || (text.has(OBJECTIVE) && text.without(NO_VALUE).has(PART))
        || (text.has(STATUS) && text.without(NO_VALUE).lines().isEmpty());
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(STATUS, OBJECTIVE, LOGGED_STATUS).through(PART);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    text.field(STATUS).or(() -> text.field(LOGGED_STATUS)).ifPresent(answer::status);
    if (text.has(OBJECTIVE)) {
      answer.objective(text.field(OBJECTIVE).orElseThrow(), PRINTED);
      List<ListedValue> values =
          own(text).after(OBJECTIVE).lines().stream().map(ScipSolution::value).toList();
      answer.point(ValueList.ofNonzeros(values, PRINTED));
    }
    return answer.build("SCIP's solution", "SCIP writes it with 'write solution FILE'");
  }

  private static ListedValue value(AnswerLine line) {
    int cost = line.text().lastIndexOf(COST);
    return (cost < 0 ? line : line.withText(line.text().substring(0, cost))).nameAndValue(1);
  }
}

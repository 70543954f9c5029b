package majorant.verify.model.answer;

import java.util.List;
import java.util.Set;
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

  /** SCIP moves a quadratic objective into a row, and adds one of these variables for its value. */
  private static final Set<String> ADDED = Set.of("qmatrixvar", "quadobjvar");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(STATUS) || text.has(LOGGED_STATUS) || text.has(OBJECTIVE);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    text.field(STATUS).or(() -> text.field(LOGGED_STATUS)).ifPresent(answer::status);
    if (text.has(OBJECTIVE)) {
      answer.objective(text.field(OBJECTIVE).orElseThrow(), PRINTED);
      boolean inALog = text.has(LOGGED_STATUS);
      List<ListedValue> values =
          text.after(OBJECTIVE).lines().stream()
              .takeWhile(line -> !inALog || line.text().contains(COST))
              .map(ScipSolution::value)
              .filter(v -> !ADDED.contains(v.name()) || answer.variables().has(v.name()))
              .toList();
      answer.point(ValueList.ofNonzeros(values, PRINTED));
    }
    return answer.build("SCIP's solution", "SCIP writes it with 'write solution FILE'");
  }

  private static ListedValue value(AnswerLine line) {
    int cost = line.text().lastIndexOf(COST);
    return (cost < 0 ? line : line.withText(line.text().substring(0, cost))).nameAndValue(1);
  }
}

package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * The file of QSopt_ex's {@code esolver -O}: sections of {@code name = fraction}, without zeros.
 */
final class QsoptSolution implements SolverFormat {
  private static final Pattern STATUS =
      Pattern.compile("status = (OPTIMAL|INFEASIBLE|UNBOUNDED|UNDEFINED)$");
  private static final Pattern OBJECTIVE = Pattern.compile("Value = (\\S+)");
  private static final Pattern VARIABLES = Pattern.compile("VARS:$");
  private static final Pattern REDUCED_COSTS = Pattern.compile("REDUCED COST:$");
  private static final Pattern DUALS = Pattern.compile("PI:$");
  private static final Pattern PART = Pattern.compile("status |SLACK:$|.* = -?[\\d/]++$");
  private static final Pattern SLACKS = Pattern.compile("SLACK:$");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(STATUS);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(STATUS).through(PART);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    answer.status(text.field(STATUS).orElseThrow());
    text.until(VARIABLES).field(OBJECTIVE).ifPresent(v -> answer.objective(v, Precision.EXACT));
    if (text.has(VARIABLES)) {
      answer.point(listing(text.between(VARIABLES, REDUCED_COSTS)));
    }
    if (text.has(DUALS)) {
      answer.shadowPrices(listing(text.between(DUALS, SLACKS)));
    }
    return answer.build("QSopt_ex's solution", "the file is cut short");
  }

  private static ValueList listing(AnswerText section) {
    List<ListedValue> values = section.lines().stream().map(QsoptSolution::value).toList();
    return ValueList.ofNonzeros(values, Precision.EXACT);
  }

  private static ListedValue value(AnswerLine line) {
    int sign = line.text().lastIndexOf('=');
    if (sign < 1) {
      throw line.unexpected();
    }
    return line.value(line.text().substring(0, sign).strip(), line.text().substring(sign + 1));
  }
}

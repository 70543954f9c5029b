package majorant.verify.model.answer;

import java.util.regex.Pattern;

/**
 * Gurobi's {@code .sol} file: every name and its value, with the objective in a comment and no
 * status.
 */
final class GurobiSolution implements SolverFormat {
  private static final Pattern OBJECTIVE = Pattern.compile("# Objective value = (\\S+)");
  private static final Pattern TITLE = Pattern.compile("# Solution for model");
  private static final Pattern LOG =
      Pattern.compile("Gurobi Optimizer version|Optimize a model with");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(OBJECTIVE);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.has(LOG) ? text.from(TITLE, OBJECTIVE) : text;
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    AnswerLines.withRemarks(own(text), answer)
        .objective(text.field(OBJECTIVE).orElseThrow(), Precision.DOUBLES);
    AnswerText values = AnswerLines.withoutRemarks(own(text), answer.variables());
    answer.point(ValueList.ofAll(AnswerLines.values(values, answer), Precision.DOUBLES));
    return answer.build("Gurobi's solution", "the file is cut short");
  }
}

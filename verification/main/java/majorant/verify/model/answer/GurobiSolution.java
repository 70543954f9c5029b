package majorant.verify.model.answer;

import java.util.regex.Pattern;
import majorant.verify.model.answer.ValueList.Coverage;

/** Gurobi's {@code .sol} file: names and values, with the objective in a comment and no status. */
final class GurobiSolution implements SolverFormat {
  private static final Pattern OBJECTIVE = Pattern.compile("# Objective value = (\\S+)");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(OBJECTIVE);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    answer.objective(text.field(OBJECTIVE).orElseThrow(), Precision.DOUBLES);
    answer.point(new ValueList(AnswerLines.values(text, answer), Coverage.ANY, Precision.DOUBLES));
    return answer.build("Gurobi's solution", "the file is cut short");
  }
}

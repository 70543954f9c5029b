package majorant.verify.solvers;

import java.util.Set;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.verify.contract.Implementation;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo's model interface on one type of objective, linear or quadratic, with its defaults. */
public record OjAlgo(String type) implements Implementation {
  @Override
  public Set<String> objectives() {
    return Set.of(type);
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    int n = problem.n();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.iterations_abort = 10_000;
    // By default the answer is rounded to 14 decimals, which is no fault of the solver.
    model.options.solution = NumberContext.ofPrecision(17);
    double[] origin = new double[n];
    for (double cost : problem.objective().gradient(origin)) {
      model.addVariable().lower(0).weight(cost);
    }
    Expression curvature = model.addExpression().weight(0.5);
    problem.objective().hessian(origin).forEach((i, j, v) -> curvature.set(i, j, v));
    Expression[] rows = new Expression[problem.m()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = model.addExpression().level(problem.c()[i]);
    }
    problem.b().forEach((i, j, v) -> rows[i].set(j, v));
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal()
        ? Solution.optimal(
            Vectors.of(n, result::doubleValue),
            result.getValue() + problem.objective().value(origin))
        : Solution.failed(result.getState().toString());
  }
}

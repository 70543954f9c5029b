package majorant.verify.faultless;

import java.util.Arrays;
import java.util.Set;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.method.builtin.Reference;

/**
 * Does as Ipopt does: it eases each bound by its stated tolerance, reports g at the point that it
 * finds, and then moves that point into the bounds.
 */
public final class LateClipping implements Implementation {
  private static final double TOLERANCE = 1e-4;

  @Override
  public Limits limits() {
    return Limits.NONE.withTolerance(TOLERANCE);
  }

  @Override
  public Set<String> objectives() {
    return Set.of("linear", "quadratic");
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    double[] x = new Reference(Rule.SHARP).solve(problem, gap).x();
    double[] outside = Arrays.stream(x).map(v -> v < TOLERANCE / 2 ? -TOLERANCE / 2 : v).toArray();
    return Solution.optimal(x, problem.objective().value(outside));
  }
}

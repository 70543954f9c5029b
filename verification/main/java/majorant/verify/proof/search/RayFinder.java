package majorant.verify.proof.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.search.refine.NearbyPoint;

/** Finds a ray: a feasible direction with Qd = 0, along which g falls. */
public final class RayFinder {
  private RayFinder() {}

  /** Makes an approximate point and ray exact. */
  static Optional<ImprovingRay> near(
      ExactProblem problem, BigDecimal[] x, BigDecimal[] d, Deadline deadline) {
    return NearbyPoint.find(problem, x, Optional::of, deadline)
        .flatMap(point -> from(problem, point, d, deadline));
  }

  /** Makes a ray exact from a feasible point. A Q that is not convex may bend downward along it. */
  public static Optional<ImprovingRay> from(
      ExactProblem problem, Fractions point, BigDecimal[] d, Deadline deadline) {
    ExactObjective g = problem.objective();

    Function<ExactProblem, Optional<ImprovingRay>> within =
        cone -> NearbyPoint.find(cone, d, v -> check(problem, point, v), deadline);
    ExactObjective flat =
        g.withPolynomial(g.constant(), g.linear(), ExactMatrix.zero(d.length, d.length));
    return within
        .apply(cone(problem))
        .or(
            () ->
                g.quadratic().isZero()
                    ? Optional.empty()
                    : within.apply(cone(problem.withObjective(flat))));
  }

  /** Checks a point of the {@link #steepest} problem as a ray from x. */
  static Optional<ImprovingRay> check(ExactProblem problem, Fractions x, Fractions direction) {
    return Kernel.check(
        problem, Claim.unbounded(x, Arrays.copyOf(direction.numerators(), problem.n())));
  }

  /** Returns the linear problem of the steepest ray within |dⱼ| ≤ 1. It always has an optimum. */
  static ExactProblem steepest(ExactProblem problem) {
    ExactProblem cone = cone(problem);
    List<ExactRange> box = new ArrayList<>(cone.columns());
    for (int j = 0; j < problem.n(); j++) {
      ExactRange range = box.get(j);
      box.set(
          j, new ExactRange(range.nearest(BigDecimal.ONE.negate()), range.nearest(BigDecimal.ONE)));
    }
    return cone.withRanges(cone.rows(), box);
  }

  /** Returns the feasible directions with Qd = 0, and the costs. */
  static ExactProblem cone(ExactProblem problem) {
    ExactObjective g = problem.objective();
    int n = problem.n();
    List<List<RowEntry>> rows = new ArrayList<>();
    List<ExactRange> ranges = new ArrayList<>();
    List<ExactRange> columns = new ArrayList<>();
    for (int i = 0; i < problem.m(); i++) {
      rows.add(problem.matrix().row(i));
      ranges.add(problem.rows().get(i).directions());
    }
    for (int j = 0; j < n; j++) {
      columns.add(problem.columns().get(j).directions());
      if (!g.quadratic().row(j).isEmpty()) {
        rows.add(g.quadratic().row(j));
        ranges.add(ExactRange.ZERO);
      }
    }
    return new ExactProblem(
        ExactObjective.linear(g.linear()),
        ExactMatrix.ofRows(rows, columns.size()),
        ranges,
        columns);
  }
}

package majorant.verify.proof.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.search.refine.NearbyPoint;

/** Finds a Farkas vector. It looks at the rows and bounds alone, so any objective will do. */
final class FarkasFinder {
  private FarkasFinder() {}

  /** Makes an approximate Farkas vector exact: neither y nor −Aᵀy may press on an absent bound. */
  static Optional<Farkas> near(ExactProblem problem, BigDecimal[] y, Deadline deadline) {
    ExactBuilder balance = new ExactBuilder(problem.n(), problem.m());
    problem.matrix().forEach((i, j, v) -> balance.add(j, i, v.negate()));
    ExactProblem cone =
        new ExactProblem(
            ExactObjective.linear(ExactVectors.zeros(problem.m())),
            balance.build(),
            problem.columns().stream().map(ExactRange::slopes).toList(),
            problem.rows().stream().map(ExactRange::slopes).toList());
    Function<Fractions, Optional<Farkas>> check =
        v -> Kernel.check(problem, Claim.infeasible(v.numerators()));
    return check.apply(Fractions.of(y)).or(() -> NearbyPoint.find(cone, y, check, deadline));
  }

  /**
   * Returns the linear problem of missing the rows by the least in all. It always has an optimum.
   * Its first variables are x; if its value is positive, its multipliers are a Farkas vector.
   */
  static ExactProblem elastic(ExactProblem problem) {
    int n = problem.n();
    int misses = (int) problem.rows().stream().flatMap(ExactRange::ends).count();
    ExactBuilder wider = new ExactBuilder(problem.m(), n + misses);
    problem.matrix().forEach(wider::add);
    List<ExactRange> columns = new ArrayList<>(problem.columns());
    for (int i = 0; i < problem.m(); i++) {
      for (BigDecimal sign : List.of(BigDecimal.ONE, BigDecimal.ONE.negate())) {
        if (problem.rows().get(i).lowestFor(sign) != null) {
          wider.add(i, columns.size(), sign);
          columns.add(ExactRange.NON_NEGATIVE);
        }
      }
    }
    BigDecimal[] costs = ExactVectors.of(n + misses, j -> j < n ? BigDecimal.ZERO : BigDecimal.ONE);
    return new ExactProblem(ExactObjective.linear(costs), wider.build(), problem.rows(), columns);
  }
}

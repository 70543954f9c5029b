package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;

/**
 * A proof that the objective falls without end.
 *
 * <p>If x is feasible, and neither d nor Ad moves toward a finite bound, then x + td is feasible
 * for all t ≥ 0. If each {@link ConvexTerm} has a rate along d, then
 *
 * <pre>  g(x + td) ≤ g(x) + t((q + Qx)ᵀd + Σ rate) + ½t²dᵀQd,</pre>
 *
 * <p>which tends to −∞ if the leading coefficient that is not 0 is negative. Q need not be convex.
 */
public final class ImprovingRay implements Proof {
  private final ExactProblem problem;
  private final Fractions point;
  private final BigDecimal[] direction;

  private ImprovingRay(ExactProblem problem, Fractions point, BigDecimal[] direction) {
    this.problem = problem;
    this.point = point;
    this.direction = direction;
  }

  static Optional<ImprovingRay> check(ExactProblem problem, Fractions x, BigDecimal[] d) {
    boolean holds =
        d.length == problem.n()
            && problem.admits(x)
            && recedes(problem.columns(), d)
            && recedes(problem.rows(), problem.matrix().times(d))
            && falls(SplitObjective.of(problem.objective()), x, d);
    return holds ? Optional.of(new ImprovingRay(problem, x, d)) : Optional.empty();
  }

  private static boolean recedes(List<ExactRange> ranges, BigDecimal[] d) {
    return IntStream.range(0, ranges.size())
        .allMatch(k -> ranges.get(k).directions().exceededBy(d[k], BigDecimal.ONE) == null);
  }

  private static boolean falls(SplitObjective g, Fractions x, BigDecimal[] d) {
    List<BigDecimal> rates = g.terms().stream().flatMap(term -> term.rate(d).stream()).toList();
    if (rates.size() < g.terms().size()) {
      return false;
    }
    BigDecimal[] bend = g.polynomial().quadratic().times(d);
    BigDecimal rate =
        rates.stream().reduce(ExactVectors.dot(g.polynomial().linear(), d), BigDecimal::add);
    BigDecimal slope = rate.multiply(x.denominator()).add(ExactVectors.dot(x.numerators(), bend));
    BigDecimal curvature = ExactVectors.dot(d, bend);
    return (curvature.signum() == 0 ? slope : curvature).signum() < 0;
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  /** Returns the feasible point x. */
  public Fractions point() {
    return point.copy();
  }

  /** Returns d. */
  public BigDecimal[] direction() {
    return direction.clone();
  }
}

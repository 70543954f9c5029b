package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Asymptote;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.term.ConvexFunction;
import majorant.verify.proof.term.ConvexTerm;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A proof that the objective falls without end.
 *
 * <p>If x is feasible, and neither d nor Ad moves toward a finite bound or out of the domain, then
 * x + td is feasible for all large t. Each {@link ConvexTerm} has a rate along d, or else an {@link
 * Asymptote} F(t). So, up to a constant,
 *
 * <pre>  g(x + td) ≤ t((q + Qx)ᵀd + Σ rate) + Σ F(t) + ½t²dᵀQd,</pre>
 *
 * <p>which tends to −∞ if its leading term does. Q need not be convex.
 */
public final class ImprovingRay implements Proof {
  /** Twice the digits of a double. */
  private static final int DIGITS = 34;

  private final ExactProblem problem;
  private final Fractions point;
  private final BigDecimal[] direction;
  private final Interval value;

  private ImprovingRay(
      ExactProblem problem, Fractions point, BigDecimal[] direction, Interval value) {
    this.value = value;
    this.problem = problem;
    this.point = point;
    this.direction = direction;
  }

  static Optional<ImprovingRay> check(
      ExactProblem problem, Fractions x, BigDecimal[] d, Deadline deadline) {
    SplitObjective split = SplitObjective.of(problem, deadline);
    if (!split.polynomial().admits(x)
        || !split.recedes(x, d, DIGITS, deadline)
        || !falls(split, x, d, deadline)) {
      return Optional.empty();
    }
    split.requireConvex(problem, deadline);
    return split.value(x, DIGITS, deadline).map(value -> new ImprovingRay(problem, x, d, value));
  }

  private static boolean falls(
      SplitObjective split, Fractions x, BigDecimal[] d, Deadline deadline) {
    ExactObjective g = split.polynomial().objective();
    BigDecimal curvature = ExactVectors.dot(d, g.quadratic().times(d));
    BigFraction rate =
        Fractions.of(ExactVectors.dot(g.slope(x.numerators(), x.denominator()), d))
            .over(x.denominator())
            .get(0);
    Asymptote sum = Asymptote.linear(BigFraction.ZERO, DIGITS);
    for (ConvexTerm term : split.terms()) {
      Optional<Asymptote> far =
          term instanceof ConvexFunction function
              ? function.along(x, d, DIGITS, deadline::check)
              : Optional.empty();
      Optional<ConvexTerm.Rate> bound = far.isPresent() ? Optional.empty() : term.rate(d);
      if (far.isEmpty() && bound.isEmpty()) {
        return false;
      }
      sum = far.map(sum::plus).orElse(sum);
      rate = bound.map(ConvexTerm.Rate::most).map(rate::add).orElse(rate);
    }
    Asymptote t = Asymptote.linear(BigFraction.ONE, DIGITS);
    Asymptote square = t.times(Asymptote.linear(Form.fraction(curvature).divide(2), DIGITS));
    return sum.plus(Asymptote.linear(rate, DIGITS)).plus(square).diverges(-1);
  }

  /** Returns g at the feasible point. */
  public Interval value() {
    return value;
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

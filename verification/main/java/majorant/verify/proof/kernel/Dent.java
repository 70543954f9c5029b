package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.UndefinedException;

/**
 * A proof that the objective is not convex on the feasible set: x − d and x + d are feasible, and
 * g(x − d) + g(x + d) &lt; 2g(x). A formula is read just as it is written.
 */
public final class Dent implements Proof {
  private static final int DIGITS = 80;

  private final ExactProblem problem;
  private final Fractions point;
  private final Fractions direction;

  private Dent(ExactProblem problem, Fractions point, Fractions direction) {
    this.problem = problem;
    this.point = point;
    this.direction = direction;
  }

  static Optional<Dent> check(ExactProblem problem, Fractions a, Fractions b, Deadline deadline) {
    if (!problem.admits(a) || !problem.admits(b)) {
      return Optional.empty();
    }
    BigDecimal[] from = ExactVectors.times(a.numerators(), b.denominator());
    BigDecimal[] to = ExactVectors.times(b.numerators(), a.denominator());
    BigDecimal scale = a.denominator().multiply(b.denominator()).multiply(BigDecimal.valueOf(2));
    Fractions x = new Fractions(ExactVectors.plus(from, to), scale);
    Function<Fractions, Interval> g =
        at -> SplitObjective.asWritten(problem.objective(), at, DIGITS, deadline);
    try {
      Interval excess = g.apply(x).times(BigDecimal.valueOf(2)).minus(g.apply(a)).minus(g.apply(b));
      return excess.low().signum() > 0
          ? Optional.of(new Dent(problem, x, new Fractions(ExactVectors.minus(to, from), scale)))
          : Optional.empty();
    } catch (UndefinedException outsideTheDomain) {
      return Optional.empty();
    }
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  public Fractions point() {
    return point.copy();
  }

  public Fractions direction() {
    return direction.copy();
  }
}

package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactObjective.SoftMaximum;
import majorant.verify.proof.exact.ExactProblem;
import majorant.verify.proof.exact.ExactRange;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.Fractions;
import majorant.verify.proof.exact.Interval;

/**
 * A proof that the optimal value g* lies in an interval.
 *
 * <p>A feasible x gives g* ≤ g(x). For the other side, ½x′ᵀQx′ lies above its tangent at x, which
 * needs {@link Convexity}, and ln Σ exp(uₖ) ≥ Σ pₖ(uₖ − ln pₖ) for any probabilities p. So with the
 * exponents Cx + b and z = q + Qx + Σ Cᵀp − Aᵀy, every x′ has
 *
 * <pre>  g(x′) ≥ constant − ½xᵀQx + Σ pₖ(bₖ − ln pₖ) + yᵀ(Ax′) + Σ (zⱼx′ⱼ + entropyⱼ(x′ⱼ)).</pre>
 *
 * <p>The last two terms are minimised one row and one variable at a time, as in {@link Lagrangian}.
 * For a linear or quadratic g, the two bounds must be the same fraction.
 */
public final class Optimality implements Proof {
  /** The ends of the interval agree to this many digits more than are claimed. */
  public static final int DIGITS_BEYOND = 5;

  private final ExactProblem problem;
  private final Witness witness;
  private final Interval enclosure;
  private final int digits;

  private Optimality(ExactProblem problem, Witness witness, Interval enclosure, int digits) {
    this.digits = digits;
    this.problem = problem;
    this.witness = witness;
    this.enclosure = enclosure;
  }

  /**
   * Returns a proof of no digit yet, with the interval worked out to this many. The rows of {@code
   * forcing} may force some variables onto a bound: an entropy has no multipliers where a variable
   * is 0 at every feasible point, unless that variable is fixed.
   */
  static Optional<Optimality> check(
      ExactProblem problem, Witness witness, BigDecimal[] forcing, int digits, Deadline deadline) {
    if (witness.scale().signum() <= 0
        || witness.y().length != problem.m()
        || forcing.length != problem.m()
        || !problem.admits(witness.point())
        || !hasProbabilities(problem.objective(), witness)) {
      return Optional.empty();
    }
    ExactProblem same = Lagrangian.forced(problem, forcing);
    Optional<Interval> enclosure = enclosure(same, witness, digits, deadline);
    if (enclosure.isPresent() && !Convexity.supports(same, witness, deadline)) {
      throw new NoProofException(
          "Q, read as exact decimals, is not convex, so a point that meets the optimality"
              + " conditions need not be the optimum",
          false);
    }
    return enclosure.map(interval -> new Optimality(problem, witness, interval, 0));
  }

  /**
   * Returns this as a proof of so many digits, if the interval is narrow enough. One that holds 0
   * has no significant digit, and must be far narrower than 10^−2·claimed instead.
   */
  Optional<Optimality> toDigits(int claimed) {
    BigDecimal allowed =
        enclosure.holdsZero()
            ? ExactVectors.powerOfTen(-2 * claimed - Kernel.GUARD_DIGITS)
            : enclosure.abs().low().scaleByPowerOfTen(-claimed - DIGITS_BEYOND);
    return claimed > 0 && enclosure.width().compareTo(allowed) <= 0
        ? Optional.of(new Optimality(problem, witness, enclosure, claimed))
        : Optional.empty();
  }

  private static boolean hasProbabilities(ExactObjective g, Witness witness) {
    List<BigDecimal[]> p = witness.p();
    return p.stream()
            .map(shares -> shares.length)
            .toList()
            .equals(g.softMaxima().stream().map(term -> term.b().length).toList())
        && p.stream().allMatch(shares -> ExactVectors.sum(shares).compareTo(witness.scale()) == 0)
        && p.stream().flatMap(Arrays::stream).allMatch(share -> share.signum() >= 0);
  }

  private static Optional<Interval> enclosure(
      ExactProblem problem, Witness witness, int digits, Deadline deadline) {
    ExactObjective g = problem.objective();
    BigDecimal[] z = witness.reducedCosts(problem);
    BigDecimal[] plain = ExactVectors.of(z.length, j -> g.isEntropic(j) ? BigDecimal.ZERO : z[j]);
    Optional<BigDecimal> least = Lagrangian.least(problem, witness.y(), plain);
    if (least.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal scale = witness.scale();
    BigDecimal rational =
        g.constant()
            .multiply(scale)
            .add(least.get())
            .multiply(scale)
            .subtract(g.halfSquare(witness.x()));
    if (g.isPolynomial() && rational.compareTo(g.polynomial(witness.x(), scale)) != 0) {
      return Optional.empty();
    }
    Interval low = Interval.of(rational, digits).over(scale.pow(2));
    for (int k = 0; k < witness.p().size(); k++) {
      low =
          low.plus(shareTerms(g.softMaxima().get(k), witness.p().get(k), scale, digits, deadline));
    }
    for (int j = 0; j < z.length; j++) {
      if (g.isEntropic(j)) {
        deadline.check();
        low = low.plus(leastEntropy(problem, j, Interval.of(z[j], digits).over(scale)));
      }
    }
    Interval high = g.value(witness.x(), scale, digits, deadline::check);
    return Optional.of(new Interval(low.low(), high.high(), digits));
  }

  /** Returns Σ pₖ(bₖ − ln pₖ). */
  private static Interval shareTerms(
      SoftMaximum term, BigDecimal[] shares, BigDecimal scale, int digits, Deadline deadline) {
    Interval sum = Interval.of(ExactVectors.dot(term.b(), shares), digits).over(scale);
    for (BigDecimal share : shares) {
      deadline.check();
      sum = sum.minus(Interval.of(share, digits).over(scale).timesLog());
    }
    return sum;
  }

  /**
   * Bounds zx + Kx ln x − x ln A within the range of xⱼ. It is convex, and least where ln x = (ln A
   * − z)/K − 1, with the value −Kx. If that is beyond an end of the range, the least is at that
   * end.
   */
  private static Interval leastEntropy(ExactProblem problem, int j, Interval z) {
    ExactObjective g = problem.objective();
    ExactRange range = problem.columns().get(j);
    int digits = z.digits();
    Interval slope = z.minus(Interval.of(g.prior(j), digits).log());
    Interval log = slope.negate().over(g.entropyCount(j)).plus(BigDecimal.ONE.negate());
    BigDecimal end;
    if (range.upper() != null && isSurelyAbove(log, range.upper())) {
      end = range.upper();
    } else if (range.lower() != null && isSurelyBelow(log, range.lower())) {
      end = range.lower();
    } else {
      return log.exp().times(g.entropyCount(j)).negate();
    }
    return slope.times(end).plus(Interval.of(end, digits).timesLog().times(g.entropyCount(j)));
  }

  private static boolean isSurelyAbove(Interval log, BigDecimal end) {
    return end.signum() == 0 || log.minus(Interval.of(end, log.digits()).log()).low().signum() > 0;
  }

  private static boolean isSurelyBelow(Interval log, BigDecimal end) {
    return end.signum() > 0 && log.minus(Interval.of(end, log.digits()).log()).high().signum() < 0;
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  public Witness witness() {
    return witness.copy();
  }

  /** Returns the significant digits to which g* is proved. */
  public int digits() {
    return digits;
  }

  /** Returns an interval that holds both g* and the value at the witness's point. */
  public Interval enclosure() {
    return enclosure;
  }

  /** Returns g* as one fraction, if g is linear or quadratic. */
  public Optional<Fractions> exactValue() {
    ExactObjective g = problem.objective();
    return g.isPolynomial()
        ? Optional.of(
            Fractions.of(g.polynomial(witness.x(), witness.scale())).over(witness.scale().pow(2)))
        : Optional.empty();
  }
}

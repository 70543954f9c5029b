package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;

/**
 * A proof that the optimal value g* lies in an interval.
 *
 * <p>A feasible x gives g* ≤ g(x). For the other side, ½x′ᵀQx′ lies above its tangent at x, which
 * needs {@link Convexity}, and each {@link ConvexTerm} f lies above its slopes p. So with z = q +
 * Qx + Σ Cᵀp − Aᵀy, every x′ has
 *
 * <pre>  g(x′) ≥ constant − ½xᵀQx + Σ inf (f − pᵀC) + yᵀ(Ax′) + zᵀx′.</pre>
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
        || !problem.admits(witness.point())) {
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

  private static Optional<Interval> enclosure(
      ExactProblem problem, Witness witness, int digits, Deadline deadline) {
    SplitObjective split = SplitObjective.of(problem.objective());
    List<Integer> forms = split.terms().stream().map(term -> term.forms().rows()).toList();
    if (!witness.p().stream().map(slopes -> slopes.length).toList().equals(forms)) {
      return Optional.empty();
    }
    Optional<BigDecimal> least =
        Lagrangian.least(problem, witness.y(), witness.reducedCosts(problem));
    if (least.isEmpty()) {
      return Optional.empty();
    }
    ExactObjective g = split.polynomial();
    BigDecimal scale = witness.scale();
    BigDecimal rational =
        g.constant()
            .multiply(scale)
            .add(least.get())
            .multiply(scale)
            .subtract(g.halfSquare(witness.x()));
    if (forms.isEmpty() && rational.compareTo(g.polynomial(witness.x(), scale)) != 0) {
      return Optional.empty();
    }
    Interval low = Interval.of(rational, digits).over(scale.pow(2));
    for (int k = 0; k < forms.size(); k++) {
      Optional<Interval> part =
          split
              .terms()
              .get(k)
              .least(witness.p().get(k), scale, problem.columns(), digits, deadline);
      if (part.isEmpty()) {
        return part;
      }
      low = low.plus(part.get());
    }
    Interval high = split.value(witness.x(), scale, digits, deadline);
    return Optional.of(new Interval(low.low(), high.high(), digits));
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

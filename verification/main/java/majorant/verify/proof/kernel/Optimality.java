package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.term.ConvexTerm;
import majorant.verify.proof.term.ConvexTerm.Rate;
import majorant.verify.proof.term.ConvexTerm.Support;
import majorant.verify.proof.term.Cuts;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A proof that the optimal value g* lies in an interval.
 *
 * <p>A feasible x gives g* ≤ g(x). For the other side, ½x′ᵀQx′ lies above its tangent at x, which
 * needs {@link Convexity}, and each {@link ConvexTerm} f lies above its slopes p. So with z = q +
 * Qx + Σ Cᵀp − Aᵀy, every feasible x′ has
 *
 * <pre>  g(x′) ≥ constant − ½xᵀQx + Σ inf (f − pᵀC) + yᵀ(Ax′) + zᵀx′.</pre>
 *
 * <p>The last two terms are minimised one row and one variable at a time, as in {@link Lagrangian}.
 * For a linear or quadratic g, the two bounds must be the same fraction.
 *
 * <p>No point attains g* if some feasible direction d has Qd = 0, qᵀd + Σ rate ≤ 0, and a term
 * whose rate is strict: then x + d is better than x, for every x. Some point does if each f − pᵀC
 * confines, since g is then constant along each ray on which it does not grow (Rockafellar, Convex
 * Analysis, Theorem 27.3).
 */
public final class Optimality implements Proof {
  /** The ends of the interval agree to this many digits more than are claimed. */
  public static final int DIGITS_BEYOND = 5;

  private final ExactProblem problem;
  private final Witness witness;
  private final Bounded found;
  private final int digits;
  private final BigDecimal @Nullable [] runaway;

  private record Bounded(Interval enclosure, Optional<Fractions> exactly, boolean confines) {}

  /**
   * What a witness may need beside its point, multipliers and slopes.
   *
   * @param forcing a combination of rows that may force some variables onto a bound: an entropy has
   *     no slope where a variable is 0 at every feasible point
   * @param cuts those of each term
   * @param runaway a direction that may show that g* is not attained
   * @param places the digits to work with, if they are more than the claim's and a guard
   */
  public record Aids(
      List<BigDecimal> forcing, List<Cuts> cuts, List<BigDecimal> runaway, int places) {
    static final Aids NONE = new Aids(List.of(), List.of(), List.of(), 0);

    public Aids {
      forcing = List.copyOf(forcing);
      cuts = List.copyOf(cuts);
      runaway = List.copyOf(runaway);
    }
  }

  private Optimality(
      ExactProblem problem,
      Witness witness,
      Bounded found,
      int digits,
      BigDecimal @Nullable [] runaway) {
    this.problem = problem;
    this.witness = witness;
    this.found = found;
    this.digits = digits;
    this.runaway = runaway;
  }

  /** Returns a proof of no digit yet, with the interval worked out to this many. */
  static Optional<Optimality> check(
      ExactProblem problem, Witness witness, Aids aids, int digits, Deadline deadline) {
    SplitObjective split = SplitObjective.of(problem, deadline);
    ExactProblem closed = split.polynomial();
    List<Integer> forms = split.terms().stream().map(term -> term.forms().rows()).toList();
    if (witness.scale().signum() <= 0
        || witness.y().length != closed.m()
        || !witness.p().stream().map(slopes -> slopes.length).toList().equals(forms)
        || !closed.admits(witness.point())) {
      return Optional.empty();
    }
    ExactProblem same =
        Lagrangian.forced(closed, ExactVectors.padded(array(aids.forcing), closed.m()));
    BigDecimal[] z = witness.reducedCosts(same.objective(), split.terms(), same.matrix());
    Optional<Bounded> found;
    try {
      found =
          Lagrangian.least(same, witness.y(), z)
              .flatMap(least -> bounded(split, same, witness, aids, least, digits, deadline));
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    split.requireConvex(problem, deadline);
    if (!Convexity.supports(same, witness, z, deadline)) {
      throw new NoProofException(
          "Q, read as exact decimals, is not convex, so a point that meets the optimality"
              + " conditions need not be the optimum",
          false);
    }
    BigDecimal[] d = array(aids.runaway);
    boolean runsAway = split.recedes(witness.point(), d, digits, deadline) && alwaysGains(split, d);
    return Optional.of(new Optimality(problem, witness, found.get(), 0, runsAway ? d : null));
  }

  private static BigDecimal[] array(List<BigDecimal> values) {
    return values.toArray(BigDecimal[]::new);
  }

  private static Optional<Bounded> bounded(
      SplitObjective split,
      ExactProblem same,
      Witness witness,
      Aids aids,
      BigDecimal least,
      int digits,
      Deadline deadline) {
    ExactObjective g = same.objective();
    BigDecimal scale = witness.scale();
    BigDecimal rational =
        g.constant().multiply(scale).add(least).multiply(scale).subtract(g.halfSquare(witness.x()));
    if (split.terms().isEmpty() && rational.compareTo(g.polynomial(witness.x(), scale)) != 0) {
      return Optional.empty();
    }
    Interval low = Interval.of(rational, digits).over(scale.pow(2));
    boolean confines = true;
    for (int k = 0; k < split.terms().size(); k++) {
      ConvexTerm term = split.terms().get(k);
      // A function that is convex only on the feasible set has no tangent that holds but there.
      Cuts cuts =
          !split.isTermwiseConvex()
              ? Cuts.at(term.arguments(witness.point()))
              : k < aids.cuts.size() ? aids.cuts.get(k) : Cuts.NONE;
      Fractions slopes = new Fractions(witness.p().get(k), scale);
      Optional<Support> support =
          term.support(slopes, cuts, same.columns(), digits, deadline::check);
      if (support.isEmpty()) {
        return Optional.empty();
      }
      low = low.plus(support.get().least());
      confines &= support.get().confines();
    }
    Optional<Interval> high = split.value(witness.point(), digits, deadline);
    Optional<Fractions> exactly =
        Optional.of(Fractions.of(rational).over(scale.pow(2)))
            .filter(unused -> split.terms().isEmpty());
    Interval below = low;
    boolean isAttained = confines;
    return high.map(
        value -> new Bounded(new Interval(below.low(), value.high(), digits), exactly, isAttained));
  }

  private static boolean alwaysGains(SplitObjective split, BigDecimal[] d) {
    ExactObjective g = split.polynomial().objective();
    List<Rate> rates = split.terms().stream().flatMap(term -> term.rate(d).stream()).toList();
    BigFraction total =
        rates.stream()
            .map(Rate::most)
            .reduce(Form.fraction(ExactVectors.dot(g.linear(), d)), BigFraction::add);
    return ExactVectors.maxAbs(g.quadratic().times(d)).signum() == 0
        && rates.size() == split.terms().size()
        && Monomial.sign(total) <= 0
        && rates.stream().anyMatch(Rate::isStrict);
  }

  /**
   * Returns this as a proof of so many digits, if the interval is narrow enough. One that holds 0
   * has no significant digit, and must be far narrower than 10^−2·claimed instead.
   */
  Optional<Optimality> toDigits(int claimed) {
    Interval enclosure = enclosure();
    BigDecimal allowed =
        enclosure.holdsZero()
            ? ExactVectors.powerOfTen(-2 * claimed - Kernel.GUARD_DIGITS)
            : enclosure.abs().low().scaleByPowerOfTen(-claimed - DIGITS_BEYOND);
    return claimed > 0 && enclosure.width().compareTo(allowed) <= 0
        ? Optional.of(new Optimality(problem, witness, found, claimed, runaway))
        : Optional.empty();
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  /** Returns the witness. Its last multipliers may be those of a formula's domain. */
  public Witness witness() {
    return witness.copy();
  }

  /** Returns the significant digits to which g* is proved. */
  public int digits() {
    return digits;
  }

  /** Returns an interval that holds both g* and the value at the witness's point. */
  public Interval enclosure() {
    return found.enclosure;
  }

  /** Returns g* as one fraction, if g is linear or quadratic. */
  public Optional<Fractions> exactValue() {
    return found.exactly.map(Fractions::copy);
  }

  /** Returns a direction along which every feasible point gets better, if one is proved. */
  public Optional<Fractions> runaway() {
    return Optional.ofNullable(runaway).map(d -> Fractions.normalised(d.clone()));
  }

  /** Returns whether some point attains g*, if either is proved. */
  public Optional<Boolean> isAttained() {
    return runaway != null || found.confines ? Optional.of(runaway == null) : Optional.empty();
  }
}

package majorant.verify.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.Fractions;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.problem.Problem;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.Violation;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Witness;

/**
 * The optimal value of a model, proved to a number of significant digits, and a point that has it.
 */
public final class Optimum extends Witnessed<Optimality> {
  /** The most digits that may be asked. */
  public static final int MOST_DIGITS = 1000;

  private final BigDecimal scale;
  private final Interval enclosure;
  private final int digits;

  /** Takes a proof for the model's objective, or for {@code scale} times a repair of it. */
  Optimum(ExactModel model, Optimality proof, BigDecimal scale) {
    super(model, proof);
    this.scale = isProved() ? BigDecimal.ONE : scale;
    this.enclosure = proof.enclosure().over(this.scale).inSenseOf(model);
    this.digits = proof.digits();
  }

  /**
   * Proves the least value of a convex quadratic problem that has one, with short decimals for
   * data.
   */
  public static Optimum ofQuadratic(Problem problem, int digits) {
    Model model = Model.of(problem);
    return (Optimum)
        Prover.settle(
            ExactModel.of(model), Solver.solve(model), digits, ChronoUnit.FOREVER.getDuration());
  }

  @Override
  public Verdict verdict() {
    return Verdict.OPTIMAL;
  }

  @Override
  public String reason() {
    return proof.exactValue().isPresent() ? "the gap is exactly 0" : digits + " digits are proved";
  }

  /** Returns the optimal value as one fraction, if the objective is linear or quadratic. */
  public Optional<Fractions> exactValue() {
    return proof.exactValue().map(v -> (model.model.maximises() ? v.negate() : v).over(scale));
  }

  /** Returns whether some point attains the value, if either is proved. */
  public Optional<Boolean> isAttained() {
    return proof.isAttained();
  }

  /** Returns a direction along which every feasible point gets better, so that none is optimal. */
  public Optional<Fractions> runaway() {
    return proof.runaway();
  }

  /** Returns an exactly feasible point whose value lies between the bounds. */
  public Fractions point() {
    return proof.witness().point();
  }

  /** Returns the rows' multipliers, with the sign of {@link Solution#multipliers}. */
  public Fractions exactMultipliers() {
    Witness witness = proof.witness();
    return new Fractions(Arrays.copyOf(witness.y(), model.rows.size()), witness.scale())
        .over(scale)
        .negate();
  }

  /**
   * Returns the optimal value, off by less than one unit in its last digit. It is 0 if the bounds
   * hold 0; they are then below 10^−2·digits.
   */
  public BigDecimal value() {
    if (enclosure.holdsZero()) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = enclosure.low().round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  /** Returns a number that is at most the optimal value. */
  public BigDecimal lower() {
    return enclosure
        .low()
        .round(new MathContext(digits + Optimality.DIGITS_BEYOND, RoundingMode.FLOOR));
  }

  /** Returns a number that is at least the optimal value. */
  public BigDecimal upper() {
    return enclosure
        .high()
        .round(new MathContext(digits + Optimality.DIGITS_BEYOND, RoundingMode.CEILING));
  }

  /** Returns the {@link #point}, rounded to the digits. */
  public List<BigDecimal> x() {
    return point().rounded(digits);
  }

  /** Returns the multipliers, rounded to the digits. */
  public List<BigDecimal> multipliers() {
    return exactMultipliers().rounded(digits);
  }

  /** Returns the most by which the rounded {@link #x} misses a row or a bound. */
  public BigDecimal residual() {
    return Violation.largest(model, x().toArray(BigDecimal[]::new));
  }
}

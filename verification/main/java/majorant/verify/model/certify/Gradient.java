package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactVectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.NoProofException;

/**
 * The gradient at x of the g that is minimised. Whether multipliers prove an optimum rests on it,
 * so it is exact but for its logarithms and exponentials, which have {@value #DIGITS} digits.
 *
 * @param exists false on an edge of the domain where the slope is infinite; the entries are then 0
 * @param margin how far inside the domain a point on its edge is taken
 */
public record Gradient(
    ExactObjective g, BigDecimal[] x, BigDecimal[] entries, boolean exists, BigDecimal margin) {
  static final int DIGITS = 50;
  private static final MathContext ROUNDED = new MathContext(DIGITS);

  /**
   * An entropy has no slope at 0, so tangents are taken so far inside, which is as good a lower
   * bound.
   */
  private static final BigDecimal BESIDE_ZERO = new BigDecimal("1e-200");

  /** An exponential of more than this is beyond any gap, whatever positive number it multiplies. */
  private static final BigDecimal HUGE = BigDecimal.valueOf(30_000);

  /** One of less than this leaves no trace in a slope, even times the largest double. */
  private static final BigDecimal FAINT = BigDecimal.valueOf(-2_000);

  public static Gradient at(ExactModel model, BigDecimal[] x) {
    ExactObjective g = model.problem.objective();
    // An entry that is smaller still has a slope of its own, and must not be moved.
    BigDecimal margin =
        Arrays.stream(x)
            .filter(v -> v.signum() != 0)
            .map(BigDecimal::abs)
            .reduce(BESIDE_ZERO, BigDecimal::min);
    try {
      return new Gradient(
          g,
          x,
          g.isPolynomial() ? g.slope(x, ONE) : new NearDomain(model.problem).gradient(x, margin),
          true,
          margin);
    } catch (ArithmeticException | NoProofException none) {
      return new Gradient(g, x, ExactVectors.zeros(x.length), false, margin);
    }
  }

  /** Returns the size of what adds up to each entry. */
  BigDecimal[] terms() {
    BigDecimal[] square = EvidenceCheck.magnitudes(g.quadratic(), x);
    return ExactVectors.of(
        x.length,
        j ->
            g.cost(j)
                .abs()
                .add(square[j])
                .add(g.isPolynomial() ? ZERO : entries[j].abs().add(ONE)));
  }

  /** Returns whether g, with any slope added, has a least value along xⱼ. */
  boolean curvesUp(int j) {
    return g.isEntropic(j);
  }

  /** With the slope z at x, an entropy falls by at most Kx(exp(−z/K) − 1 + z/K). */
  BigDecimal greatestFall(int j, BigDecimal slope) {
    BigDecimal z = slope.divide(g.entropyCount(j), ROUNDED).max(HUGE.negate());
    BigDecimal curve = exp(z.negate()).add(z.subtract(ONE), ROUNDED);
    return curve.max(ZERO).multiply(x[j].max(margin)).multiply(g.entropyCount(j));
  }

  private static BigDecimal exp(BigDecimal z) {
    return z.compareTo(FAINT) < 0 ? ZERO : Interval.of(z, DIGITS).exp().high();
  }
}

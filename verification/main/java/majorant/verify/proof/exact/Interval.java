package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BiFunction;

/**
 * An interval that holds a real number. Each operation rounds outward, the logarithm and the
 * exponential included, which is why they are not taken from a library.
 *
 * @param low the lower end
 * @param high the upper end
 * @param digits the significant digits to which the results of operations are rounded
 */
public record Interval(BigDecimal low, BigDecimal high, int digits) {
  /** Below minus this, an exponential is only bounded, so that its exponent stays an int. */
  private static final BigDecimal FAR = BigDecimal.valueOf(1_000_000);

  private static final int DOUBLE_DIGITS = 24;

  public static Interval of(BigDecimal value, int digits) {
    return new Interval(value, value, digits);
  }

  public BigDecimal width() {
    return high.subtract(low, up());
  }

  public Interval negate() {
    return new Interval(high.negate(), low.negate(), digits);
  }

  public Interval plus(Interval other) {
    return new Interval(low.add(other.low, down()), high.add(other.high, up()), digits);
  }

  public Interval plus(BigDecimal value) {
    return plus(of(value, digits));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  Interval times(Interval other) {
    return corners(other, mc -> (a, b) -> a.multiply(b, mc));
  }

  public Interval times(BigDecimal value) {
    return times(of(value, digits));
  }

  /** Divides by a positive number. */
  public Interval over(BigDecimal divisor) {
    return new Interval(low.divide(divisor, down()), high.divide(divisor, up()), digits);
  }

  private interface RoundedOperation {
    BiFunction<BigDecimal, BigDecimal, BigDecimal> rounded(MathContext mc);
  }

  private Interval corners(Interval other, RoundedOperation operation) {
    var below = operation.rounded(down());
    var above = operation.rounded(up());
    BigDecimal least = below.apply(low, other.low);
    BigDecimal most = above.apply(low, other.low);
    for (BigDecimal a : ends()) {
      for (BigDecimal b : other.ends()) {
        least = least.min(below.apply(a, b));
        most = most.max(above.apply(a, b));
      }
    }
    return new Interval(least, most, digits);
  }

  private BigDecimal[] ends() {
    return low.compareTo(high) == 0 ? new BigDecimal[] {low} : new BigDecimal[] {low, high};
  }

  /**
   * Returns the exponential.
   *
   * @throws ArithmeticException above a million
   */
  public Interval exp() {
    if (high.compareTo(FAR) > 0) {
      throw new ArithmeticException("an exponential is too large");
    }
    return new Interval(
        low.compareTo(FAR.negate()) < 0 ? BigDecimal.ZERO : exp(low, down()),
        exp(high.max(FAR.negate()), up()),
        digits);
  }

  /** Every term and factor is positive, so rounding each the same way bounds the result. */
  private static BigDecimal exp(BigDecimal x, MathContext mc) {
    boolean upward = mc.getRoundingMode() == RoundingMode.CEILING;
    if (x.signum() < 0) {
      RoundingMode opposite = upward ? RoundingMode.FLOOR : RoundingMode.CEILING;
      return BigDecimal.ONE.divide(
          exp(x.negate(), new MathContext(mc.getPrecision() + 2, opposite)), mc);
    }
    int halvings = x.toBigInteger().bitLength() + 2 + (int) Math.sqrt(3.0 * mc.getPrecision());
    MathContext work = new MathContext(mc.getPrecision() + halvings / 3 + 5, mc.getRoundingMode());
    BigDecimal u = x.divide(BigDecimal.valueOf(2).pow(halvings), work);
    BigDecimal negligible = BigDecimal.ONE.scaleByPowerOfTen(-work.getPrecision());
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int k = 1; term.compareTo(negligible) > 0; k++) {
      term = term.multiply(u, work).divide(BigDecimal.valueOf(k), work);
      sum = sum.add(term, work);
    }
    // As u < ½, the terms left out add up to less than the last one taken.
    sum = upward ? sum.add(term, work) : sum;
    for (int k = 0; k < halvings; k++) {
      sum = sum.multiply(sum, work);
    }
    return sum.round(mc);
  }

  /** Returns the logarithm of a positive interval. */
  public Interval log() {
    if (low.signum() <= 0) {
      throw new ArithmeticException("a logarithm has no positive argument");
    }
    // For any t and ρ = x·exp(−t): t + 1 − 1/ρ ≤ ln x ≤ t + ρ − 1. The width is (ρ − 1)².
    BigDecimal t = digits <= DOUBLE_DIGITS ? roughLog(low) : of(low, digits / 2 + 4).log().low;
    Interval work = new Interval(low, high, digits + 4);
    Interval ratio = work.times(of(t.negate(), work.digits).exp());
    return new Interval(
        t.add(BigDecimal.ONE.subtract(BigDecimal.ONE.divide(ratio.low, work.up())), down()),
        t.add(ratio.high.subtract(BigDecimal.ONE), up()),
        digits);
  }

  private static BigDecimal roughLog(BigDecimal x) {
    int exponent = ExactVectors.exponent(x);
    double leading = x.scaleByPowerOfTen(-exponent).round(MathContext.DECIMAL64).doubleValue();
    return BigDecimal.valueOf(Math.log(leading) + exponent * Math.log(10));
  }

  /** Returns x ln x for x ≥ 0 that is either exactly 0 or wholly positive. */
  public Interval timesLog() {
    return high.signum() == 0 ? this : times(log());
  }

  private MathContext down() {
    return new MathContext(digits, RoundingMode.FLOOR);
  }

  private MathContext up() {
    return new MathContext(digits, RoundingMode.CEILING);
  }
}

package majorant.verify.oracle;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A real number or ±∞, with the least number of digits that operations on it keep. An operation
 * keeps the larger of its operands' precisions. Sums and products that involve an {@link #exact}
 * number do not round at all.
 */
public final class Real implements Comparable<Real> {
  /** The working precision, unless more is asked. */
  public static final int DIGITS = 60;

  private static final int EXACT = Integer.MAX_VALUE;
  private static final MathContext WORKING = new MathContext(DIGITS);

  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);
  public static final Real INFINITY = new Real(BigDecimal.ONE, DIGITS, true);
  public static final Real MINUS_INFINITY = INFINITY.negate();

  /** The value, or the sign of an infinity. */
  private final BigDecimal value;

  private final int digits;
  private final boolean infinite;

  private Real(BigDecimal value, int digits, boolean infinite) {
    this.value = value;
    this.digits = digits;
    this.infinite = infinite;
  }

  /** Returns the number that the double stands for, with no rounding. */
  public static Real of(double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException("not a number");
    }
    return Double.isInfinite(value)
        ? new Real(BigDecimal.valueOf((long) Math.signum(value)), DIGITS, true)
        : of(new BigDecimal(value));
  }

  public static Real of(BigDecimal value) {
    return new Real(value, DIGITS, false);
  }

  /** Returns {@code value} as a number whose sums and products are exact. */
  public static Real exact(double value) {
    return of(value).exactly();
  }

  /** Returns this number as one whose sums and products are exact. */
  public Real exactly() {
    return withDigits(EXACT);
  }

  /** Returns this number as one whose operations round to {@code digits}. */
  public Real withDigits(int digits) {
    return new Real(value, digits, infinite);
  }

  /** Returns the digits that a quotient, root or logarithm of this number has. */
  public int digits() {
    return digits == EXACT ? DIGITS : digits;
  }

  public Real plus(Real other) {
    if (infinite || other.infinite) {
      return of((infinite ? toDouble() : 0) + (other.infinite ? other.toDouble() : 0));
    }
    int most = Math.max(digits, other.digits);
    boolean farApart = Math.abs((long) value.scale() - other.value.scale()) > 2L * most;
    return rounded(farApart ? value.add(other.value, context(most)) : value.add(other.value), most);
  }

  public Real plus(double other) {
    return plus(of(other));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real minus(double other) {
    return plus(of(-other));
  }

  public Real times(Real other) {
    if (infinite || other.infinite) {
      return of(Double.POSITIVE_INFINITY * signum() * other.signum());
    }
    int most = Math.max(digits, other.digits);
    return rounded(value.multiply(other.value), most);
  }

  public Real times(double other) {
    return times(of(other));
  }

  public Real over(Real other) {
    if (infinite || other.infinite) {
      return of((infinite ? toDouble() : 0) / (other.infinite ? other.toDouble() : other.signum()));
    }
    int most = Math.max(digits(), other.digits());
    MathContext context = context(most);
    return new Real(value.round(context).divide(other.value.round(context), context), most, false);
  }

  public Real over(double other) {
    return over(of(other));
  }

  public Real negate() {
    return new Real(value.negate(), digits, infinite);
  }

  public Real abs() {
    return signum() < 0 ? negate() : this;
  }

  public Real squared() {
    return times(this);
  }

  public Real sqrt() {
    if (infinite || signum() == 0) {
      return this;
    }
    // BigMath starts from a double, so the argument must be brought into that range.
    int half = BigDecimalMath.exponent(value) / 2;
    MathContext context = context(digits());
    BigDecimal root =
        BigDecimalMath.sqrt(value.round(context).scaleByPowerOfTen(-2 * half), context);
    return new Real(root.scaleByPowerOfTen(half), digits(), false);
  }

  /** Returns the natural logarithm, read as −∞ for a number that is not positive. */
  public Real log() {
    if (signum() <= 0) {
      return MINUS_INFINITY;
    }
    return infinite ? this : new Real(Logarithm.of(value, context(digits())), digits(), false);
  }

  /** Returns ln(1 + this) to full relative precision, however small this is. */
  public Real log1p() {
    return exactly().plus(ONE).withDigits(digits()).log();
  }

  public Real exp() {
    return new Real(
        BigDecimalMath.exp(toBigDecimal().round(context(digits())), context(digits())),
        digits(),
        false);
  }

  public Real min(Real other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Real max(Real other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public int signum() {
    return value.signum();
  }

  public boolean isFinite() {
    return !infinite;
  }

  public boolean isBelow(Real other) {
    return compareTo(other) < 0;
  }

  /** Returns the nearest double. */
  public double toDouble() {
    return infinite ? Double.POSITIVE_INFINITY * signum() : value.doubleValue();
  }

  public BigDecimal toBigDecimal() {
    if (infinite) {
      throw new ArithmeticException("not finite");
    }
    return value;
  }

  /** Rounding costs a division, so it waits until a number is twice as long as it need be. */
  private static Real rounded(BigDecimal value, int digits) {
    boolean tooLong = value.unscaledValue().bitLength() > 7L * digits;
    return new Real(tooLong ? value.round(context(digits)) : value, digits, false);
  }

  private static MathContext context(int digits) {
    if (digits == DIGITS) {
      return WORKING;
    }
    return digits == EXACT ? MathContext.UNLIMITED : new MathContext(digits);
  }

  @Override
  public int compareTo(Real other) {
    return infinite || other.infinite
        ? Integer.compare(infinite ? signum() : 0, other.infinite ? other.signum() : 0)
        : value.compareTo(other.value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Real real && compareTo(real) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(toDouble());
  }

  @Override
  public String toString() {
    return infinite ? Double.toString(toDouble()) : value.round(context(digits())).toString();
  }
}

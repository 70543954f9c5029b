package majorant.verify.engine.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A real number or ±∞, with the least number of digits that operations on it keep. An operation
 * keeps the larger of its operands' precisions. Sums and products that involve an {@linkplain
 * #exactly exact} number do not round at all.
 */
public final class Real implements Comparable<Real> {
  /** The working precision, unless more is asked. */
  public static final int DIGITS = 60;

  private static final int EXACT = Integer.MAX_VALUE;

  /** Rounding costs a division, so it waits for this many bits a digit: twice what is needed. */
  private static final long LONGEST = 7;

  /** Beyond ten to ± this power, a number's exponent is dealt with apart from its digits. */
  private static final int FAR = 2000;

  /** The largest whole power that is multiplied out. */
  private static final int MULTIPLIED = 1024;

  /** The argument of exp has up to nine digits before the point, and they cost as many. */
  private static final int GUARD_DIGITS = 10;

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
        : of(Radix.exact(value));
  }

  public static Real of(BigDecimal value) {
    return new Real(value, DIGITS, false);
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
    if (isNothingBeside(other, most)) {
      return other.withDigits(most);
    }
    return other.isNothingBeside(this, most)
        ? withDigits(most)
        : rounded(value.add(other.value), most);
  }

  Real plus(BigDecimal other) {
    return plus(rounded(other, digits));
  }

  /** Returns this number with the digits of another, if those are more. */
  Real keeping(Real other) {
    return other.digits > digits ? withDigits(other.digits) : this;
  }

  /** Adding a number that is far beyond the digits kept would only make a long one to round. */
  private boolean isNothingBeside(Real other, int digits) {
    return signum() == 0
        || (other.signum() != 0
            && Radix.exponent(other.value) - Radix.exponent(value) > LONGEST * digits);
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
    // Dividing to a MathContext would go on to strip the quotient's zeros, one division for each.
    int places = Math.toIntExact(most + 2 - decade() + other.decade());
    return signum() == 0 && other.signum() != 0
        ? withDigits(most)
        : new Real(value.divide(other.value, places, RoundingMode.HALF_EVEN), most, false);
  }

  public Real over(double other) {
    return over(of(other));
  }

  /** Returns this number times 10^power, exactly. */
  public Real timesTenTo(long power) {
    return infinite
        ? this
        : new Real(value.scaleByPowerOfTen(Math.toIntExact(power)), digits, false);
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
    return new Real(Elementary.sqrt(value, digits()), digits(), false);
  }

  /** Returns the natural logarithm, read as −∞ for a number that is not positive. */
  public Real log() {
    if (signum() <= 0) {
      return MINUS_INFINITY;
    }
    if (!infinite && Math.abs(decade()) > FAR) {
      return timesTenTo(-decade()).log().plus(ln10(digits()).times((double) decade()));
    }
    return infinite ? this : new Real(Elementary.log(value, digits()), digits(), false);
  }

  /** Returns ln(1 + this) to full relative precision, however small this is. */
  public Real log1p() {
    if (!infinite && signum() != 0 && Math.abs(decade()) > FAR + digits()) {
      return decade() < 0 ? this : log();
    }
    return exactly().plus(ONE).withDigits(digits()).log();
  }

  /**
   * Returns e to this power.
   *
   * @throws ArithmeticException from ±10⁹ on, where no BigDecimal holds it
   */
  public Real exp() {
    if (infinite) {
      return signum() < 0 ? ZERO : this;
    }
    if (signum() == 0 || decade() < 4) {
      return new Real(Elementary.exp(value, digits()), digits(), false);
    }
    if (decade() >= 9) {
      throw new ArithmeticException("an exponential is out of range");
    }
    long tens = Math.round(toDouble() / Math.log(10));
    return minus(ln10(digits() + GUARD_DIGITS).times((double) tens))
        .withDigits(digits())
        .exp()
        .timesTenTo(tens);
  }

  private static Real ln10(int digits) {
    return of(10).withDigits(digits).log();
  }

  /** Returns exp(this) − 1 to full relative precision, however small this is. */
  public Real expm1() {
    long lost = infinite || signum() == 0 ? 0 : Math.max(0, -decade());
    return lost > digits() + 2
        ? this
        : withDigits(digits() + (int) lost + 2).exp().minus(ONE).withDigits(digits());
  }

  /**
   * Returns this to a finite power, with 0⁰ = 1.
   *
   * @throws ArithmeticException for 0 to a negative power, a negative number to a broken one, or a
   *     result out of range
   */
  public Real pow(Real power) {
    int most = Math.max(digits(), power.digits());
    if (power.isWhole() && !of(MULTIPLIED).isBelow(power.abs())) {
      int p = power.value.abs().intValue();
      Real result = ONE.withDigits(most);
      for (int bit = Integer.highestOneBit(p); bit > 0; bit >>= 1) {
        result = (p & bit) == 0 ? result.squared() : result.squared().times(withDigits(most));
      }
      return power.signum() < 0 ? ONE.over(result) : result;
    }
    if (signum() < 0 ? !power.isWhole() : signum() == 0 && power.signum() < 0) {
      throw new ArithmeticException(this + " has no power " + power);
    }
    if (power.times(2).isWhole()
        && !of(MULTIPLIED).isBelow(power.abs())
        && Math.abs(decade()) < FAR) {
      return withDigits(most + GUARD_DIGITS).sqrt().pow(power.times(2)).withDigits(most);
    }
    Real size = abs().withDigits(most + GUARD_DIGITS).log().times(power).exp().withDigits(most);
    return signum() < 0 && !power.times(0.5).isWhole() ? size.negate() : size;
  }

  public boolean isWhole() {
    return !infinite && (value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0);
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

  /** Returns ⌊log₁₀|x|⌋ of a finite x ≠ 0. */
  public long decade() {
    return value.precision() - 1L - value.scale();
  }

  /** Returns the nearest double. */
  public double toDouble() {
    return infinite ? Double.POSITIVE_INFINITY * signum() : Radix.nearest(value);
  }

  public BigDecimal toBigDecimal() {
    if (infinite) {
      throw new ArithmeticException("not finite");
    }
    return value;
  }

  private static Real rounded(BigDecimal value, int digits) {
    boolean tooLong = value.unscaledValue().bitLength() > LONGEST * digits;
    return new Real(tooLong ? Radix.shortened(value, digits + 2) : value, digits, false);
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
    return infinite
        ? Double.toString(toDouble())
        : value.round(new MathContext(digits())).toString();
  }
}

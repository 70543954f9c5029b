package majorant.internal;

import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * The number {@code fraction}·2^{@code exponent}: a double whose exponent neither overflows nor
 * underflows. Each operation rounds once, as it does on doubles, so a formula written with it keeps
 * its error bound over the whole double range.
 */
public record Wide(double fraction, int exponent) {
  private static final int FRACTION_BITS = 52;

  /** Returns {@code value}, exactly. */
  public static Wide of(double value) {
    return of(value, 0);
  }

  /** Returns value·2^exponent, exactly. */
  public static Wide of(double value, int exponent) {
    if (value == 0 || !Double.isFinite(value)) {
      return new Wide(value, 0);
    }
    int shift = Math.getExponent(value);
    // A subnormal has no exponent of its own until it is scaled up.
    return shift < Double.MIN_EXPONENT
        ? of(value * 0x1p64, exponent - 64)
        : new Wide(Math.scalb(value, -shift), exponent + shift);
  }

  /** Returns the sum of n finite terms, which is exact until it is rounded once. */
  public static Wide sum(int n, IntFunction<Wide> terms) {
    // The sum so far is total·2^unit.
    BigInteger total = BigInteger.ZERO;
    int unit = 0;
    for (int i = 0; i < n; i++) {
      Wide term = terms.apply(i);
      int own = term.exponent - FRACTION_BITS;
      int least = Math.min(unit, own);
      BigInteger digits = BigInteger.valueOf((long) (term.fraction * (1L << FRACTION_BITS)));
      total = total.shiftLeft(unit - least).add(digits.shiftLeft(own - least));
      unit = least;
    }
    int excess = total.bitLength() - (Long.SIZE - 1);
    long leading = total.shiftRight(excess).longValue();
    // The last bit stands for all that were cut off, so that the conversion sees no false tie.
    boolean cut = total.signum() != 0 && total.getLowestSetBit() < excess;
    return of((double) (cut ? leading | 1 : leading), unit + excess);
  }

  public Wide plus(Wide other) {
    if (fraction == 0 || other.fraction == 0) {
      return other.fraction == 0 ? this : other;
    }
    int top = Math.max(exponent, other.exponent);
    return of(
        Math.scalb(fraction, exponent - top) + Math.scalb(other.fraction, other.exponent - top),
        top);
  }

  public Wide minus(Wide other) {
    return plus(other.times(-1));
  }

  public Wide times(Wide other) {
    return of(fraction * other.fraction, exponent + other.exponent);
  }

  public Wide times(double factor) {
    return times(of(factor));
  }

  public Wide over(Wide other) {
    return of(fraction / other.fraction, exponent - other.exponent);
  }

  public Wide over(double divisor) {
    return over(of(divisor));
  }

  public Wide squared() {
    return times(this);
  }

  public Wide sqrt() {
    return of(Math.sqrt(Math.scalb(fraction, exponent & 1)), exponent >> 1);
  }

  /** Returns the natural logarithm. */
  public double log() {
    return Math.abs(exponent) < Double.MAX_EXPONENT - 1
        ? Math.log(toDouble())
        : Math.log(fraction) + exponent * Math.log(2);
  }

  public boolean isPositive() {
    return fraction > 0;
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  public double toDouble() {
    return Math.scalb(fraction, exponent);
  }
}

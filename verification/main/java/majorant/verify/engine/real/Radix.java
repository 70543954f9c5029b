package majorant.verify.engine.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * Between decimal and binary. {@link BigDecimal}'s own conversions give the same results, but raise
 * 5 to a power afresh or go through a string, and a check makes millions of them.
 */
final class Radix {
  static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** Enough for any double. */
  private static final BigInteger[] FIVES =
      Stream.iterate(BigInteger.ONE, FIVE::multiply).limit(1200).toArray(BigInteger[]::new);

  /** The leading 63 bits of the reciprocal of each, rounded down. */
  private static final long[] RECIPROCALS =
      Stream.of(FIVES)
          .mapToLong(
              five ->
                  BigInteger.ONE
                      .shiftLeft(62 + five.bitLength())
                      .subtract(BigInteger.ONE)
                      .divide(five)
                      .longValueExact())
          .toArray();

  private Radix() {}

  /** Returns the number that a finite double stands for. */
  static BigDecimal exact(double value) {
    if (value == (int) value) {
      return BigDecimal.valueOf((int) value);
    }
    int places = 52 - Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
    long digits = (long) Math.scalb(value, places);
    int zeros = Long.numberOfTrailingZeros(digits);
    return decimal(
        BigInteger.valueOf(digits >> zeros), places - zeros, Math.max(0, places - zeros));
  }

  /** Returns the double nearest to x. */
  static double nearest(BigDecimal x) {
    long exponent = exponent(x);
    if (x.signum() == 0 || Math.abs(exponent) > 1000) {
      return x.doubleValue();
    }
    if (x.scale() >= 0 && x.scale() < FIVES.length) {
      double quick = byReciprocal(x.unscaledValue().abs(), x.scale());
      if (!Double.isNaN(quick)) {
        return x.signum() * quick;
      }
    }
    int bits = 61 - (int) exponent;
    BigInteger[] parts = divided(x.abs(), bits);
    // The last bit stands for all that were cut off, so that the conversion sees no false tie.
    long leading = parts[0].longValueExact() | parts[1].signum();
    return x.signum() * Math.scalb((double) leading, -bits);
  }

  /**
   * Returns the double nearest to digits/10^scale from the leading bits of both, or NaN near a tie.
   * Each factor is cut to 63 bits, so the product is at most two of its last units too small.
   */
  private static double byReciprocal(BigInteger digits, int scale) {
    int cut = digits.bitLength() - 63;
    long product = Math.multiplyHigh(digits.shiftRight(cut).longValue(), RECIPROCALS[scale]);
    return (double) (product - 1) == (double) (product + 3)
        ? Math.scalb((double) product, cut + 2 - FIVES[scale].bitLength() - scale)
        : Double.NaN;
  }

  /** Returns an e with 2^(e − 2) &lt; |x| &lt; 2^(e + 1), for x ≠ 0. */
  static long exponent(BigDecimal x) {
    return x.unscaledValue().bitLength() - Math.round(x.scale() * BITS_PER_DIGIT);
  }

  /** Returns x·2^bits, cut to a whole number. */
  static BigInteger binary(BigDecimal x, int bits) {
    return divided(x, bits)[0];
  }

  /** Returns value/2^bits, rounded down to a number of decimal places. */
  static BigDecimal decimal(BigInteger value, int bits, int places) {
    BigInteger digits =
        places >= 0
            ? value.multiply(fiveTo(places)).shiftLeft(places - bits)
            : value.shiftLeft(places - bits).divide(fiveTo(-places));
    return new BigDecimal(digits, places);
  }

  /** Returns x cut toward 0, with at least this many digits left. */
  static BigDecimal shortened(BigDecimal x, int digits) {
    int cut = (int) (x.unscaledValue().bitLength() / BITS_PER_DIGIT) - digits - 1;
    return cut <= 0
        ? x
        : new BigDecimal(x.unscaledValue().divide(fiveTo(cut).shiftLeft(cut)), x.scale() - cut);
  }

  /** Returns x·2^bits as a quotient, and the remainder that it leaves. */
  private static BigInteger[] divided(BigDecimal x, int bits) {
    int fives = x.scale();
    int twos = bits - fives;
    BigInteger above = fives < 0 ? x.unscaledValue().multiply(fiveTo(-fives)) : x.unscaledValue();
    BigInteger below = fiveTo(Math.max(0, fives));
    return above
        .shiftLeft(Math.max(0, twos))
        .divideAndRemainder(below.shiftLeft(Math.max(0, -twos)));
  }

  private static BigInteger fiveTo(int power) {
    return power < FIVES.length ? FIVES[power] : FIVE.pow(power);
  }
}

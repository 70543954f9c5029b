package majorant.verify.engine.real;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The logarithm, the exponential and the square root, within one unit in the last digit. BigMath's
 * own round each term in decimal and take up to a millisecond, and a check takes tens of thousands.
 * So the series are summed here in binary fixed point, and the tests compare them with BigMath's.
 */
final class Elementary {
  /** They cover the squarings, a multiple of ln 2 below 2³¹, and a logarithm as small as 2⁻⁷. */
  private static final int GUARD_BITS = 64;

  private static final int SQUARINGS = 8;
  private static final int TABLE_BITS = 9;
  private static final BigDecimal NEAR_ONE = BigDecimal.valueOf(0.01);
  private static final Map<Integer, Elementary> BY_BITS = new ConcurrentHashMap<>();

  /** A fixed-point number v stands for v/2^bits. */
  private final int bits;

  private final BigInteger one;
  private final BigInteger ln2;

  /** exp(−t) for the t = k/2^TABLE_BITS met so far. */
  private final Map<Long, BigInteger> table = new ConcurrentHashMap<>();

  private Elementary(int bits) {
    this.bits = bits;
    this.one = BigInteger.ONE.shiftLeft(bits);
    this.ln2 = logOverU(one);
  }

  private static Elementary keeping(int digits) {
    int bits = (int) (digits * Radix.BITS_PER_DIGIT) + GUARD_BITS;
    return BY_BITS.computeIfAbsent((bits / 96 + 1) * 96, Elementary::new);
  }

  /** Returns ln x for x &gt; 0, with full relative precision also near 1. */
  static BigDecimal log(BigDecimal x, int digits) {
    return Radix.shortened(keeping(digits).log(x), digits + 2);
  }

  /** Returns eˣ, for |x| &lt; 10⁹. */
  static BigDecimal exp(BigDecimal x, int digits) {
    return Radix.shortened(keeping(digits).exp(x), digits + 2);
  }

  /** Returns √x for x &gt; 0, by Newton's method on whole numbers. A short root is exact. */
  static BigDecimal sqrt(BigDecimal x, int digits) {
    if (x.signum() < 0) {
      throw new ArithmeticException("the square root of a negative number");
    }
    int places = digits + 2 - BigDecimalMath.exponent(x) / 2;
    BigInteger square = x.scaleByPowerOfTen(2 * places).toBigInteger();
    int half = Math.max(0, square.bitLength() / 2 - 50);
    long rough = (long) Math.sqrt(square.shiftRight(2 * half).doubleValue());
    BigInteger root = BigInteger.valueOf(rough + 2).shiftLeft(half);
    // From above, each step doubles the bits that are right, and none falls below the whole root.
    while (root.multiply(root).compareTo(square) > 0) {
      root = root.add(square.divide(root)).shiftRight(1);
    }
    return new BigDecimal(root, places);
  }

  private BigDecimal log(BigDecimal x) {
    int exponent = Math.toIntExact(Radix.exponent(x));
    if (Math.abs(exponent) <= 2 && x.subtract(BigDecimal.ONE).abs().compareTo(NEAR_ONE) < 0) {
      BigDecimal u = x.subtract(BigDecimal.ONE);
      return u.multiply(decimal(logOverU(Radix.binary(u, bits)), 0));
    }
    // x = m·2^exponent, and ln m = t + ln(m·exp(−t)) for the t of the table that is nearest.
    BigInteger m = Radix.binary(x, bits - exponent);
    long k =
        Math.round(
            Math.scalb(Math.log(m.shiftRight(bits - 60).longValueExact() * 0x1p-60), TABLE_BITS));
    BigInteger t = BigInteger.valueOf(k).shiftLeft(bits - TABLE_BITS);
    BigInteger u = times(m, table.computeIfAbsent(k, key -> exp(t.negate()))).subtract(one);
    return decimal(times(u, logOverU(u)).add(t).add(ln2.multiply(BigInteger.valueOf(exponent))), 0);
  }

  private BigDecimal exp(BigDecimal x) {
    if (Radix.exponent(x) < -bits) {
      return BigDecimal.ONE;
    }
    BigInteger[] parts = Radix.binary(x, bits).divideAndRemainder(ln2);
    return decimal(exp(parts[1]), parts[0].intValueExact());
  }

  /** With s = u/(2 + u), ln(1 + u)/u = 2(1 + s²/3 + s⁴/5 + …)/(2 + u). */
  private BigInteger logOverU(BigInteger u) {
    BigInteger reciprocal = one.shiftLeft(bits).divide(one.shiftLeft(1).add(u));
    BigInteger s = times(u, reciprocal);
    BigInteger square = times(s, s);
    BigInteger sum = one;
    BigInteger power = square;
    for (int k = 3; power.signum() > 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = times(power, square);
    }
    return times(sum, reciprocal).shiftLeft(1);
  }

  /** For |t| &lt; 2: Taylor's series at a fraction of t, squared again and again. */
  private BigInteger exp(BigInteger t) {
    BigInteger u = t.shiftRight(SQUARINGS);
    BigInteger sum = one;
    BigInteger term = one;
    for (int k = 1; term.bitLength() > 1; k++) {
      term = times(term, u).divide(BigInteger.valueOf(k));
      sum = sum.add(term);
    }
    for (int k = 0; k < SQUARINGS; k++) {
      sum = times(sum, sum);
    }
    return sum;
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(bits);
  }

  /** Returns the fixed-point {@code value} times 2^exponent. */
  private BigDecimal decimal(BigInteger value, int exponent) {
    int places = (int) ((bits - exponent) / Radix.BITS_PER_DIGIT);
    return Radix.decimal(value, bits - exponent, places);
  }
}

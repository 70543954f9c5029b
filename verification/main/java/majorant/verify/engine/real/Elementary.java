package majorant.verify.engine.real;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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

  /** The coefficients of the two series, 1/(2k + 1) and 1/k!, as far as they can count. */
  private final List<BigInteger> ofLog = new ArrayList<>();

  private final List<BigInteger> ofExp = new ArrayList<>();

  private Elementary(int bits) {
    this.bits = bits;
    this.one = BigInteger.ONE.shiftLeft(bits);
    for (int k = 0; k <= bits / 2; k++) {
      ofLog.add(one.divide(BigInteger.valueOf(2L * k + 1)));
      ofExp.add(k == 0 ? one : ofExp.get(k - 1).divide(BigInteger.valueOf(k)));
    }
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
    return new BigDecimal(wholeRoot(square), places);
  }

  /** Returns ⌊√n⌋, or 1 more: one Newton step from the root of the leading half. */
  private static BigInteger wholeRoot(BigInteger n) {
    if (n.bitLength() <= 100) {
      return BigInteger.valueOf((long) Math.sqrt(n.doubleValue()));
    }
    int shift = n.bitLength() / 4 - 4;
    BigInteger root = wholeRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
    return root.add(n.divide(root)).shiftRight(1);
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
    BigInteger u = times(m, tabled(k)).subtract(one);
    return decimal(times(u, logOverU(u)).add(t).add(ln2.multiply(BigInteger.valueOf(exponent))), 0);
  }

  private BigDecimal exp(BigDecimal x) {
    if (Radix.exponent(x) < -bits) {
      return BigDecimal.ONE;
    }
    BigInteger[] parts = Radix.binary(x, bits).divideAndRemainder(ln2);
    long k = -parts[1].shiftRight(bits - TABLE_BITS).longValueExact();
    BigInteger rest = parts[1].add(BigInteger.valueOf(k).shiftLeft(bits - TABLE_BITS));
    return decimal(times(tabled(k), series(ofExp, rest)), parts[0].intValueExact());
  }

  private BigInteger tabled(long k) {
    return table.computeIfAbsent(
        k, key -> exp(BigInteger.valueOf(-k).shiftLeft(bits - TABLE_BITS)));
  }

  /** With s = u/(2 + u), ln(1 + u)/u = 2(1 + s²/3 + s⁴/5 + …)/(2 + u). */
  private BigInteger logOverU(BigInteger u) {
    BigInteger reciprocal = one.shiftLeft(bits).divide(one.shiftLeft(1).add(u));
    BigInteger s = times(u, reciprocal);
    return times(series(ofLog, times(s, s)), reciprocal).shiftLeft(1);
  }

  /** Sums a power series at |u| &lt; ⅛ by Horner's rule, from the last term that counts. */
  private BigInteger series(List<BigInteger> coefficients, BigInteger u) {
    int lost = bits - u.bitLength();
    int last = 1;
    while (coefficients.get(last).bitLength() > last * lost) {
      last++;
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = last; k >= 0; k--) {
      sum = times(sum, u).add(coefficients.get(k));
    }
    return sum;
  }

  /** For |t| &lt; 2: Taylor's series at a fraction of t, squared again and again. */
  private BigInteger exp(BigInteger t) {
    BigInteger sum = series(ofExp, t.shiftRight(SQUARINGS));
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

package majorant.verify.engine.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums of doubles times the entries of one vector. A double is long in decimal, so each sum is kept
 * as a whole number times a power of two, and becomes a decimal only at the end.
 */
final class ProductSums {
  /** An entry with this many places fewer than another would grow too long beside it. */
  private static final int WIDEST = 200;

  private final Real[] x;
  private final int places;

  /** The entries times 10^places; null for those that are multiplied as they are. */
  private final BigInteger[] whole;

  private final BigInteger[] sums;
  private final int[] twos;
  private final Real[] rest;

  ProductSums(int count, Real[] x) {
    this.x = x;
    int most = Integer.MIN_VALUE;
    for (Real entry : x) {
      most = isPlain(entry) ? Math.max(most, entry.toBigDecimal().scale()) : most;
    }
    places = most;
    whole = new BigInteger[x.length];
    for (int j = 0; j < x.length; j++) {
      if (isPlain(x[j]) && places - x[j].toBigDecimal().scale() <= WIDEST) {
        whole[j] = x[j].toBigDecimal().setScale(places).unscaledValue();
      }
    }
    sums = new BigInteger[count];
    twos = new int[count];
    rest = new Real[count];
    Arrays.fill(sums, BigInteger.ZERO);
    Arrays.fill(rest, Real.ZERO);
  }

  private static boolean isPlain(Real entry) {
    return entry.isFinite() && entry.signum() != 0;
  }

  /** Adds v·xⱼ to sum i. */
  void add(int i, int j, double v) {
    if (whole[j] == null || v == 0) {
      rest[i] = rest[i].plus(x[j].times(v));
      return;
    }
    int exponent = Math.max(Math.getExponent(v), Double.MIN_EXPONENT) - 52;
    long digits = (long) Math.scalb(v, -exponent);
    int zeros = Long.numberOfTrailingZeros(digits);
    BigInteger term = whole[j].multiply(BigInteger.valueOf(digits >> zeros));
    int least = Math.min(twos[i], exponent + zeros);
    sums[i] = sums[i].shiftLeft(twos[i] - least).add(term.shiftLeft(exponent + zeros - least));
    twos[i] = least;
    rest[i] = rest[i].keeping(x[j]);
  }

  Real[] values() {
    return Reals.of(sums.length, i -> sums[i].signum() == 0 ? rest[i] : rest[i].plus(decimal(i)));
  }

  private BigDecimal decimal(int i) {
    return Radix.decimal(sums[i], -twos[i], -twos[i]).scaleByPowerOfTen(-places);
  }
}

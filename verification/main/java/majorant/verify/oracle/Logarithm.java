package majorant.verify.oracle;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The natural logarithm. BigMath's own takes about a millisecond, and a check takes thousands, so
 * this one reduces the argument with a table of BigMath's exponentials and sums a short series.
 */
final class Logarithm {
  private static final int STEPS = 128;
  private static final int GUARD_DIGITS = 8;
  private static final MathContext TABLE = new MathContext(Real.DIGITS + GUARD_DIGITS);
  private static final BigDecimal LN_10 = BigDecimalMath.log(BigDecimal.TEN, TABLE);
  private static final BigDecimal NEAR_ONE = BigDecimal.valueOf(1.0 / STEPS);
  private static final Map<Long, BigDecimal> EXPONENTIALS = new ConcurrentHashMap<>();

  private Logarithm() {}

  /** Returns ln x for x &gt; 0, to the relative precision of {@code context} also near 1. */
  static BigDecimal of(BigDecimal x, MathContext context) {
    MathContext guarded = new MathContext(context.getPrecision() + GUARD_DIGITS);
    if (x.subtract(BigDecimal.ONE, MathContext.DECIMAL32).abs().compareTo(NEAR_ONE) < 0) {
      return nearOne(x, guarded).round(context);
    }
    int exponent = BigDecimalMath.exponent(x);
    BigDecimal mantissa = x.round(guarded).scaleByPowerOfTen(-exponent);
    if (guarded.getPrecision() > TABLE.getPrecision()) {
      BigDecimal decades =
          BigDecimalMath.log(BigDecimal.TEN, guarded).multiply(BigDecimal.valueOf(exponent));
      return BigDecimalMath.log(mantissa, guarded).add(decades, context);
    }
    long k = Math.round(STEPS * Math.log(mantissa.round(MathContext.DECIMAL32).doubleValue()));
    BigDecimal shift = BigDecimal.valueOf((double) k / STEPS);
    BigDecimal factor =
        EXPONENTIALS.computeIfAbsent(k, key -> BigDecimalMath.exp(shift.negate(), TABLE));
    return nearOne(mantissa.multiply(factor, guarded), guarded)
        .add(shift)
        .add(LN_10.multiply(BigDecimal.valueOf(exponent)), context);
  }

  /** With s = (x − 1)/(x + 1), ln x = 2(s + s³/3 + s⁵/5 + …). */
  private static BigDecimal nearOne(BigDecimal x, MathContext context) {
    BigDecimal s =
        x.subtract(BigDecimal.ONE, context).divide(x.add(BigDecimal.ONE, context), context);
    if (s.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal square = s.multiply(s, context);
    BigDecimal sum = s;
    BigDecimal power = s;
    for (int k = 3; ; k += 2) {
      // Each term needs only the digits that reach the sum.
      int digits =
          context.getPrecision()
              - BigDecimalMath.exponent(s)
              + BigDecimalMath.exponent(power)
              + BigDecimalMath.exponent(square)
              + 2;
      if (digits <= 0) {
        return sum.add(sum, context);
      }
      MathContext needed = new MathContext(digits);
      power = power.multiply(square, needed);
      sum = sum.add(power.divide(BigDecimal.valueOf(k), needed));
    }
  }
}

package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import majorant.verify.engine.real.Real;

/** Doubles that are short in decimal, and how to draw them. */
public final class ShortDecimals {
  private ShortDecimals() {}

  /** Returns {@code value} rounded to {@code digits} significant digits, if that is finite. */
  public static double round(double value, int digits) {
    if (digits >= 17 || value == 0 || !Double.isFinite(value)) {
      return value;
    }
    double rounded = BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    return Double.isFinite(rounded) ? rounded : value;
  }

  /**
   * Rounds a sum whose terms add up to {@code scale} in absolute value. If a short decimal lies
   * within the terms' own rounding, it is that one: 0.1 + 0.2 − 0.3 gives 0.
   */
  public static double tidy(Real sum, double scale) {
    if (scale == 0) {
      return sum.toDouble();
    }
    int decimals = 10 - (int) Math.floor(Math.log10(scale));
    double rounded = sum.toBigDecimal().setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Math.abs(sum.minus(rounded).toDouble()) <= 0x1p-52 * scale ? rounded : sum.toDouble();
  }

  /** Returns whether {@code value} is 0 or between 1e-3 and 1e3 in magnitude. */
  public static boolean isOrdinary(double value) {
    return value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) <= 1e3);
  }

  /** Returns a number from 10^low to 10^high, evenly in its logarithm, short or long in decimal. */
  public static double magnitude(Random random, double low, double high) {
    double value = Math.pow(10, low + (high - low) * random.nextDouble());
    return round(value, random.nextBoolean() ? 17 : 1 + random.nextInt(3));
  }

  public static double sign(Random random) {
    return random.nextBoolean() ? 1 : -1;
  }

  /** Returns any positive finite double, evenly in its representation. */
  public static double anyPositive(Random random) {
    return Double.longBitsToDouble(random.nextLong(1, Double.doubleToLongBits(Double.MAX_VALUE)));
  }
}

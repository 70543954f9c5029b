package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.text.DecimalText;
import majorant.verify.engine.real.Real;

/** Doubles that are short in decimal: how to draw them, and how to shrink toward them. */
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

  /** Returns how long the numbers are to read: digits, then distance from 1, then signs. */
  public static long complexity(double[] values) {
    long total = 0;
    for (double value : values) {
      if (value != 0) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = DecimalText.exponent(decimal);
        total += 40L * decimal.precision() + 10L * Math.abs(exponent) + (value < 0 ? 1 : 0);
        total += decimal.precision() == 1 ? decimal.unscaledValue().abs().intValue() : 9;
      }
    }
    return total;
  }

  /** Returns copies of {@code values} with simpler numbers from index {@code from} on. */
  public static Stream<double[]> simpler(double[] values, int from) {
    double largest = Arrays.stream(values).skip(from).map(Math::abs).max().orElse(0);
    int exponent = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
    Stream<double[]> together =
        Stream.concat(
            IntStream.of(exponent, exponent / 2, exponent / 8, Integer.signum(exponent))
                .mapToObj(
                    k ->
                        changed(
                            values,
                            from,
                            values.length,
                            v -> BigDecimal.valueOf(v).scaleByPowerOfTen(-k).doubleValue())),
            IntStream.of(1, 2, 4, 8, 12)
                .mapToObj(digits -> changed(values, from, values.length, v -> round(v, digits))));
    Stream<double[]> singly =
        IntStream.range(from, values.length)
            .boxed()
            .flatMap(i -> simpler(values[i]).mapToObj(v -> changed(values, i, i + 1, old -> v)));
    return Stream.concat(together, singly).filter(v -> Arrays.stream(v).allMatch(Double::isFinite));
  }

  private static DoubleStream simpler(double value) {
    double sign = Math.signum(value);
    int exponent = value == 0 ? 0 : (int) Math.round(Math.log10(Math.abs(value)));
    return DoubleStream.of(
            0,
            sign,
            2 * sign,
            sign * Double.parseDouble("1e" + exponent / 2),
            sign * Double.parseDouble("1e" + (exponent - exponent / 8 - Integer.signum(exponent))),
            sign * Double.parseDouble("1e" + exponent),
            round(value, 1),
            round(value, 3),
            round(value, 9))
        .distinct();
  }

  private static double[] changed(double[] values, int from, int to, DoubleUnaryOperator change) {
    double[] copy = values.clone();
    for (int i = from; i < to; i++) {
      copy[i] = change.applyAsDouble(copy[i]);
    }
    return copy;
  }
}

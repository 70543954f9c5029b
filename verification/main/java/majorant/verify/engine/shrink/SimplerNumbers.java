package majorant.verify.engine.shrink;

import static majorant.io.internal.text.DecimalText.exponent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.io.internal.text.DecimalText;

/** The ladder of simpler numbers, for exact decimals and for doubles, alone or in a vector. */
public final class SimplerNumbers {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** The boldest first. A rung takes a number other than 0, and need not make it simpler. */
  private static final List<UnaryOperator<BigDecimal>> RUNGS =
      List.of(
          v -> BigDecimal.ZERO,
          v -> BigDecimal.ONE,
          v -> signed(v, 1, 0),
          BigDecimal::abs,
          v -> signed(v, 2, 0),
          v -> signed(v, 3, 0),
          v -> signed(v, 1, exponent(v) / 2),
          v -> signed(v, 1, exponent(v) - exponent(v) / 8 - Integer.signum(exponent(v))),
          v -> signed(v, 1, exponent(v)),
          v -> v.scaleByPowerOfTen(-Integer.signum(exponent(v))),
          v -> rounded(v.divide(TWO), 1),
          v -> v.round(new MathContext(1, RoundingMode.DOWN)),
          v -> v.round(new MathContext(1, RoundingMode.UP)),
          v -> rounded(v, 2),
          v -> rounded(v, 3),
          v -> rounded(v, v.precision() / 2),
          v -> rounded(v, 3 * v.precision() / 4),
          v -> rounded(v, v.precision() - 1),
          v -> v.precision() == 1 ? v.subtract(signed(v, 1, exponent(v))) : v);

  /** How many rungs the ladder has. */
  public static final int RUNG_COUNT = RUNGS.size();

  private SimplerNumbers() {}

  /** Returns the numbers that are simpler than {@code value}, the boldest first. */
  public static Stream<BigDecimal> of(BigDecimal value) {
    return IntStream.range(0, RUNG_COUNT)
        .mapToObj(rung -> onRung(rung, value))
        .flatMap(Optional::stream)
        .distinct();
  }

  /** Returns the doubles that are simpler than {@code value}, the boldest first. */
  public static DoubleStream of(double value) {
    return IntStream.range(0, RUNG_COUNT)
        .mapToDouble(rung -> onRung(rung, value))
        .filter(simpler -> simpler != value)
        .distinct();
  }

  /** Returns what one rung makes of a double, which is the double itself if nothing simpler. */
  public static double onRung(int rung, double value) {
    if (!Double.isFinite(value)) {
      return value;
    }
    Optional<BigDecimal> simpler = onRung(rung, ExactVectors.shortest(value));
    return simpler.map(BigDecimal::doubleValue).filter(Double::isFinite).orElse(value);
  }

  private static Optional<BigDecimal> onRung(int rung, BigDecimal value) {
    return Optional.of(value.stripTrailingZeros())
        .filter(v -> v.signum() != 0)
        .map(v -> RUNGS.get(rung).apply(v).stripTrailingZeros())
        .filter(simpler -> complexity(simpler) < complexity(value));
  }

  /**
   * Returns copies of a vector: first in other units and with fewer digits throughout, which keeps
   * the relations between its entries, and then with one entry simpler.
   */
  public static Stream<List<BigDecimal>> of(List<BigDecimal> values) {
    Stream<BigDecimal> nonZero = values.stream().filter(v -> v.signum() != 0);
    int top = nonZero.mapToInt(DecimalText::exponent).max().orElse(0);
    Stream<UnaryOperator<BigDecimal>> throughout =
        Stream.concat(
            IntStream.of(top, top / 2, top / 8, Integer.signum(top))
                .mapToObj(k -> v -> v.scaleByPowerOfTen(-k)),
            IntStream.of(1, 2, 4, 8, 12).mapToObj(digits -> v -> rounded(v, digits)));
    return Stream.concat(
        throughout.map(change -> values.stream().map(change).toList()),
        IntStream.range(0, values.size())
            .boxed()
            .flatMap(i -> of(values.get(i)).map(simpler -> with(values, i, simpler))));
  }

  /** Likewise for finite doubles, of which those before index {@code from} stay as they are. */
  public static Stream<double[]> of(double[] values, int from) {
    List<BigDecimal> exact =
        Arrays.stream(values).skip(from).mapToObj(ExactVectors::shortest).toList();
    return of(exact)
        .map(
            simpler ->
                Vectors.of(
                    values.length,
                    i ->
                        i < from || simpler.get(i - from).compareTo(exact.get(i - from)) == 0
                            ? values[i]
                            : simpler.get(i - from).doubleValue()))
        .filter(simpler -> Arrays.stream(simpler).allMatch(Double::isFinite));
  }

  /** Returns how long a number is to read: its digits, then its distance from 1, then its sign. */
  public static long complexity(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int digit = bare.precision() == 1 ? bare.unscaledValue().abs().intValue() : 9;
    long length = 40L * bare.precision() + 10L * Math.abs(exponent(bare)) + digit;
    return value.signum() == 0 ? 0 : length + (value.signum() < 0 ? 1 : 0);
  }

  /** Returns how long some finite doubles are to read. */
  public static long complexity(double... values) {
    return Arrays.stream(values)
        .filter(v -> v != 0)
        .mapToLong(v -> complexity(ExactVectors.shortest(v)))
        .sum();
  }

  private static List<BigDecimal> with(List<BigDecimal> values, int at, BigDecimal value) {
    List<BigDecimal> copy = new ArrayList<>(values);
    copy.set(at, value);
    return copy;
  }

  /** Returns digit·10^exponent with the sign of {@code like}. */
  private static BigDecimal signed(BigDecimal like, int digit, int exponent) {
    return BigDecimal.valueOf((long) like.signum() * digit, -exponent);
  }

  private static BigDecimal rounded(BigDecimal value, int digits) {
    return value.round(new MathContext(Math.max(1, digits)));
  }
}

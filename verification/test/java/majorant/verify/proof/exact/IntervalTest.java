package majorant.verify.proof.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import majorant.internal.Build;
import majorant.io.internal.text.DecimalText;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each operation to BigMath: it contains the range of its values, and hardly more. */
class IntervalTest {
  private static final int TRIES = 40;
  private static final MathContext TRUTH = new MathContext(90);
  private final Random random = Build.random();

  /** Returns a number of either sign with a size between these powers of ten. */
  private BigDecimal any(int least, int most) {
    BigDecimal leading =
        BigDecimal.valueOf(random.nextDouble(1, 10)).round(new MathContext(random.nextInt(2, 17)));
    return (random.nextBoolean() ? leading : leading.negate())
        .scaleByPowerOfTen(random.nextInt(least, most));
  }

  private BigDecimal moderate() {
    return random.nextBoolean() ? any(-2, 3) : any(-50, 0);
  }

  private BigDecimal positive() {
    return random.nextBoolean() ? any(-50, 50).abs() : ONE.add(any(-50, 0).divide(BigDecimal.TEN));
  }

  /** Few digits make a rounding in the wrong direction show at once. */
  private Interval drawn(Supplier<BigDecimal> end) {
    BigDecimal a = end.get();
    BigDecimal b = random.nextBoolean() ? a : end.get();
    return new Interval(a.min(b), a.max(b), random.nextInt(2, random.nextBoolean() ? 6 : 60));
  }

  private static void assertIsRange(Interval found, List<BigDecimal> values, Object of) {
    BigDecimal least = Collections.min(values);
    BigDecimal most = Collections.max(values);
    BigDecimal units = BigDecimal.valueOf(5).scaleByPowerOfTen(1 - found.digits());
    assertThat(found.low())
        .as("of %s", of)
        .isBetween(least.subtract(least.abs().multiply(units)), least);
    assertThat(found.high()).as("of %s", of).isBetween(most, most.add(most.abs().multiply(units)));
  }

  /** The function is monotone on each side of {@code turn}. */
  private void holds(
      UnaryOperator<Interval> operation,
      BiFunction<BigDecimal, MathContext, BigDecimal> truth,
      Supplier<BigDecimal> end,
      BigDecimal turn) {
    for (int k = 0; k < TRIES; k++) {
      Interval x = drawn(end);
      List<BigDecimal> values = new ArrayList<>();
      for (BigDecimal at : List.of(x.low(), x.high(), turn.max(x.low()).min(x.high()))) {
        int cancelled = 2 * Math.max(0, -DecimalText.exponent(at));
        values.add(truth.apply(at, new MathContext(x.digits() + 30 + cancelled)));
      }
      assertIsRange(operation.apply(x), values, x);
    }
  }

  private static BigDecimal log(BigDecimal x, MathContext mc) {
    int cancelled = Math.max(0, -DecimalText.exponent(x.subtract(ONE)));
    return BigDecimalMath.log(x, new MathContext(mc.getPrecision() + cancelled));
  }

  @Test
  void exponentials() {
    holds(Interval::exp, BigDecimalMath::exp, this::moderate, ZERO);
    holds(
        Interval::expm1, (x, mc) -> BigDecimalMath.exp(x, mc).subtract(ONE), this::moderate, ZERO);
    holds(Interval::cosh, BigDecimalMath::cosh, () -> any(-30, 2), ZERO);
  }

  @Test
  void logarithms() {
    Supplier<BigDecimal> aboveMinusOne = () -> positive().subtract(ONE);
    holds(Interval::log, IntervalTest::log, this::positive, ONE);
    holds(Interval::log1p, (x, mc) -> log(x.add(ONE), mc), aboveMinusOne, ZERO);
    holds(Interval::h, (x, mc) -> x.subtract(log(x.add(ONE), mc)), aboveMinusOne, ZERO);
    BigDecimal turn = BigDecimalMath.exp(ONE.negate(), TRUTH);
    holds(Interval::timesLog, (x, mc) -> x.multiply(log(x, mc)), this::positive, turn);
  }

  @Test
  void rootsAndPowers() {
    holds(Interval::sqrt, BigDecimalMath::sqrt, this::positive, ONE);
    holds(Interval::abs, (x, mc) -> x.abs(), this::moderate, ZERO);
    for (int k : new int[] {0, 1, 2, 3, 8, 101}) {
      holds(x -> x.pow(k), (x, mc) -> x.pow(k), () -> any(-50, 50), ZERO);
      holds(x -> x.pow(-k), (x, mc) -> ONE.divide(x.pow(k), mc), () -> positive().negate(), ZERO);
    }
    for (BigFraction p : List.of(new BigFraction(-3, 2), new BigFraction(700, 3))) {
      BigDecimal exponent =
          new BigDecimal(p.getNumerator()).divide(new BigDecimal(p.getDenominator()), TRUTH);
      holds(x -> x.pow(p), (x, mc) -> power(x, exponent), this::positive, ONE);
    }
  }

  private static BigDecimal power(BigDecimal x, BigDecimal p) {
    BigDecimal log = log(x, TRUTH).multiply(p, TRUTH);
    return BigDecimalMath.exp(log, new MathContext(140));
  }

  private void holdsAtCorners(
      BinaryOperator<Interval> operation,
      BinaryOperator<BigDecimal> truth,
      Supplier<BigDecimal> first,
      Supplier<BigDecimal> second) {
    for (int k = 0; k < TRIES; k++) {
      Interval a = drawn(first);
      Interval b = drawn(second);
      List<BigDecimal> values = new ArrayList<>();
      for (BigDecimal x : List.of(a.low(), a.high())) {
        values.addAll(List.of(truth.apply(x, b.low()), truth.apply(x, b.high())));
      }
      assertIsRange(operation.apply(a, b), values, List.of(a, b));
    }
  }

  @Test
  void arithmetic() {
    for (int decades : new int[] {1, 200}) {
      Supplier<BigDecimal> any = () -> any(-decades, decades);
      BinaryOperator<BigDecimal> divide = (x, y) -> x.divide(y, TRUTH);
      holdsAtCorners(Interval::plus, BigDecimal::add, any, any);
      holdsAtCorners(Interval::minus, BigDecimal::subtract, any, any);
      holdsAtCorners(Interval::times, BigDecimal::multiply, any, any);
      holdsAtCorners(Interval::over, divide, any, () -> any.get().abs());
      holdsAtCorners(Interval::over, divide, any, () -> any.get().abs().negate());
      holdsAtCorners(Interval::min, BigDecimal::min, any, any);
      holdsAtCorners(Interval::max, BigDecimal::max, any, any);
    }
    holdsAtCorners(Interval::pow, IntervalTest::power, this::positive, () -> any(-9, 0));
  }

  /** Takes arguments a hair to each side of one whose value is the short decimal {@code value}. */
  private void holdsBeside(UnaryOperator<Interval> rising, BigDecimal value, BigDecimal argument) {
    BigDecimal hair = argument.abs().scaleByPowerOfTen(-80);
    int digits = random.nextBoolean() ? 17 : random.nextInt(17, 40);
    assertThat(rising.apply(Interval.of(argument.subtract(hair), digits)).low()).isLessThan(value);
    assertThat(rising.apply(Interval.of(argument.add(hair), digits)).high()).isGreaterThan(value);
  }

  /** Guard digits hide an inner rounding in the wrong direction, except beside a short value. */
  @Test
  void valuesThatAreHardToRound() {
    MathContext mc = new MathContext(120);
    for (int k = 0; k < TRIES; k++) {
      BigDecimal v = any(-20, 20).abs();
      BigDecimal t = any(-9, 1);
      BigDecimal power = BigDecimalMath.exp(t, mc);
      holdsBeside(Interval::exp, v, log(v, mc));
      holdsBeside(Interval::expm1, v, log(v.add(ONE), mc));
      holdsBeside(Interval::log, t, power);
      BigDecimal far = any(4, 6);
      BigDecimal decades = far.divide(BigDecimalMath.log(BigDecimal.TEN, mc), mc);
      BigDecimal whole = new BigDecimal(decades.toBigInteger());
      BigDecimal leading = BigDecimalMath.pow(BigDecimal.TEN, decades.subtract(whole), mc);
      holdsBeside(Interval::log, far, leading.scaleByPowerOfTen(whole.intValue()));
      holdsBeside(Interval::log1p, t, power.subtract(ONE));
      holdsBeside(Interval::sqrt, v, v.pow(2));
      holdsBeside(
          x -> x.pow(7), v, BigDecimalMath.exp(log(v, mc).divide(BigDecimal.valueOf(7), mc), mc));
    }
  }

  @Test
  void aThousandDigits() {
    MathContext mc = new MathContext(1020);
    BigDecimal x = any(-1, 2).abs();
    assertIsRange(Interval.of(x, 1000).exp(), List.of(BigDecimalMath.exp(x, mc)), x);
    assertIsRange(Interval.of(x, 1000).log(), List.of(log(x, mc)), x);
  }

  /** Reads {@code a} or {@code a..b}, where {@code inf} is no end. */
  private static Interval interval(String text) {
    String[] ends = text.replace("inf", Interval.INFINITY.toString()).split("\\.\\.", -1);
    return new Interval(new BigDecimal(ends[0]), new BigDecimal(ends[ends.length - 1]), 5);
  }

  private static Interval apply(String x, String operation, String y) {
    return switch (operation) {
      case "+" -> interval(x).plus(interval(y));
      case "*" -> interval(x).times(interval(y));
      case "/" -> interval(x).over(interval(y));
      case "^" -> interval(x).pow(interval(y));
      case "exp" -> interval(x).exp();
      case "expm1" -> interval(x).expm1();
      case "cosh" -> interval(x).cosh();
      case "log" -> interval(x).log();
      case "log1p" -> interval(x).log1p();
      case "h" -> interval(x).h();
      case "xlog" -> interval(x).timesLog();
      case "sqrt" -> interval(x).sqrt();
      default -> throw new AssertionError(operation);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "0, exp, , 1",
    "0, expm1, , 0",
    "0, cosh, , 1",
    "1, log, , 0",
    "0, h, , 0",
    "0, xlog, , 0",
    "0..2.25, sqrt, , 0..1.5",
    "1.000000000001, sqrt, , 1..1.0001",
    "4, ^, 1.5, 8",
    "0, ^, 0, 1",
    "0, ^, 0.3, 0",
    "0..1, ^, 0.3, 0..1",
    "0..0.5, ^, 0..2, 0..1",
    "-2..3, ^, 2, 0..9",
    "1..1000, log, , 0..6.9078",
    "1e300, exp, , 1e1000000..inf",
    "-1e300, exp, , 0..1e-1000000",
    "1e6, exp, , 3.0332e434294..3.0333e434294",
    "-inf..inf, expm1, , -1..inf",
    "-inf..inf, cosh, , 1..inf",
    "1e-999999, exp, , 1..1.0001",
    "-1e-999999, expm1, , -1e-999999..-9.9999e-1000000",
    "1e-999999..inf, log, , -2.3026e6..inf",
    "1e-999999, expm1, , 1e-999999..1.0001e-999999",
    "1e-999999, log1p, , 9.9999e-1000000..1e-999999",
    "1e-1000000, *, 1, 1e-1000000",
    "1e999999, *, 10, 1e1000000..inf",
    "1e-400000, h, , 4.9999e-800001..5.0001e-800001",
    "0..inf, h, , 0..inf",
    "0..inf, xlog, , -0.36788..inf",
    "4..inf, sqrt, , 2..inf",
    "2..inf, ^, -1, 0..0.5",
    "1..inf, ^, 1e-9, 1..inf",
    "0..inf, *, -1e-1000000..0, -inf..0",
    "1..inf, /, 9e999999..inf, 0..inf",
    "-inf..0, +, 9e999999, -inf..9e999999",
    "1e600000, *, -1e600000, -inf..-1e1000000",
    "-1e-600000, *, 1e-600000, -1e-1000000..0",
    "2, ^, 1e50, 1e1000000..inf",
    "-2, ^, 2999999, -4.8525e903089..-4.8524e903089",
    "-1, ^, 1e50, 1",
    "-1, ^, 3000001, -1",
    "-2..1, ^, 99999999999, -inf..1",
    "1..2, ^, -99999999999, 0..1"
  })
  void exactAndFarResults(String x, String operation, String y, String expected) {
    Interval found = apply(x, operation, y);
    assertThat(found.low()).isEqualByComparingTo(interval(expected).low());
    assertThat(found.high()).isEqualByComparingTo(interval(expected).high());
    assertThat(found.isBounded()).isEqualTo(!expected.contains("inf"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, /, 0, true",
    "1, /, 0..1, false",
    "1, /, -1..0, false",
    "-1..0, log, , true",
    "0..1, log, , false",
    "-1, log1p, , true",
    "-1..0, h, , false",
    "-2..-1, sqrt, , true",
    "-1..0, sqrt, , false",
    "-1..0, xlog, , false",
    "0, ^, -1, true",
    "0, ^, -0.3, true",
    "0, ^, -0.3..0, false",
    "0..1, ^, -0.3, false",
    "-8, ^, 0.3..0.4, true",
    "-8, ^, -2.9..-2.1, true",
    "-8, ^, 2..2.1, false",
    "-8, ^, 0.9..1, false",
    "-8, ^, 1..inf, false",
    "-8, ^, -0.1..0.1, false",
    "-8..0, ^, 0.3, false"
  })
  void whatHasNoValueIsRefused(String x, String operation, String y, boolean isCertain) {
    assertThatThrownBy(() -> apply(x, operation, y))
        .isInstanceOfSatisfying(
            UndefinedException.class, e -> assertThat(e.isCertain()).isEqualTo(isCertain));
  }

  @Test
  void endsMustNotCross() {
    assertThatThrownBy(() -> interval("2..1")).hasMessageContaining("is empty");
    assertThat(interval("1.23456..3").width()).isEqualByComparingTo("1.7655");
    assertThat(interval("-inf..3").width()).isEqualByComparingTo(Interval.INFINITY);
  }
}

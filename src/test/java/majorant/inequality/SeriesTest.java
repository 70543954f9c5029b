package majorant.inequality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import majorant.internal.Build;
import majorant.internal.Exact;
import majorant.internal.Vectors;
import org.junit.jupiter.api.Test;

class SeriesTest {
  /** The definitions cancel by up to twice the 2·2⁷⁰ between the entries of a test series. */
  private static final MathContext DIGITS = new MathContext(140);

  /** Holds each class to the error bound in its Javadoc. */
  @Test
  void theStatedErrorBoundsHold() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(200); k++) {
      double[] z = series(random);
      int n = z.length;
      BigDecimal count = BigDecimal.valueOf(n);
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal squares = BigDecimal.ZERO;
      for (double value : z) {
        sum = sum.add(Exact.of(value));
        squares = squares.add(Exact.of(value).pow(2));
      }
      BigDecimal mean = sum.divide(count, DIGITS);
      BigDecimal sd = sqrt(squares.multiply(count).subtract(sum.pow(2))).divide(count, DIGITS);
      assertThat(Exact.ulps(Moments.of(z).mean(), mean)).isLessThanOrEqualTo(2);
      assertThat(Exact.ulps(Moments.of(z).sd(), sd)).isLessThanOrEqualTo(4 + 2 * Math.sqrt(n));

      BigDecimal far = sd.multiply(sqrt(BigDecimal.valueOf(n - 1)));
      BigDecimal near = far.divide(BigDecimal.valueOf(n - 1), DIGITS);
      double min = Vectors.min(z);
      double max = Arrays.stream(z).max().orElseThrow();
      Bounds bounds = Bounds.of(z);
      assertBound(bounds.minLower(), mean.subtract(far), min, z);
      assertBound(bounds.minUpper(), mean.subtract(near), min, z);
      assertBound(bounds.maxLower(), mean.add(near), max, z);
      assertBound(bounds.maxUpper(), mean.add(far), max, z);
      assertThat(min).isBetween(bounds.minLower(), bounds.minUpper());
      assertThat(max).isBetween(bounds.maxLower(), bounds.maxUpper());
    }
  }

  private static double[] series(Random random) {
    double base = Exact.spread(random, 200);
    int shape = random.nextInt(3);
    return Vectors.of(
        random.nextInt(2, 12),
        i ->
            switch (shape) {
              case 0 -> base * Exact.spread(random, 2);
              case 1 -> base * Exact.spread(random, 70);
              default -> base + random.nextInt(3) * Math.ulp(base);
            });
  }

  private static BigDecimal sqrt(BigDecimal value) {
    return BigDecimalMath.sqrt(value.round(DIGITS), DIGITS);
  }

  private static void assertBound(double got, BigDecimal exact, double entry, double[] z) {
    double distance = Math.abs(exact.subtract(Exact.of(entry)).doubleValue());
    assertThat(Math.abs(Exact.of(got).subtract(exact).doubleValue()))
        .as(Arrays.toString(z))
        .isLessThanOrEqualTo((16 + 8 * Math.sqrt(z.length)) * 0x1p-53 * distance + Math.ulp(got));
  }

  @Test
  void tiesHaveTheirOwnMeanAndNoSpread() {
    for (double value : new double[] {0.1, -0.1, 0, Double.MAX_VALUE, Double.MIN_VALUE}) {
      Moments moments = Moments.of(value, value, value);
      assertThat(moments.n()).isEqualTo(3);
      assertThat(moments.mean()).isEqualTo(value);
      assertThat(moments.sd()).isZero();
      assertThat(Bounds.of(value, value, value)).isEqualTo(new Bounds(value, value, value, value));
    }
  }

  @Test
  void aBoundThatIsAttainedIsExact() {
    assertThat(Bounds.of(1e300, 1e-300, 1e-300).minUpper()).isEqualTo(1e-300);
    assertThat(Bounds.of(1e300, 1e-300, 1e-300).maxUpper()).isEqualTo(1e300);
    assertThat(Bounds.of(1e-300, 1e300, 1e300).minLower()).isEqualTo(1e-300);
    assertThat(Bounds.of(-1e308, 1e308)).isEqualTo(new Bounds(-1e308, -1e308, 1e308, 1e308));
  }

  @Test
  void aBoundFarAboveANegativeMinimumKeepsItsDigits() {
    double[] z = new double[3000];
    z[0] = -1;
    assertThat(Bounds.of(z).minUpper()).isCloseTo(-2.0 / 3000, withinPercentage(5e-14));
    Arrays.fill(z, 1, 3000, 0x1p-10);
    assertThat(Bounds.of(z).minUpper())
        .isCloseTo((2998 * 0x1p-10 - 2) / 3000, withinPercentage(1e-13));
  }

  @Test
  void theLogBoundsOfTheorem21() {
    // z̄ = 4, σ = √(2/3).
    double near = Math.sqrt(1 / 3.0);
    LogBounds bounds = LogBounds.of(3, 4, 5);
    assertThat(bounds.lower())
        .isCloseTo(2 * Math.log(4 + near) + Math.log(4 - 2 * near), within(1e-14));
    assertThat(bounds.upper())
        .isCloseTo(Math.log(4 + 2 * near) + 2 * Math.log(4 - near), within(1e-14));
  }

  @Test
  void theLowerLogBoundMayNotExist() {
    assertThat(LogBounds.of(1, 1, 10).lower()).isInfinite().isNegative();
    assertThat(LogBounds.of(1, 1, 4).lower()).isLessThan(-30);
  }

  @Test
  void theUpperLogBoundIsFiniteWhereItsArgumentsAreNot() {
    assertThat(LogBounds.of(1, 1e-300, 1e-300).upper())
        .isCloseTo(2 * Math.log(1e-300), withinPercentage(1e-13));
    assertThat(Bounds.of(1, 1.7e308, 1.7e308).maxUpper()).isInfinite();
    assertThat(LogBounds.of(1, 1.7e308, 1.7e308).upper())
        .isCloseTo(3 * Math.log(1.7e308) + Math.log(4 / 27.0), withinPercentage(1e-13));
  }

  @Test
  void badInputIsNamed() {
    assertThatIllegalArgumentException().isThrownBy(Moments::of).withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bounds.of(1))
        .withMessageContaining("at least two");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Moments.of(1, Double.NaN))
        .withMessageContaining("z[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LogBounds.of(0, 1))
        .withMessageContaining("z[0]");
  }
}

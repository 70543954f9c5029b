package majorant.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideTest {
  private static double sum(double... terms) {
    return Wide.sum(terms.length, i -> Wide.of(terms[i])).toDouble();
  }

  @Test
  void roundsAsDoublesDoInsideTheirRange() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(1000); k++) {
      double a = Exact.spread(random, 70);
      double b = Exact.spread(random, 70);
      assertThat(Wide.of(a).plus(Wide.of(b)).toDouble()).isEqualTo(a + b);
      assertThat(Wide.of(a).minus(Wide.of(b)).toDouble()).isEqualTo(a - b);
      assertThat(Wide.of(a).times(b).toDouble()).isEqualTo(a * b);
      assertThat(Wide.of(a).over(b).toDouble()).isEqualTo(a / b);
      assertThat(Wide.of(Math.abs(a)).sqrt().toDouble()).isEqualTo(Math.sqrt(Math.abs(a)));
    }
  }

  @Test
  void squaresSurviveAtBothEndsOfTheRange() {
    for (double value : new double[] {Double.MAX_VALUE, 3e-200, 5 * Double.MIN_VALUE}) {
      assertThat(Wide.of(value).squared().sqrt().toDouble()).isEqualTo(value);
      assertThat(Wide.of(value).squared().log())
          .isCloseTo(2 * Math.log(value), withinPercentage(1e-13));
    }
  }

  @Test
  void aSumIsCorrectlyRounded() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(300); k++) {
      int octaves = k % 2 == 0 ? 3 : 900;
      double[] terms = Vectors.of(random.nextInt(8), i -> Exact.spread(random, octaves));
      BigDecimal exact =
          Arrays.stream(terms).mapToObj(Exact::of).reduce(BigDecimal.ZERO, BigDecimal::add);
      assertThat(sum(terms)).isEqualTo(exact.doubleValue());
    }
  }

  @Test
  void aFarTermBreaksATie() {
    assertThat(sum(1, 0x1p-53)).isEqualTo(1);
    assertThat(sum(1, 0x1p-53, 1e-300)).isEqualTo(Math.nextUp(1.0));
    assertThat(sum(-1, -0x1p-53, -1e-300)).isEqualTo(Math.nextDown(-1.0));
  }

  @Test
  void aSumNeitherOverflowsNorCancels() {
    assertThat(sum(1e308, 1e308, 1e-300, -1e308, -1e308)).isEqualTo(1e-300);
    assertThat(sum(0.1, -0.1)).isZero();
  }
}

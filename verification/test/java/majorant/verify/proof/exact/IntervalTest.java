package majorant.verify.proof.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;

/** Few digits make a rounding in the wrong direction show at once. */
class IntervalTest {
  private static final MathContext TRUTH = new MathContext(90);
  private final Random random = Build.random();

  private BigDecimal any(int decades) {
    return BigDecimal.valueOf(random.nextGaussian())
        .scaleByPowerOfTen(random.nextInt(-decades, decades + 1));
  }

  private static void assertHolds(Interval interval, BigDecimal truth, BigDecimal scale) {
    assertThat(truth).isBetween(interval.low(), interval.high());
    assertThat(interval.width())
        .isLessThanOrEqualTo(scale.abs().scaleByPowerOfTen(3 - interval.digits()));
  }

  @Test
  void theExponentialAndTheLogarithmHoldTheirValuesTightly() {
    for (int k = 0; k < 200; k++) {
      int digits = random.nextInt(5, 70);
      BigDecimal x = any(2);
      BigDecimal exp = BigDecimalMath.exp(x, TRUTH);
      assertHolds(Interval.of(x, digits).exp(), exp, exp);
      BigDecimal positive = any(30).abs();
      BigDecimal log = BigDecimalMath.log(positive, TRUTH);
      assertHolds(Interval.of(positive, digits).log(), log, log.abs().add(BigDecimal.ONE));
    }
  }

  @Test
  void arithmeticHoldsTheResultAtEveryCorner() {
    for (int k = 0; k < 500; k++) {
      BigDecimal[] v = ExactVectors.of(4, i -> any(1));
      Interval a = new Interval(v[0].min(v[1]), v[0].max(v[1]), 3);
      Interval b = new Interval(v[2].min(v[3]), v[2].max(v[3]), 3);
      BigDecimal x = v[k % 2];
      BigDecimal y = v[2 + k / 2 % 2];
      assertThat(x.multiply(y)).isBetween(a.times(b).low(), a.times(b).high());
      assertThat(x.subtract(y)).isBetween(a.minus(b).low(), a.minus(b).high());
      assertThat(x.divide(y.abs(), TRUTH)).isBetween(a.over(y.abs()).low(), a.over(y.abs()).high());
    }
  }

  @Test
  void aFarExponentIsBoundedOrRefused() {
    Interval tiny = Interval.of(new BigDecimal("-1e300"), 20).exp();
    assertThat(tiny.low()).isZero();
    assertThat(tiny.high()).isPositive().isLessThan(new BigDecimal("1e-400000"));
    assertThatThrownBy(() -> Interval.of(new BigDecimal("1e300"), 20).exp())
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Interval.of(BigDecimal.ZERO, 20).log())
        .isInstanceOf(ArithmeticException.class);
  }
}

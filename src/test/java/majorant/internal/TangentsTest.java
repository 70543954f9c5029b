package majorant.internal;

import static ch.obermuhlner.math.big.BigDecimalMath.exp;
import static ch.obermuhlner.math.big.BigDecimalMath.log;
import static java.math.BigDecimal.ONE;
import static majorant.internal.Exact.DIGITS;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TangentsTest {
  /** At |u| = ½ the closed forms cancel by a factor of about 6, on top of a few roundings. */
  private static final double ULPS = 12;

  @ParameterizedTest
  @ValueSource(doubles = {-0.999999, -0.5, -0.4999, -0.1, -1e-9, 1e-17, 1e-3, 0.4999, 0.5, 3, 400})
  void eachKeepsItsDigits(double value) {
    BigDecimal u = Exact.of(value);
    BigDecimal log = log(ONE.add(u), DIGITS);
    assertThat(Exact.ulps(Tangents.log(value), u.subtract(log))).isLessThan(ULPS);
    assertThat(Exact.ulps(Tangents.entropy(value), ONE.add(u).multiply(log).subtract(u)))
        .isLessThan(ULPS);
    assertThat(Exact.ulps(Tangents.exp(value), exp(u, DIGITS).subtract(ONE).subtract(u)))
        .isLessThan(ULPS);
  }

  @Test
  void theEndsOfTheDomain() {
    assertThat(Tangents.log(0)).isZero();
    assertThat(Tangents.log(-1)).isInfinite().isPositive();
    assertThat(Tangents.log(Double.POSITIVE_INFINITY)).isInfinite().isPositive();
    assertThat(Tangents.entropy(-1)).isOne();
    assertThat(Tangents.entropy(-1.5)).isInfinite().isPositive();
  }
}

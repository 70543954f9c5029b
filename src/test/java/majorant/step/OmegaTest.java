package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Random;
import majorant.internal.Build;
import majorant.internal.Exact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmegaTest {
  @ParameterizedTest
  @CsvSource({
    // The printed formula's failures.
    "3, 1e-17, 1, -1, 0.3333333333333333",
    "3, 1e-12, 1, -1, 0.33333333333244447",
    "3, -1, 1e-17, -1, 0.6666666666666666",
    "3, -1, 1e-12, -1, 0.6666666666668889",
    "3, 1e-200, 1, -1, 0.3333333333333333",
    // Roots at which 1 + t alpha and 1 + t beta are simple: n eta = (n-1) alpha/(1 + t alpha) + ...
    "5, 0, 1, -1, 0.6",
    "4, 0.6875, 3, 1, 1",
    "4, -1.1875, 3, -0.875, 1",
    "2, 1, 3, 0, 0.16666666666666666",
    "4, -3, -1, -1, 0.6666666666666666",
    "3, 1e300, 4e300, 4e300, 7.5e-301",
  })
  void theRoot(int n, double eta, double alpha, double beta, double t) {
    assertThat(new Omega(n, eta, alpha, beta).root()).isCloseTo(t, within(4 * Math.ulp(t)));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1, 2, -1, 0",
    "3, 2, 2, -1, 0",
    "2, 0, 0, 0, 0",
    "2, -1, 2, 1, Infinity",
    "2, 0, 2, 0, Infinity",
    "2, -1, 0, 0, Infinity",
    "2, -1, 0, -1e-320, Infinity"
  })
  void noRoot(int n, double eta, double alpha, double beta, double t) {
    assertThat(new Omega(n, eta, alpha, beta).root()).isEqualTo(t);
  }

  @Test
  void aRootWithinRoundingOfThePoleStaysBeforeIt() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(300); k++) {
      double beta = -Math.abs(Exact.spread(random, 500));
      for (double t :
          new double[] {
            new Omega(3, 1e40 * beta, 0, beta).root(), new Omega2(3, 1e40 * beta, 0, -beta).root()
          }) {
        assertThat(t * beta).isGreaterThan(-1).isLessThan(0x1p-49 - 1);
      }
    }
  }

  @Test
  void theValues() {
    assertThat(new Omega(3, 2, 3, -1.5).value(0.5))
        .isCloseTo(3 - 2 * Math.log(2.5) - Math.log(0.25), within(1e-15));
    assertThat(new Omega(3, 2, -2, -2).value(0.5)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(new Omega(3, 2, 3, -2).value(0.75)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(new Omega2(3, 2, 0.25, 1.5).value(0.5))
        .isCloseTo(3 - (1.5 + 0.75) * 0.5 - Math.log(0.25), within(1e-15));
    assertThat(new Omega2(3, 2, 0.25, 2).value(0.5)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void theSecondRootIsWithinItsStatedBound() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(200); k++) {
      int n = random.nextInt(1, 1_000_000);
      double eta = -Math.abs(Exact.spread(random, 1000));
      double mean = k % 2 == 0 ? eta * random.nextDouble() : Math.abs(Exact.spread(random, 1000));
      double norm = Math.abs(Exact.spread(random, 1000));
      BigDecimal descent = Exact.of(mean).subtract(Exact.of(eta)).multiply(Exact.of(n));
      BigDecimal exact =
          descent.divide(descent.add(Exact.of(norm)).multiply(Exact.of(norm)), Exact.DIGITS);
      assertThat(Exact.ulps(new Omega2(n, eta, mean, norm).root(), exact)).isLessThanOrEqualTo(6);
    }
  }

  @Test
  void theSecondRootAtItsEnds() {
    assertThat(new Omega2(1, 1, 1, 1).root()).isZero();
    assertThat(new Omega2(2, -1, 0, 0).root()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(new Omega2(2, -1, 0, -0.0).root()).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void theCoefficients() {
    assertThat(Coefficients.of(1, -4, 1)).isEqualTo(new Coefficients(1, -4, 0.25));
    assertThat(Coefficients.of(1, 0).limit()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Coefficients.of(1, -1e-20).limit()).isEqualTo(1e20);
    // β = −(5/3)·1.5e308 is no double, but T is one.
    assertThat(Coefficients.of(-1.5e308, -1.5e308, 1.5e308).limit())
        .isCloseTo(4e-309, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 1, 0",
    "2, NaN, 1, 0",
    "2, 0, 0, 1",
    "2, 0, Infinity, 0",
    "2, 0, 1, -Infinity"
  })
  void omegaHasADomain(int n, double eta, double alpha, double beta) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Omega(n, eta, alpha, beta))
        .withMessageContaining("eta = " + eta);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 1", "2, NaN, 0, 1", "2, 0, NaN, 1", "2, 0, 0, -1", "2, 0, 0, Infinity"})
  void omega2HasADomain(int n, double eta, double mean, double norm) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Omega2(n, eta, mean, norm))
        .withMessageContaining("norm = " + norm);
  }
}

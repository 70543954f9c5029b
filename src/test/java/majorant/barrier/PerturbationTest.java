package majorant.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import majorant.internal.Exact;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerturbationTest {
  private static double[] of(double... values) {
    return values;
  }

  @Test
  void phiIsGPlusPsi() {
    assertThat(Perturbation.phi(Linear.of(2, 3), of(2, 1), of(1, 1)))
        .isEqualTo(5 + 2 * Math.log(2));
    assertThat(Perturbation.phi(Linear.of(1, 7, 2), of(3, 0, 2), of(0.5, 0, 8)))
        .isCloseTo(16.5 + 3 * Math.log(6) + 2 * Math.log(0.25), within(1e-14));
  }

  @Test
  void aZeroWeightAddsNothing() {
    assertThat(Perturbation.psi(of(0, 0), of(0, 1))).isZero();
    assertThat(Perturbation.psi(of(0, 2), of(0, 1))).isEqualTo(2 * Math.log(2));
  }

  @Test
  void outsideTheDomainBothAreInfinite() {
    assertThat(Perturbation.psi(of(0), of(-1))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Perturbation.phi(Entropy.of(1), of(1), of(-1))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Perturbation.psi(of(-1), of(1))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Perturbation.psi(of(1), of(0))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Perturbation.phi(Linear.of(1), of(0), of(-1))).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource({
    "3.0000000001, 3",
    "3, 0.7",
    "1e-300, 1e300",
    "1e300, 1e-300",
    "1e-160, 3e160",
    "7e300, 1e300"
  })
  void theLogarithmOfARatioKeepsItsDigits(double r, double x) {
    BigDecimal exact =
        BigDecimalMath.log(Exact.of(r).divide(Exact.of(x), Exact.DIGITS), Exact.DIGITS);
    assertThat(Exact.ulps(Perturbation.logRatio(r, x), exact)).isLessThan(3);
  }

  @Test
  void aVectorOfTheWrongSizeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Perturbation.psi(of(1), of(1, 1)))
        .withMessageStartingWith("r has 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Perturbation.phi(Linear.of(1), of(1, 1), of(1, 1)))
        .withMessageStartingWith("x has 2");
  }
}

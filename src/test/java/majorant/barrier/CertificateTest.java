package majorant.barrier;

import static majorant.barrier.Problems.onASegment;
import static org.assertj.core.api.Assertions.assertThat;

import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import org.junit.jupiter.api.Test;

class CertificateTest {
  private static double gap(Problem problem, double u, double... x) {
    return Certificate.of(problem, x, new double[] {u}).gap();
  }

  @Test
  void theGapIsTheComplementarityPlusThePriceOfTheResidual() {
    // v = (1, 5).
    assertThat(gap(onASegment(3, 7), -2, 1.5, 0.5)).isEqualTo(4);
    assertThat(gap(onASegment(3, 7), -2, 1.5, 0.25)).isEqualTo(2.75 + 0.5);
  }

  @Test
  void aNegativeMultiplierProvesNothingUnlessItIsARoundedZero() {
    // v₁ = 3 + u, whose terms have the size 6.
    assertThat(gap(onASegment(3, 7), -3 - 5 * 0x1p-48, 1.5, 0.5)).isFinite();
    assertThat(gap(onASegment(3, 7), -3 - 7 * 0x1p-48, 1.5, 0.5)).isInfinite();
    assertThat(gap(onASegment(0, 7), 0, 1.5, 0.5)).isEqualTo(3.5);
  }

  @Test
  void theTermsOfAQuadraticCountTowardRounding() {
    Problem problem = onASegment(Quadratic.of(Matrix.diagonal(8, 8), new double[] {-8, -8}, 0));
    assertThat(gap(problem, -7 * 0x1p-48, 1, 1)).isFinite();
    assertThat(gap(problem, -9 * 0x1p-48, 1, 1)).isInfinite();
  }
}

package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import majorant.inequality.Bounds;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import org.junit.jupiter.api.Test;

class PaperStepTest {
  /** Returns the line at x = e for the linear g whose Newton direction there is y. */
  private static Line line(double[] r, double... y) {
    int n = y.length;
    return Line.of(Linear.of(Vectors.of(n, i -> r[i] * (1 - y[i]))), Vectors.of(n, i -> 1), r, y);
  }

  private static void assertNoStep(Line line, String reason) {
    assertThatThrownBy(() -> Rule.PAPER.step(line))
        .isInstanceOf(NoStepException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theStepIsTheRootOfOmegaWithEtaOverRho() {
    double[] r = {3, 3.25, 3.5};
    double[] y = {-2, 0.5, 3};
    double eta = Vectors.sum(3, i -> r[i] * (1 - y[i]) * y[i]) / (3 * Bounds.of(r).minLower());
    Coefficients c = Coefficients.of(y);
    assertThat(Rule.PAPER.step(line(r, y)))
        .isCloseTo(new Omega(3, eta, c.alpha(), c.beta()).root(), within(1e-14));
  }

  @Test
  void aLargeUniformRDoesNotOvershoot() {
    assertThat(Rule.PAPER.step(line(new double[] {100, 100}, 0.1, -0.1)))
        .isCloseTo(0.990195, within(1e-6));
  }

  @Test
  void anUnboundedLineHasAnInfiniteStep() {
    assertThat(Rule.PAPER.step(line(new double[] {1, 1}, 2, 3)))
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void eachFailureNamesItsClaim() {
    assertNoStep(line(new double[] {1}, -1), "two variables");
    assertNoStep(line(new double[] {1, 1, 4}, 1, -1, 0), "rho-positive");
    assertNoStep(line(new double[] {1, 1, 10}, 1, -1, 0), "rho-positive");
    assertNoStep(line(new double[] {1, 2}, -1 / 6., 1 / 6.), "theta1-descends");
    assertNoStep(line(new double[] {1, 1}, 0, 0), "theta1-descends");
    assertNoStep(line(new double[] {1, 2}, 1 / 3., -1 / 3.), "t = 1.8541");
  }
}

package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import majorant.inequality.Bounds;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.Objective;
import org.junit.jupiter.api.Test;

class ThetaTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] ONES = {1, 1};
  private static final Objective G = Entropy.of(1, 5, 2);
  private static final double[] X = {2, 0.5, 4};
  private static final double[] R = {3, 4, 4.5};
  private static final double[] D = {-1, 0.75, -1};
  private static final double[] Y = {-0.5, 1.5, -0.25};

  @Test
  void eachFunctionIsAsPrinted() {
    double t = 0.4;
    double rho = Bounds.of(R).minLower();
    double change = (G.value(Vectors.along(X, t, D)) - G.value(X)) / rho;
    Coefficients c = Coefficients.of(Y);
    double norm = Math.sqrt(Vectors.dot(Y, Y));

    Theta at = Theta.of(G, X, R, D, t);

    assertThat(new double[] {at.theta(), at.theta1(), at.theta2(), at.theta3()})
        .containsExactly(
            new double[] {
              change - Vectors.sum(3, i -> R[i] * Math.log(1 + t * Y[i])) / rho,
              change - Vectors.sum(3, i -> Math.log(1 + t * Y[i])),
              change - 2 * Math.log(1 + t * c.alpha()) - Math.log(1 + t * c.beta()),
              change - (norm + Vectors.sum(Y)) * t - Math.log(1 - t * norm)
            },
            within(1e-14));
  }

  @Test
  void thetaCanLieAboveTheta1() {
    Theta at =
        Theta.of(Linear.of(0, 3), ONES, new double[] {1, 2}, new double[] {2 / 3., -2 / 3.}, 0.5);
    assertThat(at.theta()).isCloseTo(-0.476751856235, within(1e-12));
    assertThat(at.theta1()).isCloseTo(-0.882216964344, within(1e-12));
  }

  @Test
  void aShortStepKeepsItsDigits() {
    assertThat(Theta.of(Linear.of(0, 2), ONES, ONES, new double[] {1, -1}, 1e-30).theta3())
        .isCloseTo(-2e-30, withinPercentage(1e-12));
  }

  @Test
  void eachIsInfiniteOutsideItsOwnDomain() {
    Theta between = Theta.of(G, X, R, D, 1.5);
    assertThat(between.theta()).isFinite();
    assertThat(between.theta2()).isEqualTo(INFINITY);
    assertThat(between.theta3()).isEqualTo(INFINITY);
    assertThat(Theta.of(G, X, R, D, 2.5))
        .isEqualTo(new Theta(INFINITY, INFINITY, INFINITY, INFINITY));
  }

  @Test
  void rhoMustBePositive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Theta.of(G, X, new double[] {1, 1, 4}, D, 0.1))
        .withMessageContaining("rho");
  }
}

package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Remainder;
import org.junit.jupiter.api.Test;

/** θ₀ along a line, and the secant step on it. */
class LineTest {
  private static final double[] ONES = {1, 1};
  private static final double[] X = {2, 0.5, 4};
  private static final double[] R = {3, 0.25, 5};
  private static final double[] D = {-0.5, 0.75, -1.5};

  /** Returns the quadratic with Hessian hI whose Newton direction at X is D. */
  private static Objective quadratic(double h) {
    double[] q = Vectors.of(3, i -> R[i] / X[i] * (1 - D[i] / X[i]) - h * (X[i] + D[i]));
    return Quadratic.of(Matrix.diagonal(h, h, h), q, 0);
  }

  private static double phi(Objective g, double t) {
    double[] x = Vectors.along(X, t, D);
    return g.value(x) - Vectors.sum(3, i -> R[i] * Math.log(x[i]));
  }

  @Test
  void theLineFollowsTheBarrierFunction() {
    Objective g = quadratic(3);
    Line line = Line.of(g, X, R, D);
    assertThat(line.value(0.7)).isCloseTo(phi(g, 0.7) - phi(g, 0), within(1e-13));
    assertThat(line.slope(0.7))
        .isCloseTo((phi(g, 0.7 + 1e-5) - phi(g, 0.7 - 1e-5)) / 2e-5, within(1e-8));
    assertThat(line.slope(0)).isEqualTo(-line.decrement());
    assertThat(line.value(3)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(line.longestStep()).isLessThan(8 / 3.0).isCloseTo(8 / 3.0, within(1e-14));
  }

  @Test
  void anyDescentDirectionHasALineWithItsOwnSlope() {
    Objective g = quadratic(3);
    Remainder remainder = g.remainder(X, D);
    Line newton = Line.of(g, X, R, D);
    assertThat(Line.of(newton.decrement() + 2, remainder, g.degree(), R, newton.y).value(0.5))
        .isCloseTo(newton.value(0.5) - 1, within(1e-13));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Line.of(1, remainder, g.degree(), R, ONES))
        .withMessageStartingWith("y has 2");
  }

  @Test
  void aDirectionThatNeverShrinksXHasNoLongestStep() {
    assertThat(Line.of(Linear.of(1, 1), ONES, ONES, new double[] {0, 1}).longestStep())
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void aVectorOfTheWrongSizeIsNamed() {
    Objective g = quadratic(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Line.of(g, ONES, ONES, ONES))
        .withMessageStartingWith("x has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Line.of(g, X, ONES, D))
        .withMessageStartingWith("r has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Line.of(g, X, R, ONES))
        .withMessageStartingWith("d has 2");
  }

  @Test
  void forALinearObjectiveEachRuleTakesItsOwnRoot() {
    Line line = Line.of(Linear.of(quadratic(0).gradient(X)), X, R, D);
    double descent = line.decrement();
    assertThat(Rule.SHARP.step(line)).isEqualTo(TwoLogarithms.sharp(R, line.y).root(descent));
    assertThat(Rule.WEIGHTED.step(line)).isEqualTo(TwoLogarithms.weighted(R, line.y).root(descent));
    assertThat(Rule.ONE_LOG.step(line)).isEqualTo(OneLogarithm.of(R, line.y).root(descent));
  }

  @Test
  void theSecantStepEarnsMostOfTheBestDecrease() {
    for (double h : new double[] {1e-3, 0.3, 3, 1e3}) {
      Line line = Line.of(quadratic(h), X, R, D);
      double best = line.value(Rule.EXACT.step(line));
      assertThat(line.value(Rule.SHARP.step(line)) / best).as("h = %s", h).isBetween(0.9, 1.0);
    }
  }

  @Test
  void rulesAreFoundByTheirNames() {
    assertThat(Rule.named("One-Log")).isEqualTo(Rule.ONE_LOG);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rule.named("one_log"))
        .withMessageContaining("sharp, weighted, one-log");
  }
}

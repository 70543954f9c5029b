package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.newton.NewtonSystem;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LineSearchTest {
  private static final List<Line> LINES = lines();

  /** Newton lines of each kind of objective, with weights that spread over up to twelve decades. */
  private static List<Line> lines() {
    Random random = Build.random();
    return Stream.iterate(0, k -> k + 1).limit(600).map(k -> line(random, k)).toList();
  }

  private static Line line(Random random, int k) {
    int n = 2 + random.nextInt(8);
    double spread = 3 * (k / 4 % 3);
    double size = Math.exp(4 * random.nextGaussian());
    double[] x = Vectors.of(n, i -> Math.exp(2 * random.nextGaussian()));
    double[] r = Vectors.of(n, i -> Math.pow(10, spread * random.nextDouble(-1, 1)));
    double[] q = Vectors.of(n, i -> size * random.nextGaussian());
    Objective g =
        switch (k % 4) {
          case 0 -> Linear.of(q);
          case 1 -> Quadratic.of(Matrix.diagonal(x), q, 0);
          case 2 -> Sum.of(Entropy.of(r), Linear.of(q));
          default -> LogSumExp.of(Matrix.diagonal(q), new double[n]);
        };
    Matrix b = Matrix.of(Vectors.of(n, i -> 1));
    return Line.of(g, x, r, NewtonSystem.of(Problem.of(g, b, b.times(x), x)).direction(x, r).d());
  }

  /** On x₁ + x₂ = 2 with g = 2s·x₂ and r = (1, 1), θ₀(t) = −2s²t − ln(1 − s²t²). */
  private static Line symmetric(double s) {
    double[] ones = {1, 1};
    return Line.of(Linear.of(0, 2 * s), ones, ones, new double[] {s, -s});
  }

  private static boolean atBoundary(Line line, double t) {
    return t == 0.9 * line.longestStep();
  }

  @ParameterizedTest
  @EnumSource(names = {"ARMIJO", "WOLFE", "FIBONACCI", "EXACT"})
  void eachStepIsFeasibleAndDescends(Rule rule) {
    for (Line line : LINES) {
      double t = rule.step(line);
      assertThat(t).isPositive().isLessThanOrEqualTo(line.longestStep());
      assertThat(line.value(t)).isNegative();
    }
  }

  @Test
  void armijoMeetsBothOfGoldsteinsConditions() {
    for (Line line : LINES) {
      double t = Rule.ARMIJO.step(line);
      assertThat(line.value(t) / t / -line.decrement())
          .isBetween(0.4, atBoundary(line, t) ? 1 : 0.6);
    }
  }

  @Test
  void wolfeFlattensTheSlope() {
    for (Line line : LINES) {
      double t = Rule.WOLFE.step(line);
      assertThat(line.slope(t) / line.decrement()).isBetween(atBoundary(line, t) ? -1 : -0.1, 0.1);
    }
  }

  @Test
  void fibonacciEndsWithinOneCellOfTheMinimiser() {
    for (Line line : LINES) {
      Bracket bracket = Bracket.of(line);
      double cell = (bracket.high() - bracket.low()) / 13;
      assertThat(Rule.FIBONACCI.step(line)).isCloseTo(Rule.EXACT.step(line), within(1.001 * cell));
    }
  }

  @Test
  void theSlopeChangesSignAtTheExactStep() {
    for (Line line : LINES) {
      double t = Rule.EXACT.step(line);
      assertThat(line.slope(t * (1 - 1e-6))).isNegative();
      if (t * (1 + 1e-6) < line.longestStep()) {
        assertThat(line.slope(t * (1 + 1e-6))).isPositive();
      }
    }
  }

  @Test
  void theExactStepMatchesAClosedForm() {
    for (double s : new double[] {1e-9, 0.3, 1, 50, 1e9}) {
      double expected = 2 / (1 + Math.sqrt(1 + 4 * s * s));
      assertThat(Rule.EXACT.step(symmetric(s))).isCloseTo(expected, within(1e-9 * expected));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ARMIJO", "WOLFE"})
  void nearTheCentreTheFullStepIsTaken(Rule rule) {
    assertThat(rule.step(symmetric(0.01))).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"ARMIJO", "WOLFE", "FIBONACCI", "EXACT"})
  void aLineThatFallsWithoutEndGivesInfinity(Rule rule) {
    double[] ones = {1, 1};
    assertThat(rule.step(Line.of(Linear.of(-9, -9), ones, ones, new double[] {10, 10})))
        .isInfinite();
  }

  @Test
  void theExactStepDoesNotDependOnTheUnitOfG() {
    // θ₀′(t) = 2r(ts²/(1 − t²s²) − s²) is 0 at t = 2(√2 − 1) for s = ½.
    for (double r : new double[] {1e-200, 1, 1e200}) {
      Line line =
          Line.of(
              Linear.of(r / 2, 3 * r / 2),
              new double[] {1, 1},
              new double[] {r, r},
              new double[] {0.5, -0.5});
      assertThat(Rule.EXACT.step(line)).isCloseTo(2 * (Math.sqrt(2) - 1), within(1e-9));
    }
  }
}

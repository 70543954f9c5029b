package majorant.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.internal.Hessian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The system (7), on a problem built around a known solution. */
class DirectionTest {
  private static final Matrix Q =
      Matrix.of(new double[][] {{2, 1, 0, 0}, {1, 3, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0.5}});
  private static final Matrix B = Matrix.of(new double[][] {{1, 2, 0, 1}, {0, 3, 1, -2}});
  private static final double[] X = {2, 0.5, 4, 3};
  private static final double[] R = {0.5, 3, 2, 7};
  private static final double[] D = {-4, 1, 1, 2};
  private static final double[] Y = Vectors.of(4, i -> D[i] / X[i]);
  private static final double[] MU = {1.5, -2};
  private static final Problem PROBLEM = planted();
  private static final double[] ONES = {1, 1, 1, 1};
  private static final Matrix THROUGH_ONES = Matrix.of(ONES);

  private static Problem planted() {
    double[] rest = Vectors.along(Q.times(Vectors.along(X, 1, D)), 1, B.transposeTimes(MU));
    double[] q = Vectors.of(4, i -> R[i] / X[i] * (1 - Y[i]) - rest[i]);
    return Problem.of(Quadratic.of(Q, q, 0), B, B.times(X), X);
  }

  private static void assertPlanted(Direction direction, double tolerance) {
    assertThat(direction.d()).containsExactly(D, within(tolerance));
    assertThat(direction.y()).containsExactly(Y, within(tolerance));
    assertThat(direction.multipliers()).containsExactly(MU, within(tolerance));
  }

  @Test
  void theSolutionDoesNotDependOnTheEarlierMultipliers() {
    assertPlanted(NewtonSystem.of(PROBLEM).direction(X, R), 1e-13);
    assertPlanted(NewtonSystem.of(PROBLEM).direction(X, R, new double[] {5, 3}), 1e-13);
  }

  /** Refinement would mend a wrong factorisation, so each is tested without it. */
  @Test
  void eachFactorisationSolvesTheSystemByItself() {
    double[] gradient = PROBLEM.objective().gradient(X);
    double[] right = Vectors.of(6, i -> i < 4 ? R[i] - X[i] * gradient[i] : 0);
    Hessian hessian = Hessian.of(Q);
    for (LinearSystem system : List.of(new DenseSystem(B), new SparseSystem(PROBLEM, hessian))) {
      assertThat(system.factor(hessian, X, R).apply(right))
          .containsExactly(Vectors.of(6, i -> i < 4 ? Y[i] : MU[i - 4]), within(1e-5));
    }
  }

  @Test
  void theSensitivitySolvesSystem5() {
    Sensitivity sensitivity = Sensitivity.at(PROBLEM, X, R);
    double[] change = {1, -2, 3, 0.5};
    double[] dx = sensitivity.x().times(change);
    double[] pull = B.transposeTimes(sensitivity.multipliers().times(change));
    assertThat(Vectors.along(Q.times(dx), 1, pull))
        .containsExactly(
            Vectors.of(4, i -> (change[i] - R[i] * dx[i] / X[i]) / X[i]), within(1e-12));
    assertThat(B.times(dx)).containsExactly(new double[2], within(1e-12));
  }

  @Test
  void theFullStepRestoresFeasibility() {
    double[] x = {2.5, 0.5, 4, 2};
    double[] d = NewtonSystem.of(PROBLEM).direction(x, R).d();
    assertThat(B.times(Vectors.along(x, 1, d))).containsExactly(PROBLEM.c(), within(1e-13));
  }

  @Test
  void refinementMendsARoughSolution() {
    assertPlanted(off(1.001).direction(X, R), 1e-13);
  }

  @Test
  void refinementStopsOnceItNoLongerHalvesTheError() {
    // Each solve overshoots by 60%, so the first correction leaves 1 − 0.6² of the solution.
    assertThat(off(1.6).direction(X, R).d())
        .containsExactly(Vectors.of(4, i -> 0.64 * D[i]), within(1e-9));
  }

  @Test
  void refinementStopsAfterFiveCorrections() {
    assertThat(off(0.75).direction(X, R).d())
        .containsExactly(Vectors.of(4, i -> (1 - Math.pow(0.25, 6)) * D[i]), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "99, 1, 1, Dense",
    "100, 1, 1, Sparse Dense",
    "100, 10, 60, Sparse Dense",
    "100, 20, 36, Dense",
    "100, 20, 35, Sparse Dense",
    "250, 50, 90, Dense",
    "251, 50, 200, Sparse Dense",
    "599, 1, 1, Sparse Dense",
    "600, 1, 1, Sparse"
  })
  void aSmallOrFullSystemIsFactoredDensely(int n, int m, int perRow, String inTurn) {
    Matrix.Builder rows = Matrix.builder(m, n);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < perRow; j++) {
        rows.add(i, i + j, 1);
      }
    }
    Matrix b = rows.build();
    double[] x = Vectors.of(n, i -> 1);
    assertThat(Factorisations.of(Problem.of(Linear.of(x), b, b.times(x), x)))
        .extracting(system -> system.getClass().getSimpleName().replace("System", ""))
        .containsExactly(inTurn.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "1.00000001, 3", "1.00001, 5"})
  void refinementStopsAtACorrectionThatIsRounding(double factor, int solves) {
    Scaled system = new Scaled(factor);
    assertPlanted(new NewtonSystem(PROBLEM, system).direction(X, R), 1e-13);
    assertThat(system.solves).isEqualTo(solves);
  }

  @Test
  void theNextFactorisationTakesOverForGoodFromOneThatMissesTheRows() {
    Scaled poor = new Scaled(0.99);
    Scaled good = new Scaled(1);
    Scaled spare = new Scaled(1);
    NewtonSystem newton = new NewtonSystem(PROBLEM, poor, good, spare);
    double[] x = {2.5, 0.5, 4, 2};
    double[] d = newton.direction(x, R).d();
    assertThat(B.times(Vectors.along(x, 1, d))).containsExactly(PROBLEM.c(), within(1e-13));
    int solves = poor.solves;
    assertPlanted(newton.direction(X, R), 1e-13);
    assertThat(poor.solves).isEqualTo(solves);
    assertThat(good.solves).isPositive();
    assertThat(spare.solves).isZero();
  }

  @Test
  void whatCountsAsRoundingScalesWithTheDirection() {
    for (double size : new double[] {1e-6, 1e6}) {
      Scaled system = new Scaled(1.00000001, THROUGH_ONES);
      new NewtonSystem(tilted(size, THROUGH_ONES), system).direction(ONES, ONES);
      assertThat(system.solves).as("y of size %s", size).isEqualTo(3);
    }
    Scaled atTheCentre = new Scaled(1, THROUGH_ONES);
    new NewtonSystem(tilted(0, THROUGH_ONES), atTheCentre).direction(ONES, ONES);
    assertThat(atTheCentre.solves).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-20, 1, 0.9, true", "1e20, 1, 1, false", "1, 1e9, 1, false", "1, 1, 0.98, true"})
  void aRowIsMissedByAShareOfItsTermsAndOfTheDirection(
      double row, double size, double factor, boolean missed) {
    Matrix b = Matrix.of(new double[] {0.1 * row, 0.7 * row, 0.3 * row, 1.9 * row});
    Scaled spare = new Scaled(1, b);
    new NewtonSystem(tilted(size, b), new Scaled(factor, b), spare)
        .direction(new double[] {1.5, 1, 1, 1.1}, ONES);
    assertThat(spare.solves > 0).isEqualTo(missed);
  }

  /** Returns a linear problem whose direction at x = r = e has about this size. */
  private static Problem tilted(double size, Matrix b) {
    Linear g = Linear.of(1 + size, 1 - size / 3, 1 + size / 7, 1);
    return Problem.of(g, b, b.times(ONES), ONES);
  }

  private static NewtonSystem off(double factor) {
    return new NewtonSystem(PROBLEM, new Scaled(factor));
  }

  /** A factorisation whose solutions are off by a factor. */
  private static final class Scaled implements LinearSystem {
    private final double factor;
    private final Matrix b;
    private int solves;

    Scaled(double factor) {
      this(factor, B);
    }

    Scaled(double factor, Matrix b) {
      this.factor = factor;
      this.b = b;
    }

    @Override
    public UnaryOperator<double[]> factor(Hessian hessian, double[] x, double[] r) {
      UnaryOperator<double[]> exact = new DenseSystem(b).factor(hessian, x, r);
      return right -> {
        solves++;
        return Vectors.along(new double[right.length], factor, exact.apply(right));
      };
    }
  }

  @Test
  void theScaleOfARowOrOfTheObjectiveDoesNotMatter() {
    double[] x = {1, 1, 1};
    for (double g : new double[] {1e-200, 1, 1e200}) {
      for (double row : new double[] {1e-200, 1, 1e200}) {
        if (Double.isFinite(g / row) && g / row > 0) {
          Matrix b = Matrix.of(new double[] {row, row, row});
          Problem problem = Problem.of(Linear.of(0, g, 2 * g), b, b.times(x), x);
          assertThat(NewtonSystem.of(problem).direction(x, new double[] {g, g, g}).d())
              .as("g of size %s, B of size %s", g, row)
              .containsExactly(new double[] {1, 0, -1}, within(1e-14));
        }
      }
    }
  }

  @Test
  void aSystemWithoutASolutionSaysSo() {
    double[] ones = {1, 1};
    Problem twice = Problem.of(Linear.of(1, 2), Matrix.of(ones, ones), new double[] {2, 2}, ones);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> NewtonSystem.of(twice).direction(ones, ones))
        .withMessageContaining("singular");
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> off(Double.NaN).direction(X, R))
        .withMessageContaining("no finite solution");
  }

  @Test
  void aVectorOfTheWrongSizeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NewtonSystem.of(PROBLEM).direction(MU, R))
        .withMessageStartingWith("x has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NewtonSystem.of(PROBLEM).direction(X, MU))
        .withMessageStartingWith("r has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sensitivity.at(PROBLEM, new double[] {1}, R))
        .withMessageStartingWith("x has 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sensitivity.at(PROBLEM, X, new double[] {1}))
        .withMessageStartingWith("r has 1");
  }
}

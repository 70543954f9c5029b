package majorant.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import org.junit.jupiter.api.Test;

/** Dependent rows that leave one feasible point, with each variable on a bound. */
class DependentRowsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void fourEquationsInThreeVariables() {
    Model model =
        Model.of(
            Linear.of(0, -24, 0),
            Matrix.of(new double[][] {{0, 1, 1}, {0, 1, 7}, {1, 1, 0}, {1, 0.5, 0}}),
            equations(12, 84, 0, 0),
            List.of(from(0), upTo(0), from(12)));

    assertOptimum(model, 0, 0, 12);
  }

  @Test
  void aRowThatIsTheDifferenceOfTwoOthers() {
    Model model =
        Model.of(
            Linear.of(0, 3, 0),
            Matrix.of(new double[][] {{1, 2, 0}, {0, 1, -1}, {1, 0, 1}, {1, 1, 1}}),
            List.of(exactly(2), exactly(1), upTo(0), exactly(1)),
            List.of(from(0), upTo(1), upTo(0)));

    assertOptimum(model, 0, 1, 0);
  }

  /** The first n rows have a dominant diagonal, so x is the only solution. */
  @Test
  void aPlantedPointIsFound() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(500); k++) {
      int n = random.nextInt(2, 6);
      double[] x = Vectors.of(n, j -> random.nextBoolean() ? 0 : random.nextInt(-12, 13));
      double[][] rows = new double[n + random.nextInt(1, 3)][];
      Arrays.setAll(rows, i -> Vectors.of(n, j -> i == j ? 3 * n : random.nextInt(-3, 4)));
      Matrix a = Matrix.of(rows);
      Model model =
          Model.of(
              Linear.of(Vectors.of(n, j -> random.nextInt(-24, 25))),
              a,
              equations(a.times(x)),
              Arrays.stream(x).mapToObj(v -> random.nextBoolean() ? from(v) : upTo(v)).toList());

      assertOptimum(model, x);
    }
  }

  private static void assertOptimum(Model model, double... x) {
    Solution solution = Solver.solve(model);

    assertThat(solution.verdict())
        .as("%s at %s", Arrays.deepToString(model.matrix().toArray()), Arrays.toString(x))
        .isEqualTo(Verdict.OPTIMAL);
    assertThat(solution.x()).containsExactly(x, within(1e-6));
  }

  private static List<Range> equations(double... sides) {
    return Arrays.stream(sides).mapToObj(DependentRowsTest::exactly).toList();
  }

  private static Range exactly(double value) {
    return new Range("exactly", value, value);
  }

  private static Range from(double lower) {
    return new Range("from", lower, NONE);
  }

  private static Range upTo(double upper) {
    return new Range("up to", -NONE, upper);
  }
}

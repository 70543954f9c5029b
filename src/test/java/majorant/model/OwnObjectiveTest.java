package majorant.model;

import static majorant.model.FormulaSolverTest.assertOptimal;
import static majorant.model.FormulaSolverTest.model;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import majorant.barrier.Barrier;
import majorant.barrier.Settings;
import majorant.formula.RandomFormulas;
import majorant.internal.Vectors;
import majorant.problem.Formula;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.DerivativeCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objectives of a user's own class, of which the solver sees only four methods. */
class OwnObjectiveTest {
  private record Own(Objective g, UnaryOperator<double[]> slip, double bending)
      implements Objective {
    @Override
    public int dimension() {
      return g.dimension();
    }

    @Override
    public double value(double[] x) {
      return g.value(x);
    }

    @Override
    public double[] gradient(double[] x) {
      return slip.apply(g.gradient(x));
    }

    @Override
    public Matrix hessian(double[] x) {
      Matrix.Builder matrix = Matrix.builder(x.length, x.length);
      g.hessian(x).forEach((i, j, v) -> matrix.add(i, j, i == 1 && j == 1 ? bending * v : v));
      return matrix.build();
    }
  }

  private static Solution solve(Model model, UnaryOperator<double[]> slip, double bending) {
    Objective own = new Own(model.objective(), slip, bending);
    return Solver.solve(Model.of(own, model.matrix(), model.rows(), model.columns()));
  }

  private static UnaryOperator<double[]> scaling(int entry, double factor) {
    return v -> Vectors.of(v.length, j -> j == entry ? factor * v[j] : v[j]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(1 + (x - 2)^2) | 1 | -inf | inf | | 1
          -log(x[0] - 5) - log(x[1]) - log(x[2]) | 3 | 0 | inf | 1 : 6 | 3.295836866
          -log(x[0] - x[1] - 5) - log(x[1]) - log(x[2]) | 3 | -inf | inf | 1 : 6 | 3.988984047
          -log(x - 5) - log(5.1 - x) | 1 | -inf | inf | | 5.991464547
          -log(-x - 1e4) - x - 1e4 | 1 | -inf | inf | | 1
          -log(1 - sum((x - 10)^2)) | 2 | -inf | inf | | 0
          sum(x*log(x)) | 3 | -inf | inf | 1 : 1 | -1.098612289
          exp(-x) | 1 | -inf | inf | | 0
          """)
  void findsAStartAndStaysInside(
      String text, int n, String lower, String upper, String rows, double value) {
    assertOptimal(solve(model(text, n, lower, upper, rows), v -> v, 1), value);
  }

  @Test
  void namesTheEntryOfTheGradientThatIsOff() {
    for (double factor : new double[] {-1, 0, 2, 1.01}) {
      for (int n : new int[] {3, 1000}) {
        Solution solution =
            solve(model("sum(x*log(x*k))", n, "0", "inf", "1 : 3"), scaling(2, factor), 1);
        assertThat(solution.verdict()).isEqualTo(Verdict.STALLED);
        assertThat(solution.reason())
            .startsWith("the objective's gradient is wrong: entry [2] is ");
        assertThat(solution.gap()).isInfinite();
      }
    }
  }

  @Test
  void namesTheEntryOfTheHessianThatIsOff() {
    Solution solution = solve(model("sum(cosh(x - k))", 3, "-inf", "inf", null), v -> v, 1e9);
    assertThat(solution.reason()).startsWith("the objective's Hessian is wrong: entry [1][1] is ");
  }

  @Test
  void algorithm41NamesItToo() {
    Objective g = new Own(Formula.of("sum((x - 1)^4)", 2), scaling(1, -1), 1);
    Problem problem =
        Problem.of(g, Matrix.of(new double[] {1, 1}), new double[] {6}, new double[] {2, 4});
    assertThat(Barrier.solve(problem, Settings.defaults().withStepLimit(200)).reason())
        .startsWith(
            "the objective's gradient is wrong: entry [1] is -108.000 where x[1] = 4.00000");
  }

  @Test
  void soundDerivativesAreNeverAccused() {
    for (int seed = 0; seed < 300; seed++) {
      RandomFormulas formulas = new RandomFormulas(seed, 3);
      String text = seed % 2 == 0 ? formulas.any(3) : formulas.convex(4);
      // The constant costs the values up to eight of their digits.
      Formula g = Formula.of("sqrt((1e" + seed % 9 + " + " + text + ")^2) - 1e" + seed % 9, 3);
      double[] x = formulas.point();
      x[0] *= Math.pow(10, -(seed % 13));
      assertThat(DerivativeCheck.fault(new Own(g, v -> v, 1), x)).as(g.text()).isEmpty();
    }
  }

  @Test
  void aKinkIsNoWrongDerivative() {
    Objective g = new Own(Formula.of("norm(x - 1) + 0.1*x[0]", 2), v -> v, 1);
    assertThat(DerivativeCheck.fault(g, new double[] {1 + 1e-12, 1 - 2e-12})).isEmpty();
  }

  @Test
  void blamesRoundingForNothingElse() {
    assertThat(solve(model("-log(x)", 1, "0", "inf", null), v -> v, 1).reason())
        .startsWith("x runs away");
    assertThat(
            solve(
                    model("(x[0] - x[1])^1.5 + x[0] - x[1] + x[1]^2", 2, "-inf", "inf", null),
                    v -> v,
                    1)
                .reason())
        .startsWith("the steps are cut short where the objective stops being finite");
    assertThat(solve(model("-log(x)", 1, "-2", "-1", null), v -> v, 1).reason())
        .startsWith("no point was found");
  }
}

package majorant.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import majorant.formula.AsWritten;
import majorant.formula.RandomFormulas;
import majorant.formula.TaylorSeries;
import majorant.internal.Vectors;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.Hessian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas in doubles, against Commons Math's derivatives of the tree as it is written. */
class FormulaTest {
  private static double[] series(Formula g, double[] x, double[] d) {
    return new TaylorSeries(x, d, 4).read(Formulas.source(g).root()).getAllDerivatives();
  }

  private static void assertClose(String what, double actual, double expected, double size) {
    assertThat(actual).as(what).isCloseTo(expected, within(1e-10 * (size + Math.abs(expected))));
  }

  private static void assertDerivatives(Formula g, double[] x, Random random) {
    double[] d = Vectors.of(x.length, j -> x[j] * (random.nextDouble() - 0.5));
    double[] at = series(g, x, d);
    double size = 1 + Math.abs(at[0]) + Math.abs(at[1]) + Math.abs(at[2]);
    Remainder remainder = g.remainder(x, d);
    assertClose("value of " + g, g.value(x), at[0], size);
    assertClose("slope of " + g, Vectors.dot(g.gradient(x), d), at[1], size);
    assertClose("Hessian of " + g, Vectors.dot(g.hessian(x).times(d), d), at[2], size);
    assertClose("parts of " + g, Vectors.dot(Hessian.of(g, x).times(d), d), at[2], size);
    assertClose("curvature of " + g, remainder.curvature(), at[2], size);
    for (double t : new double[] {0.1, 1.9}) {
      double[] there = series(g, Vectors.along(x, t, d), d);
      double both = size + Math.abs(there[0]) + Math.abs(there[1]);
      assertClose("remainder of " + g, remainder.value(t), there[0] - at[0] - t * at[1], both);
      assertClose("turn of " + g, remainder.slope(t), there[1] - at[1], both);
    }
    for (double t : new double[] {1e-6, 1e-13, 1e-100}) {
      double value = at[2] / 2 + t * at[3] / 6 + t * t * at[4] / 24;
      double slope = at[2] + t * at[3] / 2 + t * t * at[4] / 6;
      assertClose("short remainder of " + g, remainder.value(t) / t / t, value, size);
      assertClose("short turn of " + g, remainder.slope(t) / t, slope, size);
    }
  }

  @Test
  void randomFormulasHaveTheirDerivativesAndRemainders() {
    for (int seed = 0; seed < 600; seed++) {
      int n = 1 + seed % 5;
      RandomFormulas formulas = new RandomFormulas(seed, n);
      String text = seed % 3 == 0 ? formulas.convex(3) : formulas.any(1 + seed % 4);
      assertDerivatives(Formula.of(text, n), formulas.point(), new Random(seed));
    }
  }

  @Test
  void longFormsOfRandomFormulasAreKeptApartRightly() {
    for (int seed = 0; seed < 40; seed++) {
      RandomFormulas formulas = new RandomFormulas(seed, 110);
      String text = formulas.any(2).replace("x[1", "mean(x^2)*x[1").replace("x[2", "mean(x)*x[2");
      assertDerivatives(Formula.of(text + " + norm(x)", 110), formulas.point(), new Random(seed));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "norm(x - 1)",
        "(sum(x) - 1)^2 + sum(x^2)",
        "sum(x * log(x / sum(x)))",
        "log(sum(exp(x)))",
        "-exp(mean(log(x)))",
        "sum(x^3)^(1/3)",
        "sd(x)",
        "sum(x[:500])^2 / sum(x[500:]) + x[0] * sum(x)"
      })
  void aFunctionOfALongFormHasASparseHessian(String text) {
    int n = 1000;
    Formula g = Formula.of(text, n);
    double[] x = new RandomFormulas(1, n).point();
    double[] d = new RandomFormulas(2, n).point();
    Hessian hessian = Hessian.of(g, x);
    assertThat(hessian.bordered().entries() + hessian.squares().added().entries())
        .isLessThan(10 * n);
    assertClose(text, Vectors.dot(hessian.times(d), d), series(g, x, d)[2], 0);
  }

  @Test
  void manyDenseRowsAreMultipliedOut() {
    Random random = new Random(1);
    double[][] a = new double[130][];
    Arrays.setAll(a, i -> random.doubles(110).toArray());
    Formula g = Formula.of("-sum(log(A @ x))", 110, Map.of("A", a));
    double[] x = Vectors.filled(110, 1);
    assertThat(Hessian.of(g, x).squares().isEmpty()).isTrue();
    assertDerivatives(g, x, random);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x[0]*log(x[0]) | 0 | 1 | 0
          log(0.01*x[0])*x[0]*3 + x[1] | 0 | 1 | 1
          x[0]*(log(x[0]/x[1]) - 6) | 0 | 2 | 0
          x[0]*log(x[0]/x[1]) | 0 | 0 | 0
          x[0]*log(x[0]/x[1]) | 1 | 0 | Infinity
          x[0]*log(x[0]) - x[0]*log(x[0] + x[1]) | 0 | 0 | 0
          (1 - x[0])*log1p(-x[0]) | 1 | 0 | 0
          x[0]^2/x[1] | 0 | 0 | 0
          x[0]/x[0]^2 | 0 | 0 | Infinity
          x[0]^1.5 - sqrt(x[1]) | 0 | 0 | 0
          x[0]^x[0] | 0 | 0 | 1
          -log(x[0]) | 0 | 0 | Infinity
          x[0]*log(x[1]) | 0 | -1 | NaN
          x[0]*log(x[0]) | -1e-300 | 0 | NaN
          x[0]^1.5 | -1 | 0 | NaN
          h(x[0]) | -2 | 0 | NaN
          sum([0, 1] * log([0, 1] / x)) | 3 | 1 | 0
          sum([0, 1] * log(x)) | 0 | 1 | 0
          sum([0, 1] * log(x)) | -1 | 1 | NaN
          log(sum(exp(x))) | 1000 | -1000 | 1000
          log1p(exp(x[0])) + log(1 + exp(x[1])) | 800 | -800 | 800
          exp(x[0]) * exp(x[1]) | 800 | -800 | 1
          norm(x) | 1e200 | 0 | 1e200
          """)
  void hasItsLimitAtAnEdgeAndNoValueBeyond(String text, double a, double b, Double expected) {
    assertThat(Double.valueOf(Formula.of(text, 2).value(new double[] {a, b}) + 0.0))
        .isEqualTo(expected);
  }

  @Test
  void aVariableAtTheEdgeLeavesTheOthersTheirDerivatives() {
    Formula g = Formula.of("sum(x * log(x / sum(x)))", 3);
    double[] x = {0, 1, 3};
    assertThat(g.gradient(x))
        .containsExactly(
            new double[] {Double.NEGATIVE_INFINITY, Math.log(0.25), Math.log(0.75)}, within(1e-15));
    assertThat(g.hessian(x).get(1, 1)).isCloseTo(0.75, within(1e-15));
    assertThat(g.remainder(x, new double[] {0, 1, -1}).value(1))
        .isCloseTo(2 * Math.log(4.0 / 3), within(1e-15));
  }

  @Test
  void remainderKeepsItsDigitsWhereTermsWouldCancel() {
    double[] one = {1};
    // Far out, √(1 + x²) has the curvature x⁻³, and ln(1 + eˣ) has e⁻ˣ.
    assertThat(Formula.of("sqrt(1 + x^2)", 1).remainder(new double[] {1e10}, one).value(1))
        .isCloseTo(0.5e-30, withinPercentage(1e-7));
    assertThat(Formula.of("log(1 + exp(x))", 1).remainder(new double[] {50}, one).curvature())
        .isCloseTo(Math.exp(-50), withinPercentage(1e-10));
    assertThat(Formula.of("log(exp(x) + x^2)", 1).remainder(new double[1], one).value(600))
        .isCloseTo(0, within(1e-12));
    assertThat(Formula.of("1/exp(x)^2", 1).remainder(new double[1], one).value(-50))
        .isCloseTo(Math.exp(100), withinPercentage(1e-10));
  }

  @Test
  void remainderIsInfiniteBeyondTheDomainOrAPole() {
    for (String text : List.of("x*log(x)", "1/x", "1/x^2", "x^1.5", "0*log(x)")) {
      Remainder remainder = Formula.of(text, 1).remainder(new double[] {1}, new double[] {-1});
      assertThat(remainder.value(2)).as(text).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(remainder.slope(2)).as(text).isEqualTo(Double.POSITIVE_INFINITY);
    }
    assertThat(Formula.of("x*log(x)", 1).remainder(new double[] {1}, new double[] {-1}).value(1))
        .isEqualTo(1);
  }

  @Test
  void knowsItsDegree() {
    assertThat(Formula.of("2*sum(x) - 1", 2).degree()).isEqualTo(Objective.Degree.LINEAR);
    assertThat(Formula.of("x @ x + x[0]*(1 - x[1])", 2).degree())
        .isEqualTo(Objective.Degree.QUADRATIC);
    assertThat(Formula.of("x[0] + 0*log(x[1])", 2).degree()).isEqualTo(Objective.Degree.GENERAL);
  }

  @Test
  void takesDataInTheFormsThatJavaHas() {
    Map<String, ?> data =
        Map.of(
            "a",
            2,
            "p",
            new double[] {0.5, 1},
            "q",
            List.of(1L, 0.5f),
            "R",
            Matrix.diagonal(3, 4),
            "S",
            new int[][] {{0, 1}});
    Formula g = Formula.of("a * p @ R @ x + q @ x + S @ x", 2, data);
    assertThat(g.gradient(new double[2])).containsExactly(4, 9.5);
    assertThatThrownBy(() -> Formula.of("p", 1, Map.of("p", new double[] {Double.NaN})))
        .hasMessage("p holds NaN, which is no finite number");
    assertThatThrownBy(() -> Formula.of("1", 1, Map.of("x", 1)))
        .hasMessageContaining("already taken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + log(-1) | 5 | has no value
          x + x/0 | 5 | divides by 0
          x + 10^10^10 | 5 | too large for a double
          x * 1e400 | 5 | too large for a double
          x + (-2)^x | 5 | needs a positive base
          """)
  void refusesAConstantWithoutAValue(String text, int column, String cause) {
    assertThatThrownBy(() -> Formula.of(text, 1))
        .hasMessageStartingWith("line 1, column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aLongSumOrProductOverflowsNothing() {
    double[] x = {1, 1};
    Formula sum = Formula.of("0" + " + exp(x[0] - x[1])".repeat(100_000), 2);
    assertThat(sum.hessian(x).get(0, 1)).isEqualTo(-100_000);
    Formula product = Formula.of("1" + "*x[0]/x[1]".repeat(50_000), 2);
    assertThat(product.gradient(x)).containsExactly(50_000, -50_000);
    assertThat(new AsWritten(x).read(Formulas.source(product).root())).isEqualTo(1);
  }
}

package majorant.verify.proof;

import static majorant.verify.proof.exact.Literals.model;
import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.ranges;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import majorant.exact.ExactFormula;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.Fractions;
import majorant.formula.ObjectiveFormula;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.problem.Formula;
import majorant.verify.proof.ConvexityVerdict.NotConvexException;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.FormulaConvexity;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.search.dent.DentFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Convexity is proved, refuted or assumed, and the first two never meet. */
class ConvexityVerdictTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final String ORTHANT = "0.. 0.. 0..";

  private static ExactModel of(String text, String bounds, String a, String rows) {
    int n = ranges(bounds).size();
    ExactProblem plain = problem("0 ".repeat(n), "", a, rows, bounds);
    ExactObjective g = plain.objective();
    ExactFormula term = new ExactFormula(new ObjectiveFormula(text, n, Map.of(), List.of()));
    return model(
        plain.withObjective(
            new ExactObjective(g.constant(), g.linear(), g.quadratic(), List.of(term))));
  }

  private static boolean isProved(ExactModel model) {
    return FormulaConvexity.obstacle(
            model.problem, FormulaConvexity.roots(model.problem.objective()), Deadline.never())
        .isEmpty();
  }

  private static double curvature(String text, double[] x, double[] d) {
    return Vectors.dot(d, Formula.of(text, x.length).hessian(x).times(d));
  }

  private static double[] listed(String message, String name) {
    String rest = message.substring(message.indexOf(name + " = [") + 5);
    return Arrays.stream(rest.substring(0, rest.indexOf(']')).split(", "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x[0]^3 | .. | '' | ''",
        "x[0]^3 | -1e-6.. | '' | ''",
        "x[0]^2 - 1e-20*x[0]^4 | .. | '' | ''",
        "log(x[0])^2 | 0..2.8 | '' | ''",
        "log(x[0] - 1000) - log(1001 - x[0]) | .. | '' | ''",
        "1e12 + x[0]^2 - 2.001*x[0]*x[1] + x[1]^2 | .. .. | '' | ''",
        "1e9*x[2]^2 + 1/x[3] - sqrt(x[0])*x[1]^0.51 | 0.. 0.. .. 0.. | '' | ''",
        "x[0]^4 + (x[0] + x[1])^2 + expm1(x[1])^2 | .. .. | '' | ''",
        "x[0]*x[1] | .. .. | 3 7 | 1",
        "sum(x*log(x)) + 9*x[0]*x[1] | 0.. 0.. 0.. 0.. | 1 1 1 1; 3 0 0 0 | 1 ..2",
        "x[0]*x[1] + x[2]*x[1] | 0.. .. .. 0.. | 1 0 0 1; 2 0 0 2 | 0 0"
      })
  void aRefusalHasAFeasiblePointAndDirectionOfNegativeCurvature(
      String text, String bounds, String a, String rows) {
    ExactModel model = of(text, bounds, a, rows);
    String message =
        catchThrowableOfType(
                NotConvexException.class, () -> ConvexityVerdict.of(model, AMPLE, Deadline.never()))
            .getMessage();
    double[] x = listed(message, "x");
    double[] d = listed(message, "d");
    assertThat(curvature(text, x, d)).as(message).isNegative();
    double[] activity = model.model.matrix().times(Vectors.along(x, 1e-7, d));
    for (int i = 0; i < activity.length; i++) {
      assertThat(activity[i])
          .isBetween(
              model.model.rows().get(i).lower() - 1e-12, model.model.rows().get(i).upper() + 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sum(x*log(x)) - 9*x[77]^2, 0.., 1",
    "sum((x - 1)^2)/1e5 + (sum(x^2) - 0.25)^2, .., 0"
  })
  void aSmallDentAmongManyVariablesIsFound(String text, String range, String weight) {
    ExactModel model = of(text, (range + " ").repeat(100), (weight + " ").repeat(100), weight);
    assertThatThrownBy(() -> ConvexityVerdict.of(model, AMPLE, Deadline.never()))
        .isInstanceOf(NotConvexException.class);
  }

  @Test
  void aKinkIsFoundByAChord() {
    assertThat(
            DentFinder.find(
                of("x[0]^2 - sqrt((x[0] - 0.3)^2)", "..", "", ""), List.of(), Deadline.never()))
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource({"1/x[0]^2, .., 1/x[0]^2", "x[0]^2 + x[1]^3, .. 1..0.5, ''"})
  void whatIsNeitherIsAssumedAndTheTermIsNamed(String text, String bounds, String term) {
    ConvexityVerdict verdict =
        ConvexityVerdict.of(of(text, bounds, "", ""), AMPLE, Deadline.never()).orElseThrow();
    assertThat(verdict).hasToString(term.isEmpty() ? "proved" : "assumed");
    assertThat(verdict.warning().orElse("")).contains(term);
  }

  @ParameterizedTest
  @CsvSource({
    "-x[0]^2, 0, 1, true",
    "-x[0]^2, -1, 1, false",
    "-x[0]^2, 1, 3, false",
    "-x[0]^2, 1, 1, false",
    "x[0]/3, 0, 1, false",
    "x[0]^2, 0, 1, false",
    "log(x[0]), 0, 1, false"
  })
  void theKernelTakesOnlyAFeasibleChordBelowTheGraph(
      String text, String a, String b, boolean holds) {
    Claim<?> claim = Claim.notConvex(Fractions.of(vector(a)), Fractions.of(vector(b)));
    assertThat(Kernel.check(of(text, "0..2", "", "").problem, claim).isPresent()).isEqualTo(holds);
  }

  /**
   * Each dent has the curvature −2 in u at u = 0, and is scaled to just outweigh the formula's own.
   */
  @Test
  void noFormulaWithAPlantedDentIsProvedConvex() {
    Random random = Build.random();
    RandomFormulas formulas = new RandomFormulas(Build.SEED, 3);
    List<String> dents =
        List.of(
            "-u^2",
            "-u*u",
            "exp(-1e8*u^2)/1e8",
            "-log1p(1e6*u^2)/1e6",
            "1e-4/(1 + 1e4*u^2)",
            "-2e-6*sqrt(1 + 1e6*u^2)",
            "1e9*u^4 - u^2",
            "-2*cosh(u)");
    for (int k = 0; k < Build.tries(24); k++) {
      String convex = formulas.convex(1 + random.nextInt(3));
      assertThat(isProved(of(convex, ORTHANT, "", ""))).as(convex).isTrue();
      double[] x = formulas.point();
      int j = random.nextInt(3);
      double[] d = Vectors.of(3, i -> i == j ? 1 : 0);
      String dent = dents.get(k % dents.size()).replace("u", "(x[" + j + "] - " + x[j] + ")");
      String text = convex + " + " + (0.5001 * curvature(convex, x, d) + 1e-9) + "*(" + dent + ")";
      assertThat(curvature(text, x, d)).as(text).isNegative();
      assertThat(isProved(of(text, k % 2 == 0 ? ORTHANT : "0.2..3 0.2..3 0.2..3", "", "")))
          .as(text)
          .isFalse();
    }
  }

  @Test
  void noRandomFormulaIsBothProvedAndRefuted() {
    RandomFormulas formulas = new RandomFormulas(Build.SEED, 2);
    int proved = 0;
    for (int k = 0; k < Build.tries(24); k++) {
      String text = (k % 2 == 0 ? "" : "-") + formulas.any(1 + k / 2 % 2);
      ExactModel model = of(text, List.of("0.. 0..", "0.5..2 0.5..2", ".. ..").get(k % 3), "", "");
      if (isProved(model)) {
        proved++;
        assertThat(DentFinder.find(model, List.of(), Deadline.never())).as(text).isEmpty();
      }
    }
    assertThat(proved).isGreaterThan(1);
  }
}

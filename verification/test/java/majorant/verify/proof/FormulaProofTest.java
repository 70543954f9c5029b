package majorant.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ObjectiveSum;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import majorant.io.internal.ProblemText;
import majorant.model.PublicFile;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import majorant.verify.proof.exact.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas whose optimum is known in closed form, and public ones. Each is: g, bounds, A, rows. */
class FormulaProofTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static Settlement settle(ExactModel model, int digits) {
    return Prover.settle(model, Solver.solve(model.model), digits, AMPLE);
  }

  private static Settlement settle(String g, String columns, String a, String rows, int digits) {
    Settlement found = settle(Literals.model(Literals.formula(g, a, rows, columns)), digits);
    assertThat(found.isProved()).as(found.reason()).isTrue();
    return found;
  }

  private static Optimum assertValue(Settlement found, String value, int digits) {
    Node root = new ObjectiveFormula(value, 0, Map.of(), List.of()).root();
    Interval wanted = new IntervalReading(j -> null, 2 * digits, () -> {}).read(root);
    Optimum optimum = (Optimum) found;
    assertThat(optimum.lower()).isLessThanOrEqualTo(wanted.high());
    assertThat(optimum.upper()).isGreaterThanOrEqualTo(wanted.low());
    return optimum;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x[0]) - 2*x[0] | .. | '' | '' | 2 - 2*log(2)
          sqrt(1 + (x[0]-2)^2) | .. | '' | '' | 1
          -log(x[0]-5) - log(x[1]) - log(x[2]) | 0.. 0.. 0.. | 1 1 1 | 6 | 3*log(3)
          -0.6*log(2*x[0] + x[1]) - 0.4*log(x[1]) | 0.. 0.. | 1 1 | 1 | -0.6*log(1.2) - 0.4*log(0.8)
          -log(1-x[0]) - log(1-x[1]) - log(1+x[0]+x[1]) | .. .. | '' | '' | 0
          sum(x*log(x)) | 0.. 0.. 0.. | 1 1 1 | 1 | -log(3)
          sum(x*log(x)) | .. .. .. | 1 1 1 | 1 | -log(3)
          sum(x*log(x)) | 0.. 0.. 0.. | 1 1 1; 1 1 0 | 1 1 | -log(2)
          sum(x*log(x/sum(x))) + x[0] | 0.. 0.. | 1 1 | 1 | -log(1 + exp(-1))
          x[0]*log(x[0]) + x[1]*log(x[1]) - (x[0]+x[1])*log(x[0]+x[1]) + x[0] | 0.. 0.. | 1 1 | 1 | -log(1 + exp(-1))
          x[0]*log(x[0]/x[1]) + x[0] + x[1] | 0.. 0.. | '' | '' | 0
          x[0]^1.5 + 1 | 0.. | '' | '' | 1
          x[0]^1.5 + x[0] + (x[1]-1)^4 | .. .. | '' | '' | 0
          (x[0]-x[1])^1.5 + x[0] + exp(-x[1]) | .. .. | '' | '' | 1
          norm(x) + x[0]/2 + 1 | .. .. | '' | '' | 1
          norm(x) | .. .. .. | '' | '' | 0
          norm(x) + norm(x - 1) | .. .. | '' | '' | sqrt(2)
          3*norm(x) + norm(x - 1) | .. .. | '' | '' | sqrt(2)
          sqrt(x[0]^2) + (x[0] - 0.25)^2 | .. | '' | '' | 0.0625
          sqrt(x[0]^2 - 2*x[0]*x[1] + 2*x[1]^2) + 1 + x[0]/3 | .. .. | '' | '' | 1
          sd(x) + x[0]^2 - 2*x[0] | .. .. .. | '' | '' | -1
          sum(x^4)^0.25 | .. .. | 1 1 | 2 | 2^0.25
          sum(x^3)^(1/3) | 0.. 0.. | 1 1 | 2 | 2^(1/3)
          sum(x^4)^0.25 + x[0]/10 + 1 | .. .. | '' | '' | 1
          sum((x^2)^0.75) | .. .. | 1 1 | 2 | 2
          x[0]^2/x[1] + x[1] - x[0] | .. 0.. | 1 0 | 1 | 1
          (x[0]-1)^2/x[1] + x[1] + x[0]^2 | .. 0.. | '' | '' | 1
          (x[0]^2 + x[1]^2)^2 + 1 | .. .. | '' | '' | 1
          1/(x[0]*x[1]) + x[0] + x[1] | 0.. 0.. | '' | '' | 3
          -sqrt(x[0]*x[1]) | 0.. 0.. | 1 2 | 2 | -sqrt(0.5)
          -sqrt(1 - x[0]^2 - x[1]^2) + x[0] | .. .. | '' | '' | -sqrt(2)
          -log(1 - x[0]^2 - x[1]^2) + 1 | .. .. | '' | '' | 1
          log(exp(x[0]) + exp(x[1])) - x[0]/3 - 2*x[1]/3 | .. .. | '' | '' | log(3) - 2*log(2)/3
          log(2*exp(x[0]+x[1]) + exp(-x[0]) + exp(-x[1])) | .. .. | '' | '' | log(3) + log(2)/3
          (log(1+exp(x[0])) + log(1+exp(-x[0])) + log(1+exp(-x[0])))/3 | .. | '' | '' | log(27/4)/3
          2^x[0] + 2^(-x[0]) | .. | '' | '' | 2
          exp(x[0]) - log(2)*x[0] | .. | '' | '' | log(2) - log(2)*log(log(2))
          exp(x[0]+x[1]) + (x[0]-x[1])^2 - sqrt(2)*(x[0]+x[1]) | .. .. | '' | '' | sqrt(2) - sqrt(2)*log(2)/2
          0.5^x[0] * 0.25^x[1] + 0.5^x[2] | 0.. 0.. 0.. | 1 1 1 | 1 | 3*2^(-2/3)/2^(2/3)
          exp(x[0] - x[1]) - 2*(x[0] - x[1]) | 0.. 0.. | '' | '' | 2 - 2*log(2)
          exp(x[0]) - 2*x[0] | .. 0.. | '' | '' | 2 - 2*log(2)
          x[0]^3 - x[0]^2 | 1.. | '' | '' | 0
          x[0]^4 - 2*x[0]^3 + 3*x[0]^2 + 1 | .. | '' | '' | 1
          (x[0]-1)^2 + x[0]*x[1] + x[1]^2 | .. .. | '' | '' | -1/3
          x[0]^2/3 + x[0]*x[1]/3 + x[1]^2/3 - x[0] | .. .. | '' | '' | -1
          x[0]/3 + x[1]/7 | 0.. 0.. | 1 1 | 1 | 1/7
          cosh(x[0]-1) + h(x[1]) | .. .. | '' | '' | 1
          x[0]*(1 + 0.15*(x[0]/2)^4/5) + x[1]*(1 + 0.15*(x[1]/2)^4/5) | 0.. 0.. | 1 1 | 4 | 4.12
          exp(-x[0]) | .. | 1 | ..1 | exp(-1)
          1/x[0] | .. | 1; 1 | 1.. ..2 | 0.5
          x[0]^x[0] | 0.. | '' | '' | exp(-exp(-1))
          1e-30*(exp(x[0]) - 2*x[0]) | .. | '' | '' | 1e-30*(2 - 2*log(2))
          1e30*(exp(x[0]) - 2*x[0]) | .. | '' | '' | 1e30*(2 - 2*log(2))
          exp(-x[0]) + exp(x[0] - 100) | .. | '' | '' | 2*exp(-50)
          x[0]*log(x[0]) + 100*x[0] + 1 | 0.. | '' | '' | 1 - exp(-101)
          x[0]*x[1] + exp(x[0]) | .. -2..-2 | '' | '' | 2 - 2*log(2)
          -sqrt(x[0]) + 1 | -1..0 | '' | '' | 1
          x[0]*log(x[0]) + 1 | 0..0 | '' | '' | 1
          -log1p(-x[0]^2 - x[1]^2) | .. .. | 1 1 | 1.4.. | -log(0.02)
          sum((x^2)^1.25) | .. .. .. | 1 1 0 | 2.. | 2
          (log(1 + exp(x[0])) + norm(x) - x[0]/2)/log(2) | .. .. | '' | '' | 1
          sum(x*log(x/3)) | .. .. .. | 1 1 1; 1 1 0 | 1 1.. | -log(6)
          x[0]^2/x[1] + 1 | 0.. 0.. | 1 1 | ..0 | 1
          exp(x[0]) - x[0] | 0.. | '' | '' | 1
          sum((x^2)^0.75) + 1 | .. .. | '' | '' | 1
          sum(x^3)^(1/3) + 1 - x[0]/2 | 0.. 0.. | '' | '' | 1
          """)
  void theOptimumIsProved(String g, String columns, String a, String rows, String value) {
    assertThat(assertValue(settle(g, columns, a, rows, 20), value, 20).isAttained())
        .isNotEqualTo(Optional.of(false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/x[0] | 0.. | '' | '' | 0
          exp(-x[0]) | .. | '' | '' | 0
          exp(-x[0]) + (x[1]-1)^2 + 3 | 0.. 0.. | '' | '' | 3
          1/(x[0]*x[1]) + x[1] | 0.. 1.. | '' | '' | 1
          sqrt(1 + x[0]^2) - x[0] | .. | '' | '' | 0
          log(1 + exp(x[0])) - x[0] + 1 | .. | '' | '' | 1
          log(2 + 1/x[0]) | 0.. | '' | '' | log(2)
          1/sqrt(x[0]) + x[1] | 0.. 0.. | 1 -1 | 3.. | 0
          exp(-x[0]^2) | 1.. | '' | '' | 0
          exp(x[0] - x[1]) + x[0]*log(x[0]) | 0.. 0.. | '' | '' | -exp(-1)
          """)
  void aValueThatNoPointAttainsIsProved(
      String g, String columns, String a, String rows, String value) {
    assertThat(assertValue(settle(g, columns, a, rows, 20), value, 20).isAttained())
        .contains(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -log(x[0]) | 0.. | '' | '' | UNBOUNDED
          -log(x[0]) | .. | '' | '' | UNBOUNDED
          -sqrt(x[0]) + exp(-x[1]) | 0.. 0.. | 1 -1 | 0 | UNBOUNDED
          -log(log(x[0])) | .. | '' | '' | UNBOUNDED
          -sqrt(x[0]*x[1]) | 0.. 0.. | '' | '' | UNBOUNDED
          norm(x) - x[0] - x[1] | .. .. | '' | '' | UNBOUNDED
          norm(x) - 2*x[0] | .. .. | '' | '' | UNBOUNDED
          log(cosh(x[0])) - 2*x[0] | .. | '' | '' | UNBOUNDED
          x[0]*log(x[0]/x[1]) - 5*x[0] + x[1] | 0.. 0.. | '' | '' | UNBOUNDED
          x[0]*log(x[0]/x[1]) | 0.. 0.. | 1 0 | 1 | UNBOUNDED
          x[0]^2/x[1] + x[1] - 3*x[0] | .. 0.. | '' | '' | UNBOUNDED
          (x[1] - 2.4*x[0])^2/x[1] + 2*x[0]*(log(x[0]/x[2]) - 1) + norm(x[2] - 1.2*x[1]) | 0.. 0.. 0.. | 1 -1 0 | 1 | UNBOUNDED
          exp(x[0]) - x[1]/3 | .. .. | '' | '' | UNBOUNDED
          -log(x[0]-5) | 0..3 | '' | '' | INFEASIBLE
          -log(x[0]-5) - log(x[1]) | 0.. 0.. | 1 1 | 5 | INFEASIBLE
          -log(x[0]-5) - log(x[1]) | 0.. 0.. | 1 1 | 4 | INFEASIBLE
          1/(x[0]*x[1]) | 0.. 0.. | 1 0 | 0 | INFEASIBLE
          (x[0] + 1)^2/x[1] | 0.. 0.. | 1 1 | ..0 | INFEASIBLE
          1/x[0] | 0..0 | '' | '' | INFEASIBLE
          -log(x[0]) | -1..0 | '' | '' | INFEASIBLE
          -sqrt(x[0]) | .. | 1 | ..-1 | INFEASIBLE
          -log(1 - x[0]^2) | 2..3 | '' | '' | INFEASIBLE
          exp(x[0]) | 0.. | 1 | ..-1 | INFEASIBLE
          -log(1 - x[0]^2 - x[1]^2) | .. .. | 1 1 | 1.42.. | INFEASIBLE
          -log(1 - x[0]^2) | .. | 1 | 2.. | INFEASIBLE
          """)
  void theLackOfAnOptimumIsProved(
      String g, String columns, String a, String rows, Verdict verdict) {
    assertThat(settle(g, columns, a, rows, 20).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x[0]) - 2*x[0] + x[1]^4 + x[2]^1.5 | .. .. 0.. | 2 - 2*log(2)
          3*norm(x) + norm(x - 1) | .. .. | sqrt(2)
          x[0]*log(x[0]) + 300*x[0] + 1 | 0.. | 1 - exp(-301)
          1/x[0] + 1/3 | 0.. | 1/3
          """)
  void manyDigitsAreProved(String g, String columns, String value) {
    assertValue(settle(g, columns, "", "", 200), value, 200);
  }

  /** The last has no room inside its bounds, and its multiplier must hold all the same. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-x[0]) | .. | 1 | ..0 | 1 | 1
          -log(x[0]) - log(x[1]) | 0.. 0.. | 1 1 | 4 | 0.5 | 0.5
          1/x[0] | .. | 1; 1 | ..2 1.. | 0.25 | 0.25
          exp(-3*x[0]) + exp(x[1]) | 0.. 0.. | 1 1 | ..0 | 3 | Infinity
          """)
  void theMultipliersAreThoseOfTheRows(
      String g, String columns, String a, String rows, double least, double most) {
    double[] u = ((Optimum) settle(g, columns, a, rows, 20)).exactMultipliers().doubles();
    assertThat(u).hasSize(Literals.ranges(rows).size());
    assertThat(u[0]).isBetween(least - 1e-15, most + 1e-15);
  }

  /**
   * A fit of ln(1 + exp(−sᵢ(a + btᵢ))), with both labels at t = 0. It is not attained just if the
   * other points can be separated there, and the bound lets b run away.
   */
  @Test
  void aLogisticFitIsUnattainedJustIfItsDataCanBeSeparated() {
    Random random = Build.random();
    for (int k = 0; k < 8; k++) {
      boolean overlaps = k % 2 == 1;
      boolean isBounded = k % 4 >= 2;
      ObjectiveSum sum = new ObjectiveSum(2);
      List<String> rows = new ArrayList<>(List.of("1 0", "-1 0", overlaps ? "1 1e-3" : "-1 -7"));
      random.ints(4, 1, 50).forEach(t -> rows.add((random.nextBoolean() ? "1 -" : "-1 -") + t));
      rows.forEach(
          row ->
              sum.plus(new ExactLogSumExp(Literals.matrix("0 0;" + row), Literals.vector("0 0"))));
      ExactProblem problem =
          Literals.problem("0 0", "", "1 1", "-5..", isBounded ? ".. ..90" : ".. ..")
              .withObjective(sum.build());
      Optimum optimum = (Optimum) settle(Literals.model(problem), 20);
      assertThat(optimum.runaway().map(d -> d.spelled()))
          .isEqualTo(Optional.of(List.of("0", "1")).filter(d -> !overlaps && !isBounded));
      assertThat(Math.abs(optimum.value().doubleValue() - Math.log(4)) < 1e-15)
          .isEqualTo(!overlaps);
    }
  }

  /** The solver in doubles shares nothing with the proof but its start. */
  @Test
  void aRandomConvexFormulaIsProvedToHaveTheValueThatDoublesFind() {
    Random random = Build.random();
    for (int k = 0; k < Math.max(12, Integer.getInteger("tries", 0)); k++) {
      String g = new RandomFormulas(random.nextLong(), 3).convex(1 + k % 5);
      String rows = k % 3 == 0 ? "3" : k % 3 == 1 ? "..3" : "0.5..9";
      ExactModel model = Literals.model(Literals.formula(g, "1 2 1", rows, "0.. 0.. 0..2"));
      Solution rough = Solver.solve(model.model);
      Settlement found = Prover.settle(model, rough, 20, AMPLE);
      assertThat(found).as("%s on %s: %s", g, rows, found.reason()).isInstanceOf(Optimum.class);
      double value = ((Optimum) found).value().doubleValue();
      assertThat(
              rough.verdict() != Verdict.OPTIMAL
                  || Math.abs(rough.objective() - value) <= 1e-6 * (1 + Math.abs(value)))
          .as(g)
          .isTrue();
    }
  }

  @Test
  void thePublicModelsAreProved() throws IOException {
    String data = System.getProperty("data", "");
    assumeTrue(!data.isEmpty());
    List<PublicFile> convex =
        PublicFile.listed(Path.of(data, "nonlinear")).stream()
            .filter(file -> !file.optimum().equals("nonconvex"))
            .toList();
    List<String> unproved = new ArrayList<>();
    for (PublicFile file : convex) {
      if (settle(ProblemText.read(file.path()).exactModel(warning -> {}), 20)
          instanceof Optimum optimum) {
        assertThat(optimum.isProved() && file.agrees("optimal", optimum.value().doubleValue()))
            .as("%s", file)
            .isTrue();
      } else {
        unproved.add(file.toString());
      }
    }
    assertThat(convex).isNotEmpty();
    assertThat(unproved).isSubsetOf("hs119.json");
  }
}

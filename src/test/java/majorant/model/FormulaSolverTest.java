package majorant.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.formula.RandomFormulas;
import majorant.internal.Vectors;
import majorant.io.ModelFile;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.step.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver in doubles on formulas whose answers are known in closed form, or are planted. */
class FormulaSolverTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Reads up to n numbers, of which the last stands for the rest. */
  private static double[] numbers(String text, int n) {
    String[] words = text.strip().replace("inf", "Infinity").split(" +", -1);
    return Vectors.of(n, j -> Double.parseDouble(words[Math.min(j, words.length - 1)]));
  }

  /** A formula may use k = (1, …, n). Each row is its entries, a colon, and its bounds. */
  static Model model(String text, int n, String lower, String upper, String rows) {
    String[] each = rows == null ? new String[0] : rows.split(";", -1);
    Matrix.Builder a = Matrix.builder(each.length, n);
    List<Range> sides = new ArrayList<>();
    for (String row : each) {
      double[] entries = numbers(row.substring(0, row.indexOf(':')), n);
      IntStream.range(0, n).forEach(j -> a.add(sides.size(), j, entries[j]));
      double[] bounds = numbers(row.substring(row.indexOf(':') + 1), 2);
      sides.add(new Range("row", bounds[0], bounds[1]));
    }
    Formula g = Formula.of(text, n, Map.of("k", Vectors.of(n, j -> j + 1)));
    return Model.of(g, a.build(), sides, ranges(numbers(lower, n), numbers(upper, n)));
  }

  private static List<Range> ranges(double[] lower, double[] upper) {
    return IntStream.range(0, lower.length)
        .mapToObj(j -> new Range("x" + j, lower[j], upper[j]))
        .toList();
  }

  static void assertOptimal(Solution solution, double value) {
    assertThat(solution.verdict()).as(solution.reason()).isEqualTo(Verdict.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(value, within(2e-8 * Math.max(1, Math.abs(value))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Newton's step overshoots, or falls short
          sqrt(1 + (x - 2)^2) | 1 | -inf | inf | | 1
          sum(sqrt(1 + (x - 100*k)^2)) | 20 | -inf | inf | | 20
          cosh(x - 300) | 1 | -inf | inf | | 1
          exp(x) - 2*x | 1 | -1e4 | 1e4 | | 2 - 2*log(2)
          sum(exp(x)) | 2 | -inf | inf | 1 : 100 | 2*exp(50)
          log(sum(exp(k*x))) | 2 | -inf | inf | 1 2 : 2000 | 1000 + log(2)
          sum((x - k)^10) | 30 | -inf | inf | | 0
          x[0]^2 + (1e-12*x[1] - 1)^4 | 2 | -inf | inf | | 0
          (x - 1e8)^2 | 1 | -inf | inf | | 0
          x^2 - 2e5*x + 1e10 | 1 | -inf | inf | | 0
          # g is convex only where the rows hold
          x[0]*x[1] - 2*x[0] | 2 | -inf | inf | 1 -1 : 0 | -1
          3*x[0]^2 - x[1]^2 - 4*x[1] | 2 | 0 | 10 | 1 -1 : 0 | -2
          sum((x - k)^2) - 9*(sum(x) - 3)^2 | 3 | 0 | inf | 1 : 3 | 3
          3*exp(x[0]) - exp(x[1]) - 2*x[1] | 2 | -inf | inf | 1 -1 : 0 | 2
          sum(x^3) | 2 | -inf | inf | 1 0 : 0 inf; 0 1 : 0 inf; 1 : 2 | 2
          # The usual start lies outside the domain
          -log(x[0] - 5) - log(x[1]) - log(x[2]) | 3 | 0 | inf | 1 : 6 | 3*log(3)
          -log(x[0] - x[1] - 5) - log(x[1]) - log(x[2]) | 3 | -inf | inf | 1 : 6 | log(54)
          -log(x - 5) - log(5.001 - x) | 1 | -inf | inf | | -2*log(0.0005)
          100*sum(x - 10) - sqrt(1 - sum((x - 10)^2)) | 2 | -inf | inf | | -sqrt(20001)
          -log(1 - x @ x) | 2 | -inf | inf | 1 : 1.4 | -log(0.02)
          x - exp(1)*log(log(x - 3)) - 3 | 1 | -inf | inf | | exp(1)
          norm(x) | 4 | -inf | inf | 1 : 1 | 0.5
          # The rows tell the side of a pole
          1/x + x | 1 | -inf | inf | 1 : 0.1 inf | 2
          1/x^2 + x^2 | 1 | -inf | inf | 1 : -inf -0.1 | 2
          1/x^2 - log(-x - 1) - 1.25*x | 1 | -inf | inf | | 2.75
          # The optimum lies on the domain's edge
          x^1.5 + x | 1 | -inf | inf | | 0
          (x[0] - x[1])^1.5 + x[0] - x[1] + x[1]^2 | 2 | -inf | inf | | 0
          sum(x*log(x)) | 3 | 0 | 0 inf | 1 : 1 | -log(2)
          sum(x*log(x)) | 3 | 0 | inf | 1 : 1; 1 1 0 : 0 | 0
          -sum(sqrt(x)) | 3 | 0 | inf | 1 : 1; 1 1 0 : 0 | -1
          x[0]^2/x[1] + x[1] | 2 | -inf 0 | inf | | 0
          sum(x^4) | 3 | 1 | 1 | | 3
          # The optimum lies at or near the kink of a norm
          norm(x) | 4 | -inf | inf | | 0
          norm(x - k) + 0.5*x[0] | 4 | 0 | 10 | | 0.5
          3*norm(x) + norm(x - k) + norm(x + k - 3) | 2 | -inf | inf | | 2*sqrt(5)
          sum(sqrt((x - k)^2)) | 5 | -inf | inf | 1 : 10 | 5
          sd(x) + 0.001*sum((x - k)^2) | 5 | -inf | inf | | 0.01
          0.1*x[0] - log(5 - norm(x - k)) | 3 | -inf | inf | | 0.1 - log(5)
          sum(sqrt(1e-8 + (x - k)^2)) | 100 | -inf | inf | | 0.01
          # The rows leave no interior
          (x[0] - 2)^6 + 1/x[1] + x[1] | 2 | 0 | 1000 1.5 | 0 1 : 1.5 | 13/6
          # No point attains the least value
          1/x | 1 | 0 | inf | | 0
          1/sqrt(x) | 1 | 0 | inf | | 0
          exp(100*x) | 1 | -inf | inf | | 0
          # Everyday objectives
          sum(x*(log(x/sum(x)) + k)) | 3 | 0 | inf | 1 : 1 | -log(exp(-1) + exp(-2) + exp(-3))
          sum(x/(4 - x)) | 5 | 0 | inf | 1 : 19 | 95
          sum(x^4)^0.25 | 4 | -inf | inf | 1 : 1 | 2^-1.5
          1/(x[0]*x[1]*x[2]) + sum(x) | 3 | 0 | inf | | 4
          -x[0]^0.3*x[1]^0.7 | 2 | 0 | inf | 3 7 : -inf 10 | -1
          x^x | 1 | 0 | inf | | exp(-exp(-1))
          # Dense Hessians that are never formed
          (sum(x) - 1)^2 + sum(x^2) | 3000 | -inf | inf | | 1/3001
          norm(x - 1) | 2500 | 0 | inf | 1 : 50 | 49
          sum(x*log(x/sum(x))) + x[0] | 500 | 0 | inf | 1 : 1 | -log(499 + exp(-1))
          -exp(mean(log(k*x))) | 200 | 0 | inf | 1 : 200 | -exp(mean(log(k)))
          """)
  void findsTheOptimum(String text, int n, String lower, String upper, String rows, String value) {
    double expected = model(value, n, "0", "0", null).objective().value(new double[n]);
    Model model = model(text, n, lower, upper, rows);
    Solution solution = Solver.solve(model);
    assertOptimal(solution, expected);
    assertThat(solution.newtonSteps()).isLessThan(150);
    assertThat(solution.multipliers()).hasSize(model.rows().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*log(x) | 1 | -5 | -1 | | miss the objective's domain
          -log(x[0] - 7) | 3 | 0 | inf | 1 : 6 | and the objective's domain
          -sqrt(x[0] - x[1] - 7) | 3 | 0 | inf | 1 : 6 | and the objective's domain
          -log(x[0]) + x[1] | 2 | 0 | inf | 1 : 0 | lies in the objective's domain
          1/x[0] + x[1] | 2 | 0 | 0 inf | | lies in the objective's domain
          -log(1 - x @ x) | 2 | -inf | inf | 1 : 3 | lies in the objective's domain
          -sum(log(x)) | 2 | 0 | inf | 1 -1 : 1; 1 -1 : 2 | contradicts the bounds
          """)
  void theDomainCountsTowardInfeasibility(
      String text, int n, String lower, String upper, String rows, String cause) {
    Model model = model(text, n, lower, upper, rows);
    Solution solution = Solver.solve(model);
    assertThat(solution.verdict()).as(solution.reason()).isEqualTo(Verdict.INFEASIBLE);
    assertThat(solution.reason()).contains(cause);
    assertThat(solution.certificate()).hasSize(model.rows().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -log(x) | 1 | 0 | inf |
          1e9 - log(x) | 1 | -inf | inf |
          -1e-9*log(x) | 1 | -inf | inf |
          -sqrt(x[0]) + (x[0] - 3*x[1])^4 | 2 | -inf | inf |
          -log(x[0]) + exp(x[2]) - x[2] | 3 | 0 | inf | 1 -0.3 1 : 1
          exp(x[0] - x[1]) - x[0] | 2 | -inf | inf |
          exp(100*x[0]) + x[1] | 2 | -inf | inf |
          x[0]^2/x[1] - x[0] | 2 | -inf 0 | inf |
          norm(x) - 2*x[0] | 3 | -inf | inf |
          0.1*sum(x) - sqrt(x[0]*x[1]) | 2 | 0 | inf |
          x[0]^2 - x[1] | 2 | -inf | inf |
          """)
  void findsARayHoweverSlowlyItFalls(String text, int n, String lower, String upper, String rows) {
    Model model = model(text, n, lower, upper, rows);
    Solution solution = Solver.solve(model);
    assertThat(solution.verdict()).as(solution.reason()).isEqualTo(Verdict.UNBOUNDED);
    assertThat(Vectors.maxAbs(model.matrix().times(solution.certificate()))).isLessThan(1e-12);
    assertThat(model.objective().gradient(solution.x())).doesNotContain(Double.NaN);
    double[] further = Vectors.along(solution.x(), 1e3, solution.certificate());
    assertThat(Vectors.dot(model.objective().gradient(further), solution.certificate()))
        .isNegative();
  }

  @Test
  void whatFallsForLongButNotForEverIsNotUnbounded() {
    assertOptimal(Solver.solve(model("1e-30*x - log(x)", 1, "0", "inf", null)), 1 - Math.log(1e30));
    assertThat(Solver.solve(model("x^-0.001", 1, "0", "inf", null)).verdict())
        .isNotEqualTo(Verdict.UNBOUNDED);
  }

  /** A linear term makes a drawn point optimal, in units that are drawn too. */
  @Test
  void findsPlantedOptima() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(7919L * seed);
      int n = 1 + seed % 9;
      RandomFormulas formulas = new RandomFormulas(seed, n);
      double unit = Math.scalb(1.0, random.nextInt(21) - 10);
      String text =
          formulas
              .convex(1 + random.nextInt(8))
              .replaceAll("\\bx(\\[\\d+])?", "(x$1/" + unit + ")");
      Formula f = Formula.of(Math.pow(10, random.nextInt(9) - 4) + "*(" + text + ")", n);
      double[] x = Vectors.along(new double[n], unit, formulas.point());
      double[] q = Vectors.along(new double[n], -1, f.gradient(x));
      double size = Vectors.maxAbs(q);
      double[] lower = Vectors.of(n, j -> random.nextInt(4) == 0 ? x[j] : 0);
      Vectors.addTo(q, size, Vectors.of(n, j -> lower[j] > 0 ? random.nextInt(2) : 0));
      Matrix.Builder builder = Matrix.builder(random.nextInt(n), n);
      int m = builder.build().rows();
      IntStream.range(0, m * n).forEach(k -> builder.add(k / n, k % n, random.nextInt(7) - 3));
      Matrix a = builder.build();
      double[] u = Vectors.of(m, i -> size * (random.nextInt(3) - 1));
      double[] sides = a.times(x);
      Objective g = Sum.of(f, Linear.of(Vectors.along(q, -1, a.transposeTimes(u))));
      List<Range> rows = ranges(Vectors.of(m, i -> u[i] < 0 ? sides[i] : -NONE), sides);
      assertOptimal(
          Solver.solve(Model.of(g, a, rows, ranges(lower, Vectors.filled(n, NONE)))), g.value(x));
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void everyRuleStaysInsideTheDomain(Rule rule) {
    Settings settings = Settings.defaults().withRule(rule);
    Model model = model("-log(x[0] - x[1] - 5) - log(x[1]) - log(x[2])", 3, "0", "inf", "1 : 6");
    assertOptimal(Solver.solve(model, settings), Math.log(54));
    assertOptimal(Solver.solve(model("sqrt(1 + (x - 2)^2)", 1, "-inf", "inf", null), settings), 1);
    assertOptimal(Solver.solve(model("x - log(x)", 1, "0", "inf", null), settings), 1);
    Problem problem = Solver.withStart(model, settings).orElseThrow().problem().orElseThrow();
    Result result = Barrier.solve(problem, settings.withR0(1));
    assertThat(result.status()).as(result.reason()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(Math.log(54), within(1e-7));
  }

  @Test
  void aStartOutsideTheDomainIsNamedOrReplaced() {
    Objective g = Formula.of("-log(x[0] - 5) - log(x[1])", 2);
    Problem problem =
        Problem.of(g, Matrix.of(new double[] {1, 1}), new double[] {6}, new double[] {3, 3});
    assertThat(Barrier.solve(problem).reason()).isEqualTo("x0 lies outside the objective's domain");
    assertOptimal(Solver.solve(Model.of(problem)), Math.log(4));
  }

  @Test
  void aFormulaIsATermBesideTheOtherKinds() {
    Matrix none = Matrix.builder(0, 3).build();
    List<Range> free = ranges(Vectors.filled(3, -NONE), Vectors.filled(3, NONE));
    Objective others =
        Sum.of(
            Entropy.over(3, new int[] {0}, new double[] {1}),
            Quadratic.of(Matrix.diagonal(0, 2, 0)));
    Objective bounded = Sum.of(others, Formula.of("x[2] - log(x[2] - x[1])", 3));
    assertOptimal(Solver.solve(Model.of(bounded, none, List.of(), free)), 0.75 - Math.exp(-1));
    Objective endless = Sum.of(others, Formula.of("-log(x[2] - x[1])", 3));
    assertThat(Solver.solve(Model.of(endless, none, List.of(), free)).verdict())
        .isEqualTo(Verdict.UNBOUNDED);
  }

  @Test
  void solvesThePublicModelsInNoMoreStepsThanIpopt() throws IOException {
    assumeTrue(System.getProperty("data") != null);
    Path folder = Path.of(System.getProperty("data"), "nonlinear");
    List<Double> logs = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("optima.tsv"))) {
      List<String> fields = Arrays.asList(line.split("\t", -1));
      if (fields.get(3).matches("[-0-9].*")) {
        Solution solution = Solver.solve(ModelFile.read(folder.resolve(fields.get(0))));
        assertOptimal(solution, Double.parseDouble(fields.get(3)));
        if (!fields.get(4).isEmpty()) {
          logs.add(
              Math.log(Math.max(1, solution.newtonSteps()) / Double.parseDouble(fields.get(4))));
        }
      }
    }
    assertThat(logs).isNotEmpty();
    assertThat(logs.stream().mapToDouble(log -> log).sum()).isNegative();
  }
}

package majorant.verify.proof;

import static majorant.verify.proof.exact.Literals.model;
import static majorant.verify.proof.exact.Literals.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.internal.Build;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.proof.search.simplex.ExactSimplexTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProverTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static Settlement settle(String q, String square, String a, String rows, String columns) {
    return Prover.settle(model(problem(q, square, a, rows, columns)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 | '' | 1 0; 0 1; 1 1 | 0.1 0.2 0.30000000000000004 | 0.. 0.. | 0.3 | row r2 moves by -4e-17",
        "1 | '' | 1; 0 | 3.. ..-2e-16 | .. | 3 | row r1 moves by 2e-16",
        "1 | '' | 1; 0 | 3e6.. 4e-10 | .. | 3e6 | row r1 moves by -4e-10",
        "1 | '' | 0 | 1e-17.. | 2.. | 2 | row r0 moves by -1e-17",
        "1 | '' | 0.3333333333333333 | 1 | 3 | 3 | row r0 moves by -1e-16",
        "1 | '' | '' | '' | 0.30000000000000004..0.3 | 0.3 | a bound of x0 moves by -4e-17",
        "0.3 -0.30000000000000004 | '' | 1 -1 | 10 | 0.. 0.. | 3 | the cost of x",
        "-1 -0.3333333333333333 | '' | 3 1 | 6 | .. .. | -2 | the cost of x",
        "-1 -0.3333333333333333 | 9 3; 3 1 | '' | '' | .. .. | -0.0555555555555556 | the cost of x",
        "-3 -1 | 3 1; 1 0.3333333333333333 | '' | '' | .. .. | -1.5 | the diagonal of Q grows by",
        "0 0 | 3 -1; -1 0.3333333333333333 | 1 0 | 1.. | .. .. | 0 | the diagonal of Q grows by",
        "1 1 0.3 -0.30000000000000004 | '' | 1 0 0 0; 0 1 0 0; 1 1 0 0; 0 0 1 -1 | 0.1 0.2 0.30000000000000004 0 | 0.. 0.. 0.. 0.. | 0.3 | -4e-17 and the cost"
      })
  void aFlawWithinRoundingIsRepairedAndNamed(
      String q, String square, String a, String rows, String columns, double value, String repair) {
    Settlement settlement = settle(q, square, a, rows, columns);

    assertThat(settlement.verdict()).isEqualTo(Verdict.OPTIMAL);
    assertThat(settlement.isProved()).isFalse();
    assertThat(settlement.reason()).contains("only by rounding", repair);
    Optimum optimum = (Optimum) ((Repaired) settlement).repaired();
    assertThat(optimum.isProved()).isFalse();
    assertThat(optimum.value().doubleValue()).isCloseTo(value, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 | '' | 1 0; 0 1; 1 1 | 0.1 0.2 0.300000000000001 | 0.. 0.. | INFEASIBLE",
        // Tiny data are not noise, and a far point or a far bound widens nothing.
        "1 | '' | 1; 1 | ..1e-20 2e-20.. | .. | INFEASIBLE",
        "1 | '' | 1; 1 | ..-1e-17 ..5 | 0.. | INFEASIBLE",
        "1 1 | '' | 1 -1; 1 -1 | 0 1e-3 | 1e18.. 0.. | INFEASIBLE",
        "1 1 | '' | 1 -1 | 1 | 1e18 1e18 | INFEASIBLE",
        "1 | '' | 1; 1; 0 | 2.. ..1e20 ..-1e-9 | .. | INFEASIBLE",
        "1 | '' | 1; 0 | 1e-12.. ..-1e-17 | .. | INFEASIBLE",
        "1 -1.00000000000001 | '' | 1 -1 | 0 | 0.. 0.. | UNBOUNDED",
        "1 -1e-30 | '' | '' | '' | 0.. 0.. | UNBOUNDED",
        // The costs fall along the direction that the unrounded Q is flat in.
        "-3 5 | 3 1; 1 0.3333333333333333 | '' | '' | .. .. | UNBOUNDED",
        // One flaw is of rounding, and the other is not.
        "1 1 | '' | 1 0; 1 0; 0 1; 0 1 | 0.3 0.30000000000000004 ..1 2.. | .. .. | INFEASIBLE",
        "0.3 -0.30000000000000004 -1e-40 | '' | 1 -1 0 | 0 | 0.. 0.. 0.. | UNBOUNDED"
      })
  void aFlawBeyondRoundingIsProved(
      String q, String square, String a, String rows, String columns, Verdict verdict) {
    Settlement settlement = settle(q, square, a, rows, columns);
    assertThat(settlement.verdict()).isEqualTo(verdict);
    assertThat(settlement.isProved()).isTrue();
  }

  /** Returns ½‖Fx − y‖² for 25 free variables and 5 rows of F, worked out in doubles. */
  private static Model roundedSquares(double slopeOffTheRange) {
    Random random = new Random(7);
    double[][] f =
        Stream.generate(() -> random.doubles(25).toArray()).limit(5).toArray(double[][]::new);
    double[] y = {1, 2, 3, 4, 5};
    Matrix.Builder square = Matrix.builder(25, 25);
    for (int k = 0; k < 25 * 25; k++) {
      int at = k;
      square.add(
          k / 25, k % 25, Stream.of(f).mapToDouble(row -> row[at / 25] * row[at % 25]).sum());
    }
    double[] q = DoubleStream.of(Matrix.of(f).transposeTimes(y)).map(v -> -v).toArray();
    q[0] += slopeOffTheRange;
    return Model.of(
        Quadratic.of(square.build(), q, 27.5),
        Matrix.builder(0, 25).build(),
        List.of(),
        Collections.nCopies(25, new Range("x", -INFINITY, INFINITY)));
  }

  @Test
  void aRoundedSingularQIsRepairedUnlessTheCostsReallyDrawXAway() {
    Repaired fit = (Repaired) Prover.settle(ExactModel.of(roundedSquares(0)));
    assertThat(((Optimum) fit.repaired()).value().doubleValue()).isCloseTo(0, within(1e-10));
    assertThat(Prover.settle(ExactModel.of(roundedSquares(0.5)))).isInstanceOf(Unboundedness.class);
  }

  @Test
  void aRepairedModelMayBeUnbounded() {
    Repaired repaired =
        (Repaired) settle("0 -1", "", "1 0; 1 0", "0.3 0.30000000000000004", ".. 0..");
    assertThat(repaired.strict()).isInstanceOf(Infeasibility.class);
    assertThat(repaired.verdict()).isEqualTo(Verdict.UNBOUNDED);
  }

  @Test
  void aConflictIsNeverOneOfRoundingAlone() {
    Infeasibility found =
        (Infeasibility) settle("0 0", "", "1 0; 1 0; 0 1", "0.3 0.30000000000000004 2..", ".. ..1");
    assertThat(found.minimal(AMPLE).conflict())
        .map(Object::toString)
        .containsExactly("row r2 >= 2", "x1 <= 1");
  }

  @Test
  void crossedBoundsAreNamed() {
    Infeasibility found =
        (Infeasibility) settle("0 0", "", "1 1", "0..", "0.30000000000000004..0.3 3..2");
    assertThat(found.conflict()).map(Object::toString).containsExactly("x1 >= 3", "x1 <= 2");
    assertThat(found.farkas().spelled()).containsExactly("0");
  }

  @Test
  void boundsThatCrossByRoundingHideNoRealConflict() {
    Infeasibility found =
        (Infeasibility) settle("0 0", "", "0 1", "2..", "0.30000000000000004..0.3 ..1");
    assertThat(found.minimal(AMPLE).reason()).isEqualTo("no point meets row r0 >= 2 and x1 <= 1");
  }

  /** Returns the same model with the objective and each row divided by 7 in doubles. */
  private static ExactProblem inSevenths(ExactProblem problem) {
    UnaryOperator<BigDecimal> seventh =
        v -> v == null ? null : BigDecimal.valueOf(v.doubleValue() / 7);
    ExactObjective g = problem.objective();
    ExactBuilder a = new ExactBuilder(problem.m(), problem.n());
    ExactBuilder q = new ExactBuilder(problem.n(), problem.n());
    problem.matrix().forEach((i, j, v) -> a.add(i, j, seventh.apply(v)));
    g.quadratic().forEach((i, j, v) -> q.add(i, j, seventh.apply(v)));
    BigDecimal[] costs = Stream.of(g.linear()).map(seventh).toArray(BigDecimal[]::new);
    return new ExactProblem(
        g.withPolynomial(g.constant(), costs, q.build()),
        a.build(),
        problem.rows().stream()
            .map(r -> new ExactRange(seventh.apply(r.lower()), seventh.apply(r.upper())))
            .toList(),
        problem.columns());
  }

  @Test
  void everyRoundedDegenerateModelIsSettled() {
    Random random = Build.random();
    int repaired = 0;
    for (int k = 0; k < Build.tries(400); k++) {
      ExactProblem problem =
          inSevenths(
              ExactSimplexTest.degenerate(
                  random, random.nextInt(6), random.nextInt(1, 7), k % 4 > 0));
      Settlement settlement = Prover.settle(model(problem));
      assertThat(settlement).as("model %d", k).isNotInstanceOf(Unsettled.class);
      repaired += settlement instanceof Repaired ? 1 : 0;
    }
    assertThat(repaired).isPositive();
  }

  private static ExactProblem only(ExactProblem problem, List<ConflictMember> members) {
    List<ExactRange> rows = new ArrayList<>(Collections.nCopies(problem.m(), ExactRange.FREE));
    List<ExactRange> columns = new ArrayList<>(Collections.nCopies(problem.n(), ExactRange.FREE));
    for (ConflictMember member : members) {
      (member.isRow() ? rows : columns)
          .set(
              member.index(),
              member.isLower()
                  ? new ExactRange(member.bound(), null)
                  : new ExactRange(null, member.bound()));
    }
    return problem.withoutObjective().withRanges(rows, columns);
  }

  @Test
  void noMemberOfAMinimalConflictCanBeLeftOut() {
    Random random = Build.random();
    int thinned = 0;
    for (int k = 0; k < Build.tries(60); k++) {
      ExactProblem problem = ExactSimplexTest.degenerate(random, 12, 5, false);
      if (Prover.settle(model(problem)) instanceof Infeasibility found) {
        assertThat(found.minimal(AMPLE).isMinimal()).isTrue();
        List<ConflictMember> conflict = found.minimal(AMPLE).conflict();
        assertThat(Prover.settle(model(only(problem, conflict)))).isInstanceOf(Infeasibility.class);
        for (ConflictMember left : conflict) {
          List<ConflictMember> rest =
              conflict.stream().filter(member -> !member.equals(left)).toList();
          assertThat(Prover.settle(model(only(problem, rest)))).isInstanceOf(Optimum.class);
        }
        thinned += conflict.size() < found.conflict().size() ? 1 : 0;
      }
    }
    assertThat(thinned).isPositive();
  }

  /** x₀ ≤ x₁ ≤ … with each step at least 0.1, which is too many variables for a dense tableau. */
  private static Model chain(Objective g, double lastUpper, double... extraRow) {
    int n = g.dimension();
    Matrix.Builder a = Matrix.builder(n - 1 + extraRow.length, n);
    List<Range> rows = new ArrayList<>();
    List<Range> columns = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      columns.add(new Range("x" + j, 0, j == n - 1 ? lastUpper : INFINITY));
      if (j > 0) {
        a.add(j - 1, j, 1).add(j - 1, j - 1, -1);
        rows.add(new Range("step" + j, 0.1, INFINITY));
      }
    }
    for (double most : extraRow) {
      a.add(n - 1, 1, 1);
      rows.add(new Range("second", -INFINITY, most));
    }
    return Model.of(g, a.build(), rows, columns);
  }

  private static double[] filled(int n, double value) {
    return DoubleStream.generate(() -> value).limit(n).toArray();
  }

  @Test
  @Tag("slow")
  void largeModelsAreSettledFromTheGuessInDoubles() {
    Objective up = Linear.of(filled(700, 1));
    assertThat(Prover.settle(ExactModel.of(chain(up, 69.8)))).isInstanceOf(Infeasibility.class);
    assertThat(Prover.settle(ExactModel.of(chain(Linear.of(filled(700, -1)), INFINITY))))
        .isInstanceOf(Unboundedness.class);
    assertThat(((Optimum) Prover.settle(ExactModel.of(chain(up, 69.9)))).value())
        .isEqualByComparingTo("24465");
    assertThat(Prover.settle(ExactModel.of(chain(up, INFINITY, 0.09999999999999999))).reason())
        .contains("only by rounding", "once the right-hand side of row second moves by 1e-17");
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIMAL", "INFEASIBLE", "UNBOUNDED"})
  void aFalseGuessChangesNothing(Verdict guessed) {
    Model model = chain(Linear.of(filled(120, 1)), 20);
    double[] certificate = filled(guessed == Verdict.UNBOUNDED ? 120 : 119, 1);
    Solution guess =
        new Solution(guessed, "", filled(120, 7), 0, filled(119, 1), certificate, 0, 0, 0, 0);

    Optimum optimum = (Optimum) Prover.settle(ExactModel.of(model), guess, 20, AMPLE);

    assertThat(optimum.value()).isEqualByComparingTo("714");
  }

  @Test
  void anObjectiveThatIsNoPolynomialMayBeInfeasibleOrUnbounded() {
    assertThat(Prover.settle(ExactModel.of(chain(Entropy.of(1, 1, 1), 0.19))))
        .isInstanceOf(Infeasibility.class);
    Objective falling =
        LogSumExp.of(Matrix.of(new double[] {0, -1, 0}, new double[] {1, 0, -2}), new double[2]);
    Objective partial = Sum.of(Entropy.over(3, new int[] {0}, new double[] {1}), falling);
    Unboundedness found = (Unboundedness) Prover.settle(ExactModel.of(chain(partial, INFINITY)));
    assertThat(found.ray().spelled().get(0)).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"0, 9, 1", "-5, 9, 1", "0, 0.5, 0.5", "2, 9, 2", "3, 3, 3", "0, 0, 0"})
  void anEntropyMayCoverSomeVariablesAndHaveAnyBounds(double lower, double upper, double best) {
    // x ln x + y with y ≥ −x − 4, where y is free.
    Model model =
        Model.of(
            Sum.of(Entropy.over(2, new int[] {0}, new double[] {1}), Linear.of(0, 1)),
            Matrix.of(new double[] {1, 1}),
            List.of(new Range("sum", -4, INFINITY)),
            List.of(new Range("x", lower, upper), new Range("y", -INFINITY, INFINITY)));

    Optimum optimum = (Optimum) Prover.settle(ExactModel.of(model));

    double expected = (best == 0 ? 0 : best * Math.log(best)) - best - 4;
    assertThat(optimum.value().doubleValue()).isCloseTo(expected, within(1e-14));
    assertThat(optimum.point().doubles())
        .containsExactly(new double[] {best, -best - 4}, within(1e-14));
  }

  @Test
  void anEntropyOnMarginsThatAgreeOnlyUpToRoundingIsRepaired() {
    double[][] margins = {{1, 1, 0, 0}, {0, 0, 1, 1}, {1, 0, 1, 0}, {0, 1, 0, 1}};
    Model model =
        Model.of(
            Entropy.of(1, 1, 1, 1), Matrix.of(margins), new double[] {0.1 + 0.2, 0.7, 0.4, 0.6});

    Repaired repaired = (Repaired) Prover.settle(ExactModel.of(model));

    assertThat(((Optimum) repaired.repaired()).point().doubles())
        .containsExactly(new double[] {0.12, 0.18, 0.28, 0.42}, within(1e-15));
  }

  @Test
  void withNoTimeNothingIsSettled() {
    Settlement none = Prover.settle(model(problem("1", "", "", "", "0..")), Duration.ZERO);
    assertThat(none).isEqualTo(new Unsettled("the time limit is reached", true));
  }
}

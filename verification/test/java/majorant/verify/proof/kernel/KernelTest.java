package majorant.verify.proof.kernel;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static majorant.verify.proof.exact.Literals.matrix;
import static majorant.verify.proof.exact.Literals.model;
import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.ranges;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Build;
import majorant.model.Model;
import majorant.problem.Entropy;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.proof.kernel.Kernel.Claim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the door decides beyond the checks of each kind of witness. */
class KernelTest {
  /** min x₁ + 2x₂ on x₁ + x₂ = 2 and x ≥ 0. */
  private static final ExactProblem SEGMENT = problem("1 2", "", "1 1", "2", "0.. 0..");

  private static Witness witness(String x, String y) {
    return new Witness(vector(x), vector(y), List.of(), ONE);
  }

  /**
   * On x₁ + x₂ = 2, the constant plus Σ xⱼ ln xⱼ is least at (1, 1), with y = 1. A point that is
   * off by e leaves the bounds e² apart.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 1e-33, 20, true",
    "0, 4e-33, 20, false",
    "0, 1e-33, 21, false",
    "1, 3e-13, 20, true",
    "1, 4e-13, 20, false",
    "-1, 3e-13, 20, true",
    "-1, 4e-13, 20, false",
    "1e10, 3e-8, 20, true",
    "1e10, 4e-8, 20, false",
    "1, 3e-13, 21, false",
    "1, 0, 1, true",
    "1, 0, 0, false"
  })
  void anEnclosureMustBeNarrowEnoughForItsDigits(
      BigDecimal constant, BigDecimal e, int digits, boolean holds) {
    double[] ones = {1, 1};
    Model model = Model.of(Problem.of(Entropy.of(ones), Matrix.of(ones), new double[] {2}, ones));
    ExactProblem plain = ExactModel.of(model).problem;
    var g = plain.objective();
    ExactProblem problem =
        plain.withObjective(g.withPolynomial(constant, g.linear(), g.quadratic()));
    Witness near =
        new Witness(
            new BigDecimal[] {ONE.add(e), ONE.subtract(e)},
            vector("1"),
            List.<BigDecimal[]>of(vector("1 1")),
            ONE);
    assertThat(
            Kernel.check(
                    problem,
                    Claim.optimal(
                        near,
                        new Optimality.Aids(List.of(), List.of(), List.of(), digits + 55),
                        digits))
                .map(Optimality::digits))
        .isEqualTo(holds ? Optional.of(digits) : Optional.empty());
  }

  @Test
  void aProofSettlesOnlyTheModelAsItWasRead() {
    ExactModel model = model(SEGMENT);
    ExactProblem widened = model.problem.withRanges(ranges("2..2.000001"), model.problem.columns());
    Claim<Optimality> claim = Claim.optimal(witness("2 0", "1"), 20);
    assertThat(Kernel.settles(Kernel.check(model.problem, claim).orElseThrow(), model)).isTrue();
    assertThat(Kernel.settles(Kernel.check(widened, claim).orElseThrow(), model)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1; 1 -1 | 3.. ..-1 | .. ..1.9 | 1 -1 | true",
        "1 1 | 3.. | ..1 ..1 | 1 | true",
        "0 0 | 3.. | .. .. | 1 | true",
        "1 1; 2 2 | 3.. ..5 | .. .. | 2 -1 | true",
        "1 1; 2 2 | 3.. 7.. | ..1 ..1 | 1 1 | false",
        "1 1; 2 2; 0.3 0.3 | 3.. ..5 ..0.1 | .. .. | 5 -1 -10 | false",
        "1 1; 2 2; 0.3 0.3 | 3.. ..5 ..0.1 | .. .. | 3 0 -10 | true",
        "1 1; 2 2 | 3.. ..6 | .. .. | 2 -1 | false",
        "1 1; 0 0 | 3..2 0 | .. .. | 0 0 | true",
        "1 1; 0 0 | 3 3..2 | .. .. | 0 0 | false"
      })
  void aConflictIsMinimalOnlyIfNoMemberCanGo(
      String a, String rows, String columns, String y, boolean holds) {
    ExactProblem problem = problem("0 0", "", a, rows, columns);
    assertThat(
            Kernel.check(problem, Claim.minimalConflict(vector(y)))
                .filter(Farkas::isMinimal)
                .isPresent())
        .isEqualTo(holds);
    assertThat(Kernel.check(problem, Claim.minimalConflict(vector(y))).isPresent())
        .isEqualTo(holds);
  }

  @Test
  void aConflictIsNotMinimalUnlessThatIsClaimed() {
    ExactProblem problem = problem("0 0", "", "1 1", "3..", "..1 ..1");
    assertThat(Kernel.check(problem, Claim.infeasible(vector("1"))).orElseThrow().isMinimal())
        .isFalse();
    Deadline past = new Deadline(Duration.ofSeconds(-1));
    assertThatThrownBy(() -> Kernel.check(problem, Claim.minimalConflict(vector("1")), past))
        .isInstanceOf(NoProofException.class);
  }

  /** The rows are combinations of r independent ones, which are among them. */
  @Test
  void theRankOfPlantedRowsIsFound() {
    Random random = Build.random();
    for (int k = 0; k < 100; k++) {
      int n = random.nextInt(1, 9);
      int rank = random.nextInt(n + 1);
      int m = rank + random.nextInt(4);
      ExactBuilder builder = new ExactBuilder(m, n);
      for (int r = 0; r < rank; r++) {
        BigDecimal[] row = ExactVectors.of(n, j -> sparse(random));
        for (int i = r; i < m; i++) {
          BigDecimal weight = i == r ? ONE : sparse(random);
          for (int j = r; j < n; j++) {
            builder.add(i, j, weight.multiply(j == r ? ONE : row[j]));
          }
        }
      }
      ExactMatrix matrix = builder.build();
      List<List<RowEntry>> rows = IntStream.range(0, m).mapToObj(matrix::row).toList();
      assertThat(ModularRank.of(rows, n, Deadline.never())).isEqualTo(rank);
    }
  }

  private static BigDecimal sparse(Random random) {
    return random.nextBoolean()
        ? ZERO
        : BigDecimal.valueOf(random.nextInt(), random.nextInt(-9, 9));
  }

  @Test
  void nothingCanChangeAProofAfterItsCheck() {
    Witness given = witness("2 0", "1");
    Optimality optimum = Kernel.check(SEGMENT, Claim.optimal(given, 20)).orElseThrow();
    for (Witness held : List.of(given, optimum.witness())) {
      held.x()[0] = ZERO;
      held.y()[0] = ZERO;
    }
    assertThat(optimum.witness()).usingRecursiveComparison().isEqualTo(witness("2 0", "1"));
    assertThat(optimum.enclosure().digits()).isEqualTo(20 + Kernel.GUARD_DIGITS);

    Witness withSlopes =
        new Witness(vector("1"), vector("1"), List.<BigDecimal[]>of(vector("5")), ONE);
    withSlopes.copy().p().get(0)[0] = ZERO;
    assertThat(withSlopes.copy().p()).containsExactly(vector("5"));

    ExactProblem open = problem("-1", "", "", "", "0..");
    BigDecimal[] x = vector("3");
    BigDecimal[] d = vector("2");
    ImprovingRay ray = Kernel.check(open, Claim.unbounded(Fractions.of(x), d)).orElseThrow();
    List.of(x, d, ray.point().numerators(), ray.direction()).forEach(array -> array[0] = ZERO);
    assertThat(ray.problem()).isSameAs(open);
    assertThat(ray.point().spelled()).containsExactly("3");
    assertThat(ray.direction()).containsExactly(vector("2"));
  }

  @Test
  void aWitnessOfAnotherShapeIsNone() {
    List<Claim<?>> claims = new ArrayList<>();
    claims.add(Claim.optimal(witness("2 0 0", "1"), 20));
    claims.add(Claim.optimal(witness("2 0", "1 0"), 20));
    claims.add(Claim.outsideDomain(vector("0 0")));
    claims.add(Claim.optimal(new Witness(vector("0 0"), vector("0"), List.of(), ZERO), 20));
    claims.add(Claim.unbounded(Fractions.of(vector("2 0")), vector("0")));
    claims.forEach(claim -> assertThat(Kernel.check(SEGMENT, claim)).isEmpty());
  }

  private static void assertRefused(ExactProblem problem, String cause) {
    assertThatThrownBy(() -> Kernel.check(problem, Claim.infeasible(vector("0"))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aMalformedProblemIsRefused() {
    for (String q : List.of("1 2; 0 1", "1 0; 2 1", "1 2; 3 1", "0 2; 0 2", "1 0 0; 0 1 0")) {
      assertRefused(problem("1 2", q, "1 1", "2", "0.. 0.."), "not symmetric");
      assertThatThrownBy(() -> Definiteness.isSemidefinite(matrix(q), Deadline.never()))
          .hasMessageContaining("not symmetric");
    }
    assertRefused(problem("1 2", "", "1 1", "2 2", "0.. 0.."), "sizes");
    assertRefused(problem("1 2", "", "1 1 1", "2", "0.. 0.."), "sizes");
    assertRefused(problem("1 2 3", "1 0; 0 1", "1 1", "2", "0.. 0.."), "sizes");
    assertRefused(problem("1 2", "1", "1 1", "2", "0.. 0.."), "sizes");
  }
}

package majorant.verify.proof.search.simplex;

import static majorant.verify.proof.exact.Literals.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import majorant.verify.proof.exact.Literals;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pivoting must end with a witness that the kernel accepts, from any start. */
public class ExactSimplexTest {
  private static final Duration ENDLESS = Duration.ofMinutes(5);

  /** Small whole numbers with many zeros and ties, so that most vertices are degenerate. */
  public static ExactProblem degenerate(Random random, int m, int n, boolean quadratic) {
    ExactBuilder a = new ExactBuilder(m, n);
    ExactBuilder q = new ExactBuilder(n, n);
    for (int i = 0; i < m; i++) {
      BigDecimal[] row = small(random, n);
      for (int j = 0; j < n; j++) {
        a.add(i, j, row[j]);
      }
    }
    for (int rank = quadratic ? random.nextInt(n) + 1 : 0; rank > 0; rank--) {
      BigDecimal[] v = small(random, n);
      for (int k = 0; k < n * n; k++) {
        q.add(k / n, k % n, v[k / n].multiply(v[k % n]));
      }
    }
    return new ExactProblem(
        new ExactObjective(BigDecimal.ONE, small(random, n), q.build(), List.of()),
        a.build(),
        ranges(random, m),
        ranges(random, n));
  }

  private static BigDecimal[] small(Random random, int n) {
    int scale = random.nextInt(-1, 2);
    return ExactVectors.of(
        n, j -> BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(-3, 4), scale));
  }

  private static List<ExactRange> ranges(Random random, int count) {
    List<ExactRange> kinds = Literals.ranges("0.. 0.. ..0 .. 0 1 -1..2 0..0.5 1.. ..3 -2..");
    return random.ints(count, 0, kinds.size()).mapToObj(kinds::get).toList();
  }

  private static Proof settle(ExactProblem problem, BigDecimal[] start) {
    return ExactSimplex.settle(problem, start, 30, new Deadline(ENDLESS));
  }

  private static String outcome(Proof proof) {
    return proof instanceof Optimality optimum
        ? optimum.exactValue().orElseThrow().spelled().get(0)
        : proof.getClass().getSimpleName();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStartLeadsToTheSameOutcome(boolean quadratic) {
    Random random = Build.random();
    Set<Class<?>> kinds = new HashSet<>();
    for (int k = 0; k < Build.tries(600); k++) {
      int n = random.nextInt(1, 10);
      ExactProblem problem = degenerate(random, random.nextInt(9), n, quadratic);

      Proof cold = settle(problem, ExactVectors.zeros(n));

      assertThat(outcome(settle(problem, small(random, n)))).isEqualTo(outcome(cold));
      kinds.add(cold.getClass());
    }
    assertThat(kinds).containsOnly(Optimality.class, Farkas.class, ImprovingRay.class);
  }

  @Test
  void bealesCyclingExampleEnds() {
    ExactProblem beale =
        problem(
            "-0.75 150 -0.02 6",
            "",
            "0.25 -60 -0.04 9; 0.5 -90 -0.02 3; 0 0 1 0",
            "..0 ..0 ..1",
            "0.. 0.. 0.. 0..");
    assertThat(outcome(settle(beale, ExactVectors.zeros(4)))).isEqualTo("-1/20");
  }
}

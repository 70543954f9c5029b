package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.matrix;
import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImprovingRayTest {
  private static final BigDecimal THREE = BigDecimal.valueOf(3);

  private static boolean holds(ExactProblem problem, String x, String d) {
    Fractions point = new Fractions(ExactVectors.times(vector(x), THREE), THREE);
    return ImprovingRay.check(problem, point, vector(d), Deadline.never()).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 -2 | '' | 1 | 0.. 0.. | 1 0 | 1 1 | true",
        "1 -1 | '' | 1 | 0.. 0.. | 1 0 | 1 1 | false",
        "1 -2 | '' | 1 | 0.. 0.. | 1 1e-99 | 1 1 | false",
        "1 -2 | '' | 1 | 0.. 0.. | 0.5 -0.5 | 1 1 | false",
        "1 -2 | '' | 1 | 0.. 0.. | 1 0 | 1 1.0000000000000000000001 | false",
        "1 -2 | '' | ..1 | 0.. 0.. | 1 0 | 1 2 | true",
        "1 -2 | '' | 1.. | 0.. 0.. | 1 0 | 1 2 | false",
        "1 -2 | '' | 1 | 0.. 0..1e300 | 1 0 | 1 1 | false",
        "2 -1 | '' | 1 | 0.. .. | 1 0 | -1 -1 | false",
        "2 -1 | '' | 1 | .. .. | 1 0 | -1 -1 | true",
        "1 -2 | '' | 1 | 0.. 0.. | 1 0 | 0 0 | false",
        // Any curvature outgrows any slope.
        "1 -2 | 1 -1; -1 1 | 1 | 0.. 0.. | 1 0 | 1 1 | true",
        "1 -2 | 1e-99 0; 0 0 | 1 | 0.. 0.. | 1 0 | 1 1 | false",
        "1 2 | -1e-99 0; 0 0 | 1 | 0.. 0.. | 1 0 | 1 1 | true",
        // Along a flat direction of an indefinite Q, the slope depends on the point.
        "0 -2 | 0 1; 1 0 | .. | .. .. | 1.9 0 | 0 1 | true",
        "0 -2 | 0 1; 1 0 | .. | .. .. | 2 0 | 0 1 | false"
      })
  void onlyAFeasibleRayOfDescentPasses(
      String q, String square, String row, String columns, String x, String d, boolean expected) {
    assertThat(holds(problem(q, square, "1 -1", row, columns), x, d)).isEqualTo(expected);
  }

  private static ExactProblem with(ExactTerm term) {
    ExactProblem plain = problem("-3 -3", "", "", "", "0.. 0..");
    ExactObjective g = plain.objective();
    return plain.withObjective(
        new ExactObjective(g.constant(), g.linear(), g.quadratic(), List.of(term)));
  }

  @Test
  void anEntropyOutgrowsAnySlope() {
    ExactProblem problem = with(new ExactEntropy(vector("1 0")));
    assertThat(holds(problem, "1 1", "0 1")).isTrue();
    assertThat(holds(problem, "1 1", "1e-99 1")).isFalse();
  }

  @Test
  void aLogSumExpGrowsAsItsFastestExponent() {
    ExactProblem problem = with(new ExactLogSumExp(matrix("-9 2; 3 -9"), vector("0 0")));
    assertThat(holds(problem, "0 0", "0 1")).isTrue();
    assertThat(holds(problem, "0 0", "1 0")).isFalse();
  }
}

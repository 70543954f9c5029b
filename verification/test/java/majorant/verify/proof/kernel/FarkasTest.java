package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.ranges;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import majorant.exact.ExactProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarkasTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // x + y ≥ 3 and x − y ≤ −1 give y ≥ 2.
        "3.. ..-1 | .. ..1.9 | 1 -1 | true",
        "3.. ..-1 | .. ..2 | 1 -1 | false",
        "3.. ..-1 | .. ..1.99999999999999999999999999999999999999 | 1 -1 | true",
        "3.. ..-1 | .. 0.. | 1 -1 | false",
        "3.. -1.. | .. ..1.9 | 1 -1 | false",
        "3.. ..-1 | .. ..1.9 | -1 1 | false",
        "3.. ..-1 | .. ..1.9 | 1 -1.00000000000000000000000000001 | false",
        "3.. ..-1 | 0.. ..1.9 | 1 -1.00000000000000000000000000001 | true",
        "3.. ..-1 | .. ..1.9 | 0 0 | false",
        "3..2 ..-1 | .. .. | 0 0 | true",
        "3.. ..-1 | .. 2..1 | 0 0 | true",
        "3.. ..-1 | .. 2..1 | 1 0 | false",
        "3.. ..-1 | .. ..1.9 | 1 -1 0 | false",
        "3 -1 | 1 2 | 0 0 | false"
      })
  void onlyAContradictionPasses(String rows, String columns, String y, boolean holds) {
    ExactProblem problem = problem("0 0", "", "1 1; 1 -1", rows, columns);
    assertThat(Farkas.check(problem, vector(y)).isPresent()).isEqualTo(holds);
  }

  @Test
  void theProofKeepsWhatWasChecked() {
    ExactProblem problem = problem("0", "", "2", "3..", "..1");
    BigDecimal[] y = vector("5");
    Farkas proof = Kernel.check(problem, Kernel.Claim.infeasible(y)).orElseThrow();
    y[0] = BigDecimal.ZERO;
    assertThat(proof.problem()).isSameAs(problem);
    assertThat(proof.y()).containsExactly(vector("5"));
    assertThat(proof.z()).containsExactly(vector("-10"));
  }

  @ParameterizedTest
  @CsvSource({
    "..3, -1, 1 2 0..",
    "..4, -1, 1..5 2.. 0..",
    "..2, -1, 1..5 2.. 0..",
    "..3, 1, 1..5 2.. 0..",
    "3.., -1, 1..5 2.. 0.."
  })
  void onlyASumOfExactlyZeroForcesVariables(String row, String y, String forced) {
    ExactProblem problem = problem("0 0 0", "", "1 1 0", row, "1..5 2.. 0..");
    assertThat(Lagrangian.forced(problem, vector(y)).columns()).isEqualTo(ranges(forced));
  }

  @Test
  void anEmptyRangeStaysEmptyWhenForced() {
    ExactProblem problem = problem("0", "", "1", "..1", "1..0");
    assertThat(Lagrangian.forced(problem, vector("-1")).hasEmptyRange()).isTrue();
  }
}

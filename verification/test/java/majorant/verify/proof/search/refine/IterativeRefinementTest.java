package majorant.verify.proof.search.refine;

import static majorant.verify.proof.exact.Literals.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import majorant.exact.ExactProblem;
import majorant.verify.proof.exact.Literals;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.search.OptimumFinder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IterativeRefinementTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Costs that are one double, with a long way to the better vertex.
        "1.00000000000000000001 1 | '' | 1 1 | 3000 | 3000",
        // Right-hand sides that are one double, the second also in a row of large entries.
        "1 | '' | 1; 1 | 1.. 1.00000000000000000001.. | 1.00000000000000000001",
        "1 | '' | 1; 1e9 | 1.00000000000000000001.. 1e9.. | 1.00000000000000000001",
        "-2 | 2 | 1; 1 | ..0.5 ..0.50000000000000000001 | -0.75"
      })
  void tiesInDoublesAreBrokenWithoutHighPrecision(
      String q, String square, String a, String rows, BigDecimal value) {
    ExactProblem problem = problem(q, square, a, rows, "0.. ".repeat(Literals.vector(q).length));
    Deadline never = Deadline.never();

    Optional<Optimality> proof =
        new OptimumFinder(problem, 40, never).near(AnswerInDoubles.of(problem, never));

    assertThat(proof.orElseThrow().enclosure().low()).isEqualByComparingTo(value);
  }
}

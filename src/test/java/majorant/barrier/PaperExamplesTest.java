package majorant.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import majorant.internal.Vectors;
import majorant.io.ModelFile;
import majorant.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Algorithm 4.1 on the files in {@code examples/}, against optima known in closed form. */
class PaperExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "example1-n4, 0.2857142857142857",
    "example1-n50, 5.372354497354799",
    "example1-n100, 10.927910052910053",
    "example1-n500, 55.372354497354497",
    "example2-table2-n10, 32.95836866004329",
    "example2-table2-n500, 1647.9184330021646",
    "example2-table3-n10, 5.578588782855244",
    "example2-table3-n500, 278.9294391427622",
    "linear, -36",
    "quadratic, 2.875",
    "log-sum-exp, 2.0986122886681098",
    "sum, -0.4076059644443803"
  })
  void reachesTheOptimumWithinTheGapThatItProves(String name, double optimum) throws IOException {
    Problem problem = ModelFile.read(Path.of("examples", name + ".json")).problem().orElseThrow();

    Result result = Barrier.solve(problem, Settings.defaults().withGap(1e-8));

    double rounding = 1e-14 * Math.abs(optimum);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.gap()).isLessThanOrEqualTo(1e-8);
    assertThat(result.objective()).isCloseTo(optimum, within(result.gap() + rounding));
    assertThat(Vectors.maxAbs(problem.residual(result.x()))).isLessThanOrEqualTo(1e-9);
    assertThat(Vectors.min(result.x())).isPositive();
  }
}

package majorant.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import org.junit.jupiter.api.Test;

class UnprovableGapTest {
  @Test
  void gapBelowTheRoundingOfGIsNotCalledClosed() {
    double[] ones = {1, 1, 1};
    Problem problem = Problem.of(Linear.of(1, 2, 3), Matrix.of(ones), new double[] {3}, ones);

    Result result = Barrier.solve(problem, Settings.defaults().withGap(1e-60));

    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.gap()).isCloseTo(3 * 0x1p-53, within(1e-20));
  }
}

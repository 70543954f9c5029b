package majorant.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.function.UnaryOperator;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static void assertRefused(String start, UnaryOperator<Settings> change) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Barrier.solve(Problems.onASegment(1, 2), change.apply(Settings.defaults())))
        .withMessageStartingWith(start);
  }

  @Test
  void aValueOutOfRangeIsNamed() {
    assertRefused("gap is 0", s -> s.withGap(0));
    assertRefused("r0[1] is 0", s -> s.withR0(1, 0));
    assertRefused("r0 has 3", s -> s.withR0(1, 1, 1));
    assertRefused("delta[0] is 0", s -> s.withDelta(0));
    assertRefused("delta[0] is 1", s -> s.withDelta(1));
    assertRefused("epsilon is 0", s -> s.withEpsilon(0));
    assertRefused("epsilon is 1", s -> s.withEpsilon(1));
    assertRefused("the step limit is -1", s -> s.withStepLimit(-1));
  }

  @Test
  void theDefaultGapIsRelativeAboveOne() {
    assertThat(Settings.defaults().gap(-4)).isEqualTo(4e-8);
    assertThat(Settings.defaults().gap(0.25)).isEqualTo(1e-8);
    assertThat(Settings.defaults().withGap(0.5).gap(-4)).isEqualTo(0.5);
  }

  @Test
  void theDefaultWeightMatchesTheGradient() {
    double[] x = {2, 4};
    Problem problem = Problem.of(Linear.of(3, -5), Matrix.of(x), new double[] {20}, x);
    assertThat(Settings.defaults().r0(problem)).containsExactly(13, 13);
    assertThat(Settings.defaults().r0(Problems.onASegment(0, 0))).containsExactly(1, 1);
  }
}

package majorant.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.step.Line;
import majorant.step.Majorant;
import majorant.step.NoStepException;
import majorant.step.Secant;
import org.junit.jupiter.api.Test;

/** A user's own majorant, written with the public API alone. */
class OwnMajorantTest {
  private static final Problem CURVED =
      Problem.of(
          Entropy.of(1, 2, 3),
          Matrix.of(new double[] {1, 1, 1}),
          new double[] {6},
          new double[] {5, 0.5, 0.5});

  /** At x = r = (1, 1) on x₁ + x₂ = 2, this is the Newton line of g = 18x₂. */
  private static final Line STEEP =
      Line.of(Linear.of(0, 18), new double[] {1, 1}, new double[] {1, 1}, new double[] {9, -9});

  /** S·h(tβ)/β², with S = Σrᵢyᵢ² and any β ≤ min y; {@code stretch} spoils the root. */
  private record OneLog(double s, double beta, double stretch) implements Majorant {
    static OneLog of(Line line) {
      double[] r = line.r();
      double[] y = line.y();
      double s = IntStream.range(0, y.length).mapToDouble(i -> r[i] * y[i] * y[i]).sum();
      return new OneLog(s, Arrays.stream(y).min().orElseThrow(), 1);
    }

    @Override
    public double value(double t) {
      return s * Majorant.h(t * beta) / (beta * beta);
    }

    @Override
    public double root(double descent) {
      return stretch * descent / (s - descent * beta);
    }
  }

  @Test
  void valueAndRootAreEnoughToSolveACurvedProblem() {
    Result result =
        Barrier.solve(
            CURVED,
            Settings.defaults()
                .withGap(1e-10)
                .withRule(line -> Secant.step(line, OneLog.of(line))));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.x()).containsExactly(new double[] {1, 2, 3}, within(1e-5));
  }

  @Test
  void theSecantHalvesWhereGBendsAway() {
    Line line =
        Line.of(
            LogSumExp.of(Matrix.of(new double[][] {{0, 0}, {4000, 0}}), new double[] {0, -4040}),
            new double[] {1, 1},
            new double[] {1, 1},
            new double[] {0.5, -0.5});
    OneLog majorant = OneLog.of(line);

    assertThat(line.value(majorant.root(line.decrement()))).isPositive();
    assertThat(line.value(Secant.step(line, majorant))).isNegative();
  }

  @Test
  void aStepThatClimbsNamesThePartAtFault() {
    Line line =
        Line.of(
            0.1,
            Linear.of(0, 0).remainder(new double[2], new double[2]),
            Objective.Degree.LINEAR,
            new double[] {1, 1},
            new double[] {1, -1});

    assertThatThrownBy(() -> Secant.step(line, new OneLog(0.2, -1, 1)))
        .isInstanceOf(NoStepException.class)
        .hasMessageContaining("that it must bound");
    assertThatThrownBy(() -> Secant.step(line, new OneLog(2, -1, 10)))
        .hasMessageContaining("not its minimiser");
    assertThatThrownBy(() -> Secant.step(line, new OneLog(2, -1, Double.NaN)))
        .hasMessageContaining("it is NaN");
  }

  @Test
  void aLineShowsCopiesOfItsVectors() {
    STEEP.y()[0] = 0;
    STEEP.r()[0] = 0;

    assertThat(STEEP.y()).containsExactly(9, -9);
    assertThat(STEEP.r()).containsExactly(1, 1);
  }
}

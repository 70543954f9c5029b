package majorant.barrier;

import static majorant.barrier.Problems.onASegment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.step.Rule;
import org.junit.jupiter.api.Test;

class CenteringTest {
  private static final double[] R = {3, 2};

  /** By (4), q + λ = r/x: x(r) = (1.5, 0.5) and λ = −1. */
  private static final Problem PROBLEM = onASegment(3, 5);

  @Test
  void theCentreSolvesEquation4ToRounding() {
    for (Rule rule : List.of(Rule.SHARP, Rule.ONE_LOG, Rule.ARMIJO)) {
      Center center = Center.of(PROBLEM, R, rule);
      assertThat(center.x()).containsExactly(new double[] {1.5, 0.5}, within(1e-15));
      assertThat(center.multipliers()).containsExactly(new double[] {-1}, within(1e-14));
    }
  }

  @Test
  void nearTheCentreTheRuleIsNoLongerAsked() {
    List<Double> decrements = new ArrayList<>();
    Center center =
        Center.of(
            PROBLEM,
            R,
            line -> {
              decrements.add(line.decrement());
              return 0.25;
            });
    assertThat(center.x()).containsExactly(new double[] {1.5, 0.5}, within(1e-15));
    assertThat(decrements).allMatch(lambda2 -> lambda2 > 1e-6).anyMatch(lambda2 -> lambda2 < 1e-5);
  }

  @Test
  void aStartAtTheCentreIsKept() {
    assertThat(Center.of(onASegment(3, 2), R).x()).containsExactly(1, 1);
  }

  @Test
  void failuresSayWhy() {
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Center.of(Problems.unbounded(), R))
        .withMessageContaining("without end");
    AtomicInteger steps = new AtomicInteger();
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Center.of(PROBLEM, R, line -> 1e-300 * steps.incrementAndGet()))
        .satisfies(e -> assertThat(e).hasMessageContaining("no centre was reached in " + steps));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Center.of(PROBLEM, new double[] {1, 0}))
        .withMessageStartingWith("r[1]");
  }

  @Test
  void theIterationEndsWhenOnlyRoundingIsLeft() {
    Problem problem = Problems.irrational();
    Center center = Center.of(problem, Vectors.of(20, i -> 0.3));
    double[] x = center.x();
    double[] pull = problem.b().transposeTimes(center.multipliers());
    assertThat(Vectors.along(problem.objective().gradient(x), 1, pull))
        .containsExactly(Vectors.of(20, i -> 0.3 / x[i]), within(1e-13));
  }

  @Test
  void theValueAndTheDerivativesAgreeWithDifferences() {
    double h = 1e-5;
    Center center = Center.of(PROBLEM, R);
    assertThat(center.value()).isCloseTo(7 + 3 * Math.log(2) + 2 * Math.log(4), within(1e-14));
    for (int j = 0; j < 2; j++) {
      double[] unit = {1 - j, j};
      Center up = Center.of(PROBLEM, Vectors.along(R, h, unit));
      Center down = Center.of(PROBLEM, Vectors.along(R, -h, unit));
      assertThat(center.gradient()[j]).isCloseTo((up.value() - down.value()) / 2 / h, within(1e-8));
      assertThat(center.sensitivity().x().times(unit))
          .containsExactly(Vectors.of(2, i -> (up.x()[i] - down.x()[i]) / 2 / h), within(1e-8));
      assertThat(center.sensitivity().multipliers().get(0, j))
          .isCloseTo((up.multipliers()[0] - down.multipliers()[0]) / 2 / h, within(1e-8));
    }
  }
}

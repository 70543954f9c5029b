package majorant.barrier;

import static majorant.barrier.Problems.onASegment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.step.Line;
import majorant.step.Rule;
import org.junit.jupiter.api.Test;

/** Algorithm 4.1, step by step, and each way in which it stops. */
class LoopTest {
  private static final Problem PROBLEM = onASegment(3, 7);

  private final List<Iterate> seen = new ArrayList<>();
  private final Settings settings = Settings.defaults().withListener(seen::add);

  /** Returns ‖y‖∞. */
  private static double size(Iterate at) {
    return Vectors.maxAbs(Vectors.of(at.x().length, i -> at.d()[i] / at.x()[i]));
  }

  @Test
  void theResultHoldsTheOptimumAndItsMultipliers() {
    Result result = Barrier.solve(PROBLEM);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.reason()).contains("gap");
    assertThat(result.x()).containsExactly(new double[] {2, 0}, within(1e-7));
    assertThat(result.multipliers()).containsExactly(new double[] {-3}, within(1e-7));
    assertThat(result.boundMultipliers()).containsExactly(new double[] {0, 4}, within(1e-7));
    assertThat(result.objective()).isCloseTo(6, within(1e-7));
    assertThat(result.gap()).isBetween(result.objective() - 6, 6e-8);
  }

  @Test
  void theWeightsShrinkByDeltaJustAfterACentredFullStep() {
    Result result =
        Barrier.solve(PROBLEM, settings.withR0(0.5, 0.25).withDelta(0.5, 0.125).withEpsilon(0.25));

    assertThat(result.newtonSteps()).isEqualTo(seen.size());
    assertThat(seen.get(0).r()).containsExactly(0.5, 0.25);
    int centred = 0;
    for (int k = 0; k + 1 < seen.size() && Vectors.sum(seen.get(k).r()) > 1e-6; k++) {
      Iterate at = seen.get(k);
      Iterate next = seen.get(k + 1);
      assertThat(next.x()).containsExactly(Vectors.along(at.x(), at.t(), at.d()));
      if (size(at) <= 0.25) {
        centred++;
        assertThat(at.t()).isEqualTo(Vectors.maxAbs(at.d()) == 0 ? 0 : 1);
        assertThat(next.r()).containsExactly(at.r()[0] / 2, at.r()[1] / 8);
      } else {
        assertThat(at.t())
            .isEqualTo(Rule.SHARP.step(Line.of(PROBLEM.objective(), at.x(), at.r(), at.d())));
        assertThat(next.r()).containsExactly(at.r());
      }
    }
    assertThat(centred).isBetween(10, seen.size() - 10);
  }

  @Test
  void aDirectionOfExactlyEpsilonCountsAsCentred() {
    // y = (¼, −¼).
    Barrier.solve(onASegment(0, 0.5), settings.withR0(1).withEpsilon(0.25));
    assertThat(seen.get(0).t()).isOne();
  }

  @Test
  void aFullStepThatClimbsIsNotTaken() {
    // y = (0.95, −0.95) is within ε, but θ₀(1) = +0.52.
    Barrier.solve(onASegment(0, 1.9), settings.withR0(1).withEpsilon(0.99));
    assertThat(seen.get(0).t()).isLessThan(0.7);
  }

  @Test
  void aGapThatIsMetExactlyIsClosed() {
    Result first = Barrier.solve(PROBLEM, Settings.defaults().withGap(1e-3));
    Result again = Barrier.solve(PROBLEM, Settings.defaults().withGap(first.gap()));
    assertThat(again.newtonSteps()).isEqualTo(first.newtonSteps());
  }

  @Test
  void atTheCentreTheStepIsZero() {
    assertThat(Barrier.solve(onASegment(1, 1), settings).status()).isEqualTo(Status.OPTIMAL);
    assertThat(seen.get(0).t()).isZero();
  }

  @Test
  void aTinyWeightStopsShrinking() {
    Barrier.solve(onASegment(0, 1), settings.withR0(1e-150, 1).withDelta(0.5).withGap(1e-3));
    assertThat(seen.get(seen.size() - 1).r()[0]).isEqualTo(1e-150);
    assertThat(seen.get(seen.size() - 1).r()[1]).isLessThan(1e-2);
  }

  @Test
  void theStepLimitKeepsTheLastPointIfNoneIsCertified() {
    Result result = Barrier.solve(onASegment(-3, -70), settings.withR0(1e-3).withStepLimit(0));
    assertThat(result.status()).isEqualTo(Status.STEP_LIMIT);
    assertThat(result.newtonSteps()).isZero();
    assertThat(result.gap()).isInfinite();

    result = Barrier.solve(onASegment(-3, -70), settings.withR0(1e-3).withStepLimit(1));
    assertThat(result.x())
        .containsExactly(Vectors.along(seen.get(0).x(), seen.get(0).t(), seen.get(0).d()));
  }

  @Test
  void theTimeLimit() {
    assertThat(Barrier.solve(PROBLEM, settings.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
    assertThat(seen).isEmpty();
    assertThat(Barrier.solve(PROBLEM, settings.withTimeLimit(Duration.ofHours(1))).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void anUnboundedProblemHasNoCentre() {
    assertThat(Barrier.solve(Problems.unbounded()).status()).isEqualTo(Status.NO_CENTER);
  }

  @Test
  void aRuleWithoutAStepStopsTheRun() {
    Result result = Barrier.solve(PROBLEM, settings.withR0(1).withRule(line -> 0));
    assertThat(result.status()).isEqualTo(Status.NO_STEP);
    assertThat(result.reason()).contains("it returned 0.0");
  }

  @Test
  void aStepOntoTheBoundaryIsRefused() {
    // y = (2, −2).
    Result result = Barrier.solve(PROBLEM, settings.withR0(1).withRule(line -> 0.5));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.reason()).contains("t = 0.5 leaves");
    assertThat(result.x()).containsExactly(1, 1);
  }

  @Test
  void aGapBelowRoundingStallsWithTheBestPoint() {
    Result result =
        Barrier.solve(Problems.irrational(), settings.withR0(0x1p-70).withGap(40 * 0x1p-70));

    // Σr is half the gap, so r stays. The run ends at the 21st centred step.
    assertThat(seen).allMatch(at -> at.r()[0] == 0x1p-70);
    assertThat(seen.stream().filter(at -> size(at) <= 0.5)).hasSize(21);
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.gap()).isLessThan(1e-13);
  }
}

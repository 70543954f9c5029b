package majorant.verify.method.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.hunt.space.RootSpace;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.hunt.space.Space;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The guided search against plain sampling, on equal budgets. It counts evaluations, not time. */
class ErrorSearchTest {
  private static final int BUDGET = 2000;
  private static final Space SPACE = new RootSpace(Operation.ROOT);

  /** Wrong only where α and β agree to nine digits and differ: aiming finds it. */
  private static final Implementation AT_A_SEAM =
      WeakRoot.in((n, eta, a, b) -> a != b && a - b < 1e-9 * Math.abs(b));

  /**
   * An error that peaks at η = 0.3β, α = −1.7β, where no sampler aims. It passes 8 bits only within
   * about 0.01 of that point, and so has to be climbed.
   */
  private static final Implementation ON_A_PEAK =
      new WeakRoot(
          (n, eta, a, b) -> {
            double distance = Math.hypot(eta / b - 0.3, a / b + 1.7);
            return distance < 10 ? Math.min(1e-3, 1e-15 / distance) : 0;
          });

  @Test
  void aimingFindsAFaultAtASeam() {
    assertThat(guided(AT_A_SEAM, 1)).isTrue();
    assertThat(sampled(AT_A_SEAM, 1, Space::plain)).isFalse();
  }

  @Test
  void climbingFindsAPeakThatNoSamplerAimsAt() {
    assertThat(guided(ON_A_PEAK, 1)).isTrue();
    assertThat(sampled(ON_A_PEAK, 1, Space::aimed)).isFalse();
  }

  /** Prints the table of docs/edge-cases.md. */
  @Test
  @Tag("sweep")
  void guidanceWinsOverTwentySeeds() {
    for (Implementation fault : new Implementation[] {AT_A_SEAM, ON_A_PEAK}) {
      long plain = seeds(seed -> sampled(fault, seed, Space::plain));
      long aimed = seeds(seed -> sampled(fault, seed, Space::aimed));
      long guided = seeds(seed -> guided(fault, seed));
      String name = fault.equals(AT_A_SEAM) ? "seam" : "peak";
      System.out.println(name + ": plain " + plain + ", aimed " + aimed + ", guided " + guided);
      assertThat(guided).isGreaterThanOrEqualTo(aimed).isGreaterThan(plain + 10);
    }
  }

  private static long seeds(LongPredicate finds) {
    return LongStream.rangeClosed(1, 20).filter(finds).count();
  }

  private static boolean guided(Implementation fault, long seed) {
    Observations observations = new Observations(SPACE);
    Evaluator evaluator = new Evaluator(SPACE, Responder.of(fault));
    assertThat(
            new ErrorSearch(evaluator, new DoubleSampler(seed), observations, BUDGET, () -> {})
                .run())
        .isEqualTo(BUDGET);
    return !observations.witnesses().isEmpty();
  }

  private static boolean sampled(
      Implementation fault, long seed, BiFunction<Space, DoubleSampler, SearchPoint> sampler) {
    DoubleSampler dice = new DoubleSampler(seed);
    Evaluator evaluator = new Evaluator(SPACE, Responder.of(fault));
    return Stream.generate(() -> evaluator.evaluate(sampler.apply(SPACE, dice)))
        .flatMap(Optional::stream)
        .limit(BUDGET)
        .anyMatch(Evaluation::failed);
  }
}

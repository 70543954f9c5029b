package majorant.verify.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.Objects;
import java.util.Set;
import majorant.verify.engine.judge.Draws;
import majorant.verify.method.builtin.Printed;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.lifecycle.BeforeTry;
import org.junit.jupiter.api.Test;

/** A user's test class skips what is not offered before it runs, and nothing else. */
class SkippingTest {
  private static final Implementation WRONG_ROOT =
      new Implementation() {
        @Override
        public double root2(int n, double eta, double mean, double norm) {
          return -1;
        }
      };

  static class Ready implements MajorantContract {
    @Override
    public Implementation implementation() {
      return WRONG_ROOT;
    }
  }

  static class SetUpLate implements MajorantContract {
    private Implementation implementation;

    @BeforeProperty
    void setUp() {
      implementation = WRONG_ROOT;
    }

    @Override
    public Implementation implementation() {
      return Objects.requireNonNull(implementation);
    }
  }

  @Test
  void onlyTheChecksOnOfferAreRun() {
    assertThat(Jqwik.run(selectClass(Ready.class)))
        .hasSize(2)
        .allSatisfy(thrown -> assertThat(thrown).hasMessageContaining("is failed"));
  }

  @Test
  void anImplementationThatIsSetUpLateIsStillChecked() {
    assertThat(Jqwik.run(selectClass(SetUpLate.class)))
        .filteredOn(AssertionError.class::isInstance)
        .hasSize(2);
  }

  static class PreparesEachTry implements MajorantContract {
    private static int prepared;

    @BeforeTry
    void prepare() {
      prepared++;
    }

    @Override
    public Set<Tier> tiers() {
      return Set.of(Tier.ORDINARY);
    }

    @Override
    public Implementation implementation() {
      return new Implementation() {
        @Override
        public MeanAndSd moments(double[] z) {
          return new Printed().moments(z);
        }
      };
    }
  }

  @Test
  void aMethodForBeforeEachTryRunsBeforeEach() {
    assertThat(Jqwik.run(selectClass(PreparesEachTry.class))).isEmpty();
    assertThat(PreparesEachTry.prepared).isGreaterThan(2 * Draws.SCALAR_TRIES);
  }
}

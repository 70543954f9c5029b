package majorant.verify.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.Objects;
import majorant.verify.engine.check.Jqwik;
import net.jqwik.api.lifecycle.BeforeProperty;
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
}

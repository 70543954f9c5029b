package majorant.verify.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.method.builtin.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeds whose hard tier holds a rare kind of problem. */
class HardCasesTest {
  @ParameterizedTest
  @CsvSource({
    "center.value, 5, the Newton steps run along an exponential and do not shrink",
    "direction.value, 10, a sparse system has nearly dependent rows"
  })
  void referenceCopes(String id, long seed, String kind) {
    assertThat(Runs.findings(List.of(Runs.one(new Reference(Rule.SHARP), id, seed, Tier.HARD))))
        .as(kind)
        .isEmpty();
  }
}

package majorant.verify;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import majorant.step.Rule;
import majorant.verify.contract.Tier;
import majorant.verify.fault.Fault;
import majorant.verify.fault.PlantedFaultsTest;
import majorant.verify.faultless.Sound;
import majorant.verify.method.builtin.Reference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests of the tests on seeds 1 to 20. -Dfirst=N and -Dlast=N split them over machines. */
@Tag("sweep")
class SweepTest {
  static LongStream seeds() {
    return LongStream.rangeClosed(Long.getLong("first", 1), Long.getLong("last", 20));
  }

  /** One test for each seed, so that all implementations share that seed's questions. */
  @ParameterizedTest
  @MethodSource("seeds")
  void everyFaultIsCaughtAndNothingSoundIsAccused(long seed) {
    List<Executable> runs = new ArrayList<>();
    runs.add(
        () ->
            new Sound("the reference", new Reference(Rule.SHARP), Tier.values())
                .assertPasses(seed));
    Sound.all(seed).forEach(sound -> runs.add(() -> sound.assertPasses(seed)));
    Fault.all().forEach(fault -> runs.add(() -> PlantedFaultsTest.assertCaught(fault, seed)));
    PlantedFaultsTest.BEHIND_A_GIVE_UP.forEach(
        fault -> runs.add(() -> PlantedFaultsTest.assertCaughtBehindAGiveUp(fault, seed)));
    assertAll("seed " + seed, runs);
  }
}

package majorant.verify.fault;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.List;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault that only a special kind of draw shows is found behind a frequent give-up too. */
@Tag("sweep")
class RareFaultsTest {
  private static final List<String> ONE_OF_EACH_KIND =
      List.of(
          "optimize/cycle-called-optimal optimize.gap",
          "optimize/200-pivots-of-blands-rule optimize.gap",
          "optimize/costs-beyond-256-dropped optimize.gap",
          "optimize/no-fill-in-of-a-sparse-q optimize.gap",
          "direction/no-fill-in-of-a-sparse-q direction.value",
          "optimize/entries-below-1e-9-dropped optimize.feasible",
          "optimize/sides-from-1e10-are-infinite optimize.optimal",
          "optimize/entries-cut-to-12-characters optimize.feasible");

  @ParameterizedTest
  @MethodSource("majorant.verify.SweepTest#seeds")
  void eachKindIsCaught(long seed) {
    Executable steepStart =
        () ->
            PlantedFaultsTest.assertCaughtBehindAGiveUp(
                "a steep start",
                FormulaFaultsTest.STEEP.offering("formula"),
                "optimize.gap",
                Tier.ORDINARY,
                seed);
    Stream<Executable> others =
        ONE_OF_EACH_KIND.stream()
            .map(fault -> () -> PlantedFaultsTest.assertCaughtBehindAGiveUp(fault, seed));
    assertAll("seed " + seed, Stream.concat(Stream.of(steepStart), others));
  }
}

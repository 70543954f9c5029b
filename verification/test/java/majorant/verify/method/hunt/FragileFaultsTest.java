package majorant.verify.method.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import majorant.verify.contract.Operation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.fault.Fault;
import majorant.verify.method.cause.KnownCause;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hunt finds the weak spot of each fragile planted fault in the operations that it covers. */
class FragileFaultsTest {
  private static final List<Operation> CHEAP =
      List.of(Operation.MOMENTS, Operation.ROOT, Operation.ROOT2);

  /** The hazard that must be blamed. A fault that is not listed is weak at no particular seam. */
  private static final Map<String, KnownCause> WEAK_SPOTS =
      Map.ofEntries(
          Map.entry("moments/one-pass-clamped", KnownCause.CLUSTER),
          Map.entry("moments/squares-overflow", KnownCause.HUGE_SERIES),
          Map.entry("bounds/product-overflows", KnownCause.HUGE_SERIES),
          Map.entry("logBounds/log-of-a-power", KnownCause.HUGE_SERIES),
          Map.entry("root/as-printed", KnownCause.SMALL_ETA),
          Map.entry("root/unscaled-products", KnownCause.HUGE_ARGUMENT),
          Map.entry("root2/squares-overflow", KnownCause.HUGE_ARGUMENT),
          Map.entry("root2/difference-of-reciprocals", KnownCause.SMALL_DESCENT),
          Map.entry("theta/as-printed", KnownCause.SHORT_STEP),
          Map.entry("theta/log-for-log1p", KnownCause.SHORT_STEP),
          Map.entry("step/as-printed", KnownCause.SINGULAR_ROOT));

  static Stream<Fault> fragile() {
    return Fault.all().stream()
        .filter(fault -> fault.verdict() == CheckVerdict.FRAGILE)
        .filter(fault -> Hunt.OPERATIONS.contains(fault.operation()));
  }

  static Stream<Fault> cheap() {
    return fragile().filter(fault -> CHEAP.contains(fault.operation()));
  }

  static Stream<Fault> costly() {
    return fragile().filter(fault -> !CHEAP.contains(fault.operation()));
  }

  @ParameterizedTest
  @MethodSource("cheap")
  void isFound(Fault fault) {
    assertFound(fault);
  }

  @Tag("sweep")
  @ParameterizedTest
  @MethodSource("costly")
  void isFoundWhereTheOracleIsSlow(Fault fault) {
    assertFound(fault);
  }

  /** A third of the default tries must do, which leaves the default a margin. */
  private static void assertFound(Fault fault) {
    int tries = Hunt.defaultTries(fault.operation()) / 3;
    List<HuntFinding> findings =
        Hunts.of(fault.implementation(), fault.operation(), tries).findings();
    assertThat(findings).as(fault.toString()).isNotEmpty();
    if (WEAK_SPOTS.containsKey(fault.toString())) {
      assertThat(findings.stream().flatMap(finding -> finding.hazard().stream()))
          .as("%s: %s", fault, findings)
          .contains(WEAK_SPOTS.get(fault.toString()));
    }
  }
}

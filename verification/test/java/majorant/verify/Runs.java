package majorant.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.CheckVerdict;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.KnownFailures;
import majorant.verify.engine.check.Outcome;
import majorant.verify.engine.check.Plan;
import majorant.verify.engine.check.Suite;
import majorant.verify.engine.judge.Counterexample;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Runs of the suite from within tests. */
public final class Runs {
  private Runs() {}

  /** Runs every check that {@code implementation} offers. */
  public static List<Outcome> of(
      Implementation implementation, long seed, int tries, Tier... tiers) {
    List<CheckEntry> checks =
        Suite.checks().stream()
            .filter(check -> implementation.operations().contains(check.operation()))
            .toList();
    return Suite.run(
        () -> implementation,
        checks,
        new Plan(Set.of(tiers), seed, tries, KnownFailures.of(List.of())),
        (check, left) -> {});
  }

  /** Runs one check on both tiers, with the default seed and tries. */
  public static Outcome one(Implementation implementation, String id) {
    return one(implementation, id, Plan.DEFAULT_SEED, Tier.values());
  }

  /** Runs one check with the default tries. */
  public static Outcome one(Implementation implementation, String id, long seed, Tier... tiers) {
    return one(() -> implementation, id, seed, tiers);
  }

  /** Runs one check of an implementation that can be made afresh. */
  public static Outcome one(
      Supplier<Implementation> implementation, String id, long seed, Tier... tiers) {
    Plan plan = new Plan(Set.of(tiers), seed, 0, KnownFailures.of(List.of()));
    return Suite.run(implementation, List.of(Suite.check(id)), plan, (check, left) -> {}).get(0);
  }

  /** Returns the findings in words, or "" if there is none. */
  public static String findings(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> outcome.verdict().isFinding())
        .map(
            outcome ->
                outcome.id()
                    + " "
                    + outcome.verdict()
                    + "\n"
                    + outcome.counterexample().orElseThrow())
        .collect(Collectors.joining("\n"));
  }

  /** Runs every check, prints a line for each invariant, and returns a test for each verdict. */
  public static Stream<DynamicTest> asTests(Implementation implementation, Plan plan) {
    List<Outcome> outcomes =
        Suite.run(() -> implementation, Suite.checks(), plan, (check, left) -> {});
    System.out.println(
        "The six invariants, on "
            + Counterexample.printable(implementation.name())
            + " with seed "
            + plan.seed()
            + ":");
    System.out.println(Invariant.table(outcomes));
    assertThat(outcomes)
        .withFailMessage("nothing was checked: the implementation offers no operation")
        .anyMatch(outcome -> outcome.verdict() != CheckVerdict.SKIPPED);
    return outcomes.stream()
        .map(outcome -> DynamicTest.dynamicTest(outcome.id(), () -> assertPassed(outcome, plan)));
  }

  private static void assertPassed(Outcome outcome, Plan plan) {
    String message = Counterexample.printable(outcome.message(plan.seed()));
    Assumptions.assumeTrue(outcome.verdict() != CheckVerdict.SKIPPED, message);
    assertThat(outcome.verdict().isFinding()).withFailMessage(() -> message).isFalse();
  }
}

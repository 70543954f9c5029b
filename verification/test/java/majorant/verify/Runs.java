package majorant.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.Plan;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Runs of the suite from within tests. */
public final class Runs {
  /** The tests make hundreds of runs on one seed. */
  public static final CaseCache CASES = new CaseCache();

  private Runs() {}

  /** Runs the checks that are wanted. */
  public static List<Outcome> of(
      Supplier<Implementation> implementation, Predicate<CheckEntry> wanted, Plan plan) {
    OwnErrors errors = new OwnErrors();
    List<Outcome> outcomes =
        Checks.ALL.only(wanted).run(implementation, plan, CASES, errors, (check, left) -> {});
    errors.requireNone();
    return outcomes;
  }

  /** Runs every check that {@code implementation} offers. */
  public static List<Outcome> of(
      Implementation implementation, long seed, int tries, Tier... tiers) {
    return of(
        () -> implementation,
        check -> implementation.operations().contains(check.operation()),
        new Plan(Set.of(tiers), seed, tries, KnownFailures.NONE));
  }

  /** Runs one check on both tiers, with the default seed and tries. */
  public static Outcome one(Implementation implementation, String id) {
    return one(implementation, id, Plan.DEFAULT_SEED, Tier.values());
  }

  /** Runs one check with the default tries. */
  public static Outcome one(Implementation implementation, String id, long seed, Tier... tiers) {
    return one(() -> implementation, id, seed, tiers);
  }

  /** Runs one check of an implementation that can be made afresh, up to its first failure. */
  public static Outcome one(
      Supplier<Implementation> implementation, String id, long seed, Tier... tiers) {
    Plan plan = new Plan(Set.of(tiers), seed, 0, KnownFailures.NONE, Set.of(Severity.values()));
    return of(implementation, Checks.ALL.check(id)::equals, plan).get(0);
  }

  /** Returns the findings in words, or "" if there is none. */
  public static String findings(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> outcome.verdict().isFinding())
        .map(outcome -> outcome.id() + " " + outcome.verdict() + "\n" + outcome.details())
        .collect(Collectors.joining("\n"));
  }

  /** Runs every check, prints a line for each invariant, and returns a test for each verdict. */
  public static Stream<DynamicTest> asTests(Implementation implementation, Plan plan) {
    List<Outcome> outcomes = of(() -> implementation, check -> true, plan);
    System.out.println(
        "The six invariants, on "
            + Counterexample.forTerminal(implementation.name())
            + " with seed "
            + plan.seed()
            + ":");
    Stream.of(Invariant.values()).forEach(it -> System.out.println(line(it, outcomes)));
    assertThat(outcomes)
        .withFailMessage("nothing was checked: the implementation offers no operation")
        .anyMatch(outcome -> outcome.verdict() != CheckVerdict.SKIPPED);
    return outcomes.stream()
        .map(outcome -> DynamicTest.dynamicTest(outcome.id(), () -> assertPassed(outcome, plan)));
  }

  private static void assertPassed(Outcome outcome, Plan plan) {
    String message = Counterexample.forTerminal(outcome.message(plan.seed()));
    Assumptions.assumeTrue(outcome.verdict() != CheckVerdict.SKIPPED, message);
    assertThat(outcome.verdict().isFinding()).withFailMessage(() -> message).isFalse();
  }

  /** Returns an invariant's worst verdict, and the inputs that were judged. */
  private static String line(Invariant invariant, List<Outcome> outcomes) {
    List<Outcome> own =
        outcomes.stream()
            .filter(
                outcome -> List.of(outcome.check().annotation().invariant()).contains(invariant))
            .toList();
    CheckVerdict worst =
        own.stream()
            .map(Outcome::verdict)
            .min(CheckVerdict.WORST_FIRST)
            .orElse(CheckVerdict.SKIPPED);
    return String.format(
        Locale.ROOT,
        "invariant %d  %-8s %5d inputs  %s",
        invariant.ordinal() + 1,
        worst.shown(),
        own.stream().mapToLong(outcome -> outcome.measures().judged()).sum(),
        invariant);
  }
}

package majorant.verify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.run.Plan;

/**
 * The recorded failures of an outside solver on one operation. A list belongs to one seed and one
 * number of tries, whatever -Dseed says. With -Drecord=true it is written anew.
 *
 * @param title the solver and its version
 * @param tries 0 for the default
 */
record KnownList(String name, String title, Operation operation, int tries) {
  /** The findings of optimize that matter are its bugs, so only its ordinary tier is recorded. */
  private Set<Tier> tiers() {
    return operation == Operation.SOLVE ? Set.of(Tier.values()) : Set.of(Tier.ORDINARY);
  }

  Path file() {
    String suffix = operation == Operation.SOLVE ? "" : "-" + operation;
    return Path.of("verification", "known-failures", name + suffix + ".txt");
  }

  /** Asserts that the solver fails just the listed checks, and returns the counterexamples. */
  List<Counterexample> assertFailedBy(Implementation solver) throws IOException {
    List<Outcome> outcomes =
        Runs.of(
            () -> solver,
            check -> check.operation() == operation,
            new Plan(tiers(), Plan.DEFAULT_SEED, tries, KnownFailures.NONE));
    List<Outcome> findings =
        outcomes.stream().filter(outcome -> outcome.verdict().isFinding()).toList();
    if (Boolean.getBoolean("record")) {
      Files.writeString(file(), text(findings));
    }
    assertThat(findings.stream().map(KnownList::entry))
        .as(() -> Runs.findings(outcomes))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(file()).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList());
    assertThat(outcomes)
        .filteredOn(outcome -> outcome.verdict() != CheckVerdict.SKIPPED)
        .extracting(Outcome::id)
        .contains(operation + ".feasible", operation + ".gap");
    return findings.stream().map(outcome -> outcome.counterexample().orElseThrow()).toList();
  }

  private static String entry(Outcome finding) {
    return finding.id() + (finding.verdict() == CheckVerdict.FRAGILE ? " fragile" : "");
  }

  private String text(List<Outcome> findings) {
    StringBuilder text = new StringBuilder("# " + title + ": check --only " + operation);
    text.append(operation == Operation.SOLVE ? "" : " --tier ordinary")
        .append(tries == 0 ? "" : " --tries " + tries)
        .append(
            findings.isEmpty()
                ? "\n# It passes.\n"
                : "\n# docs/solvers.md explains the findings.\n");
    for (Outcome finding : findings) {
      text.append("\n").append(entry(finding)).append("\n");
      Counterexample.forTerminal(finding.details())
          .lines()
          .forEach(line -> text.append(("#   " + line).stripTrailing()).append("\n"));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return name + " " + operation;
  }
}

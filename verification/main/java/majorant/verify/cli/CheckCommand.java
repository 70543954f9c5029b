package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import majorant.io.Json;
import majorant.io.Text;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.report.CheckPage;
import majorant.verify.report.Folder;
import majorant.verify.report.JunitXml;
import majorant.verify.run.Check;
import majorant.verify.run.KnownFailures;
import majorant.verify.run.Outcome;
import majorant.verify.run.Plan;
import majorant.verify.run.Suite;
import majorant.verify.run.Summary;
import majorant.verify.run.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Checks an implementation against the oracle; by default the reference, on both tiers.",
    footer = {
      "%nExit status: 0 if all is well, 1 if a check is failed or fragile, 2 if nothing could be checked.",
      "%nExample:",
      "  majorant check --impl 'python3 my_solver.py' --tier ordinary --only 'root*'"
    })
final class CheckCommand implements Callable<Integer> {
  private enum Tiers {
    ORDINARY,
    HARD,
    ALL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec private CommandSpec spec;
  @Mixin private SubjectOptions subject;

  @Option(
      names = "--tier",
      paramLabel = "TIER",
      description = "${COMPLETION-CANDIDATES} (default: all).")
  private Tiers tier = Tiers.ALL;

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description =
          "Runs the checks whose id or operation matches, such as 'step.*' or 'root,root2'.")
  private String only = "*";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Plan.DEFAULT_SEED;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description = "Inputs for each check on each tier (default: 1000, or 100 problems).")
  private @Nullable Integer tries;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Checks that are expected to fail, one id a line.")
  private @Nullable Path knownFailures;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Writes DIR/index.html, and DIR/junit.xml for a CI server.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (tries != null && tries < 1) {
      throw new IllegalArgumentException("--tries is " + tries + ", but must be at least 1");
    }
    Set<Tier> tiers = tier == Tiers.ALL ? Set.of(Tier.values()) : Set.of(Tier.valueOf(tier.name()));
    Plan plan = new Plan(tiers, seed, tries == null ? 0 : tries, known());
    List<Check> checks = selected();
    Folder folder = report == null ? null : Folder.create(report);
    Summary summary;
    try (SubjectOptions closing = subject;
        Progress progress = Progress.of("check", checks.size())) {
      Implementation implementation = closing.open();
      List<Outcome> outcomes =
          Suite.run(implementation, checks, plan, outcome -> progress.step(outcome.id()));
      summary = new Summary(implementation.name(), seed, outcomes, this::rerun);
    }
    if (summary.count(Verdict.SKIPPED) == checks.size()) {
      throw new IllegalArgumentException(
          "nothing was checked: '"
              + summary.implementation()
              + "' offers nothing that the selected checks need");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(json ? Json.write(summary.json()) : summary.table());
    if (folder != null) {
      folder.write("junit.xml", JunitXml.of(summary));
      spec.commandLine().getErr().println("Wrote " + folder.write(CheckPage.of(summary)));
    }
    return summary.hasFinding() ? Main.FINDING : Main.OK;
  }

  private List<Check> selected() {
    Glob glob = Glob.of(only);
    List<Check> checks =
        Suite.checks().stream()
            .filter(
                check ->
                    glob.matches(check.id()) || glob.matches(check.source().operation().toString()))
            .toList();
    if (checks.isEmpty()) {
      throw new IllegalArgumentException(
          "--only '"
              + only
              + "' matches no check; the checks are "
              + Suite.checks().stream().map(Check::id).toList());
    }
    return checks;
  }

  private KnownFailures known() throws IOException {
    List<String> lines =
        knownFailures == null ? List.of() : Text.read(knownFailures).lines().toList();
    try {
      return KnownFailures.of(lines);
    } catch (IllegalArgumentException e) {
      throw new IOException(knownFailures + ", " + e.getMessage(), e);
    }
  }

  private String rerun(Outcome outcome) {
    boolean stale = outcome.verdict().isFinding() && outcome.counterexample().isEmpty();
    return Shell.self()
        + " check"
        + subject.words()
        + " --only "
        + outcome.id()
        + (tier == Tiers.ALL && outcome.verdict() != Verdict.FRAGILE
            ? ""
            : " --tier "
                + outcome
                    .counterexample()
                    .map(found -> found.tier().toString())
                    .orElse(tier.toString()))
        + " --seed "
        + seed
        + (tries == null ? "" : " --tries " + tries)
        + (stale ? " --known-failures " + Shell.quote(String.valueOf(knownFailures)) : "");
  }
}

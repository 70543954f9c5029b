package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.output.CaseFiles;
import majorant.verify.engine.output.CheckPage;
import majorant.verify.engine.output.CheckSummary;
import majorant.verify.engine.output.JunitXml;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Shell;
import majorant.verify.engine.report.Folder;
import majorant.verify.engine.run.Plan;
import majorant.verify.engine.run.SavedCase;
import majorant.verify.engine.run.Suite;
import majorant.verify.suite.Checks;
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
      "%n--tries counts for each check on each tier (default: 1000 series or roots, 100 problems, 3000 general models). --report also writes DIR/junit.xml for a CI server.",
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

  @Mixin private SolverOptions subject;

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
      names = "--known-failures",
      paramLabel = "FILE",
      description =
          "Checks that are expected to fail, one id a line, perhaps with a severity: wrong, crashed or gaveUp.")
  private @Nullable Path knownFailures;

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description =
          "Writes each finding as DIR/ID.json or ID-2.json, and a model also as MPS and LP.")
  private @Nullable Path save;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Asks only what a file of --save holds, and judges the reply.")
  private @Nullable Path replay;

  @Mixin private SearchOptions search;
  @Mixin private final ReportOptions output = new ReportOptions("junit.xml");
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Plan plan = new Plan(Plan.tiers(tier.toString()), search.seed(), search.tries(), known());
    Optional<SavedCase> saved =
        replay == null ? Optional.empty() : Optional.of(SavedCase.read(replay, Checks.ALL));
    Suite suite =
        selected()
            .only(check -> saved.isEmpty() || check.source().equals(saved.get().check().source()));
    output.prepare();
    if (save != null) {
      Folder.create(save, List.of());
    }
    CheckSummary summary;
    try (SubjectOptions closing = subject;
        ProgressMeter progress = ProgressMeter.of("check", suite.checks().size())) {
      Implementation implementation = closing.open();
      List<Outcome> outcomes =
          saved.isPresent()
              ? saved.get().replay(implementation, suite.checks(), plan.known(), output.errors())
              : suite.run(
                  () -> implementation,
                  plan,
                  new CaseCache(),
                  output.errors(),
                  (check, left) -> progress.advance(check.id(), left));
      summary =
          new CheckSummary(
              Hello.of(implementation),
              saved.map(SavedCase::seed).orElse(plan.seed()),
              outcomes,
              this::rerun);
    }
    if (output.errors().messages().isEmpty()) {
      summary.requireAVerdict();
    }
    output.print(summary::json, summary::table);
    Path folder = save;
    if (folder != null) {
      output.store(
          "saving the findings",
          () ->
              CaseFiles.write(summary, folder, output.errors())
                  .forEach(file -> spec.commandLine().getErr().println("wrote " + file)));
    }
    output.write("junit.xml", () -> JunitXml.of(summary));
    output.write(() -> CheckPage.of(summary));
    return output.status(summary.hasFinding());
  }

  private Suite selected() {
    Glob glob = Glob.of(only);
    Suite suite =
        Checks.ALL.only(
            check -> glob.matches(check.id()) || glob.matches(check.operation().toString()));
    if (suite.checks().isEmpty()) {
      throw new IllegalArgumentException(
          "--only '"
              + only
              + "' matches no check; the checks are "
              + Checks.ALL.checks().stream().map(CheckEntry::id).toList());
    }
    return suite;
  }

  private KnownFailures known() throws IOException {
    return knownFailures == null
        ? KnownFailures.NONE
        : KnownFailures.read(knownFailures, Checks.ALL.checks());
  }

  private String rerun(Outcome outcome) {
    String only = Shell.self() + " check" + subject.words() + " --only " + outcome.id();
    if (replay != null) {
      return only + " --replay " + Shell.quote(replay.toString());
    }
    boolean onlyHard =
        outcome.counterexample().isPresent()
            && outcome.findings().stream().allMatch(found -> found.tier() == Tier.HARD);
    Tiers needed = onlyHard ? Tiers.HARD : tier;
    boolean stale = outcome.verdict().isFinding() && outcome.counterexample().isEmpty();
    return only
        + (needed == Tiers.ALL ? "" : " --tier " + needed)
        + search.words()
        + (stale ? " --known-failures " + Shell.quote(String.valueOf(knownFailures)) : "");
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import majorant.io.Json;
import majorant.verify.claim.Claim;
import majorant.verify.claim.Ledger;
import majorant.verify.claim.LedgerPage;
import majorant.verify.claim.ThetaPlots;
import majorant.verify.report.Folder;
import majorant.verify.run.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "claims",
    description = "Tests the paper's statements in high precision, and prints the ledger.",
    footer = {
      "%nExit status: 0 if each verdict is the recorded one, and 1 otherwise.",
      "%nExample:",
      "  majorant claims --only 'theta*' --seed 7 --report report"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ClaimsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description = "Tests the claims whose id matches, such as 'table-*'.")
  private String only = "*";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Plan.DEFAULT_SEED;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description = "Inputs for each property (default: enough for 200 that apply).")
  private @Nullable Integer tries;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Writes DIR/index.html and DIR/theta.svg.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (tries != null && tries < 1) {
      throw new IllegalArgumentException("--tries is " + tries + ", but must be at least 1");
    }
    Glob glob = Glob.of(only);
    List<Claim> claims = Claim.ALL.stream().filter(claim -> glob.matches(claim.id())).toList();
    if (claims.isEmpty()) {
      throw new IllegalArgumentException(
          "--only '"
              + only
              + "' matches no claim; the claims are "
              + Claim.ALL.stream().map(Claim::id).toList());
    }
    Folder folder = report == null ? null : Folder.create(report);
    Ledger ledger;
    try (Progress progress = Progress.of("claims", claims.size())) {
      ledger =
          Ledger.of(claims, seed, tries == null ? 0 : tries, claim -> progress.step(claim.id()));
    }
    if (folder != null) {
      folder.write("theta.svg", ThetaPlots.svg());
      spec.commandLine().getErr().println("wrote " + folder.write(LedgerPage.of(ledger)));
    }
    spec.commandLine().getOut().println(json ? Json.write(ledger.json()) : ledger.text());
    return ledger.agrees() ? Main.OK : Main.FINDING;
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import majorant.verify.engine.protocol.Shell;
import majorant.verify.method.claim.Ledger;
import majorant.verify.method.claim.LedgerPage;
import majorant.verify.method.claim.ThetaPlots;
import majorant.verify.method.claim.run.Claim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "claims",
    description = "Tests the paper's statements in high precision, and prints the ledger.",
    footer = {
      "%n--tries counts for each property (default: enough for 200 that apply). --report also writes DIR/theta.svg.",
      "%nExit status: 0 if each verdict is the recorded one, and 1 otherwise, as when too few tries leave a claim undecided.",
      "%nExample:",
      "  majorant claims --only 'theta*' --seed 7 --report report"
    })
final class ClaimsCommand implements Callable<Integer> {
  private static final String PLOT = "theta.svg";

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description = "Tests the claims whose id matches, such as 'table-*'.")
  private String only = "*";

  @Mixin private SearchOptions search;
  @Mixin private final ReportOptions output = new ReportOptions(PLOT);

  @Override
  public Integer call() throws IOException {
    Glob glob = Glob.of(only);
    List<Claim> claims = Claim.ALL.stream().filter(claim -> glob.matches(claim.id())).toList();
    if (claims.isEmpty()) {
      List<String> ids = Claim.ALL.stream().map(Claim::id).toList();
      throw new IllegalArgumentException(
          "--only '" + only + "' matches no claim; the claims are " + ids);
    }
    output.prepare();
    Ledger ledger;
    try (ProgressMeter progress = ProgressMeter.of("claims", claims.size())) {
      ledger =
          Ledger.of(
              claims,
              search.seed(),
              search.tries(),
              output.errors(),
              claim -> progress.step(claim.id()));
    }
    output.print(ledger::json, ledger::text);
    output.write(PLOT, ThetaPlots::svg);
    String only = Shell.self() + " claims --only ";
    output.write(() -> LedgerPage.of(ledger, claim -> only + claim.id() + search.words()));
    return output.status(!ledger.agrees());
  }
}

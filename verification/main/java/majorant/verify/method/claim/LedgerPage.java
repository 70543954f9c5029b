package majorant.verify.method.claim;

import java.util.List;
import java.util.function.Function;
import majorant.io.internal.json.Json;
import majorant.verify.engine.report.Page;
import majorant.verify.method.claim.run.Claim;
import majorant.verify.method.claim.run.ClaimResult;
import majorant.verify.method.claim.run.Refutation;

/** A {@link Ledger} as a page: the verdicts, the majorants drawn, and each counterexample. */
public final class LedgerPage {
  private LedgerPage() {}

  /** {@code rerun} gives the command that repeats one claim. */
  public static Page of(Ledger ledger, Function<Claim, String> rerun) {
    Page page = new Page("The paper's claims").paragraph(ledger.summary());
    page.heading("The majorants along a Newton direction");
    ThetaPlots.all().forEach(page::plot);
    List<String> header = List.of("claim", "verdict", "tries", "paper", "statement");
    page.heading("Verdicts")
        .table(header, ledger.findings().stream().map(LedgerPage::row).toList());
    List<ClaimResult> notable = ledger.findings().stream().filter(ClaimResult::isNotable).toList();
    if (!notable.isEmpty()) {
      page.heading("Counterexamples");
    }
    for (ClaimResult finding : notable) {
      Claim claim = finding.claim();
      page.subheading(claim.id() + ": " + finding.verdict()).fact("Statement", claim.statement());
      Refutation found = finding.counterexample().orElse(null);
      if (found != null) {
        page.fact("Found", found.sides()).code("Inputs", Json.write(found.inputs()));
      }
      if (!claim.remedy().isEmpty()) {
        page.fact("Instead", claim.remedy());
      }
      finding.complaints().forEach(complaint -> page.fact("Unexpected", complaint));
      page.code("Rerun", rerun.apply(claim));
    }
    return page;
  }

  private static List<String> row(ClaimResult found) {
    Claim claim = found.claim();
    String tries = Integer.toString(found.tries());
    return List.of(
        claim.id(), found.verdict().toString(), tries, claim.section(), claim.statement());
  }
}

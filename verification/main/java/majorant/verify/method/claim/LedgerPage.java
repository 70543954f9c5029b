package majorant.verify.method.claim;

import java.util.List;
import java.util.function.Function;
import majorant.io.internal.json.Json;
import majorant.verify.engine.report.Page;
import majorant.verify.method.claim.run.Claim;
import majorant.verify.method.claim.run.ClaimResult;
import majorant.verify.method.claim.run.Refutation;
import majorant.verify.method.paper.Examples;
import majorant.verify.method.paper.Symbols;

/** A {@link Ledger} as a page: the verdicts, the majorants drawn, and each counterexample. */
public final class LedgerPage {
  private LedgerPage() {}

  /** {@code rerun} gives the command that repeats one claim. */
  public static Page of(Ledger ledger, Function<Claim, String> rerun) {
    Page page = new Page("The paper's claims").fact("Paper", Examples.PAPER);
    page.paragraph(ledger.summary()).heading("The majorants along a Newton direction");
    ThetaPlots.all().forEach(page::plot);
    List<ClaimResult> notable = ledger.findings().stream().filter(ClaimResult::isNotable).toList();
    page.heading("Verdicts")
        .paragraph(Ledger.THEOREMS)
        .table(
            List.of("claim", "verdict", "rests on", "§", "statement"),
            ledger.findings().stream().map(LedgerPage::row).toList(),
            notable.stream().map(finding -> finding.claim().id()).toList());
    if (!notable.isEmpty()) {
      page.heading("Counterexamples");
    }
    for (ClaimResult finding : notable) {
      Claim claim = finding.claim();
      page.subheading(claim.id() + ": " + finding.verdict(), claim.id());
      page.fact("Statement", Symbols.in(claim.statement()));
      Refutation found = finding.counterexample().orElse(null);
      if (found != null) {
        page.fact("Found", Symbols.in(found.sides())).code("Inputs", Json.write(found.inputs()));
      }
      if (!claim.remedy().isEmpty()) {
        page.fact("Instead", Symbols.in(claim.remedy()));
      }
      claim.theorem().ifPresent(name -> page.fact("Theorem", name));
      finding.complaints().forEach(complaint -> page.fact("Unexpected", complaint));
      page.code("Rerun", rerun.apply(claim));
    }
    return page;
  }

  private static List<String> row(ClaimResult found) {
    Claim claim = found.claim();
    return List.of(
        claim.id(),
        found.verdict().toString(),
        found.basis(),
        claim.section(),
        Symbols.in(claim.statement()));
  }
}

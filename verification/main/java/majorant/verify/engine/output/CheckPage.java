package majorant.verify.engine.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import majorant.internal.Vectors;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Page;
import majorant.verify.engine.report.Plot;

/** The page of {@code check --report}. */
public final class CheckPage {
  /** The ends of the plot, as shares of the tolerance. */
  private static final double LEAST_SHARE = 1e-10;

  private static final double REJECTED = 30;

  private CheckPage() {}

  /** Returns the verdicts, then the counterexamples, then each check's error. */
  public static Page of(CheckSummary run) {
    List<Outcome> ran =
        run.outcomes().stream()
            .filter(outcome -> outcome.verdict() != CheckVerdict.SKIPPED)
            .toList();
    List<Outcome> worstFirst =
        ran.stream()
            .sorted(Comparator.comparing(Outcome::verdict, CheckVerdict.WORST_FIRST))
            .toList();
    Page page =
        new Page("Checks of " + run.implementation())
            .paragraph(
                run.counts()
                    + ". Seed "
                    + run.seed()
                    + "."
                    + run.preface().stream()
                        .map(words -> " " + words)
                        .collect(Collectors.joining()))
            .table(
                List.of("check", "verdict", "tries", "paper", "what must hold"),
                worstFirst.stream().map(CheckPage::row).toList());
    run.skipped().forEach(page::paragraph);
    ran.stream()
        .filter(outcome -> !outcome.note().isEmpty())
        .forEach(outcome -> page.fact("Note", outcome.id() + ": " + outcome.note()));
    List<FindingGroup> groups = new ArrayList<>(FindingGroup.of(run, found -> !found.known()));
    groups.addAll(FindingGroup.of(run, Finding::known));
    if (!groups.isEmpty()) {
      page.heading("Counterexamples");
    }
    for (FindingGroup group : groups) {
      page.subheading(group.outcome().id() + ": " + group.finding().verdict());
      page.fact("Kind", group.finding().kind().toString());
      group.also().ifPresent(names -> page.fact("Also", names));
      group.finding().example().addTo(page, run.rerun().apply(group.outcome()));
    }
    return page.heading("Error against tolerance").plot(errors(ran));
  }

  private static List<String> row(Outcome outcome) {

    return List.of(
        outcome.id(),
        outcome.verdict().toString(),
        Integer.toString(outcome.tries()),
        outcome.check().section(),
        outcome.check().statement());
  }

  private static Plot errors(List<Outcome> ran) {
    int n = ran.size();
    double[] rows = Vectors.of(n, i -> i);
    return new Plot(
            "The greatest error among each check's accepted answers, as a share of its tolerance."
                + " A point at the left edge is exact, or belongs to a check with no tolerance."
                + " Rejected answers are drawn at the right edge, not to scale.",
            Axis.logarithmic("error/tolerance").between(LEAST_SHARE / 3, 3 * REJECTED),
            Axis.rows(ran.stream().map(Outcome::id).toList()))
        .points(
            "rejected",
            Vectors.of(n, i -> ran.get(i).counterexample().isPresent() ? REJECTED : Double.NaN),
            rows)
        .points(
            "worst accepted",
            Vectors.of(
                n,
                i ->
                    ran.get(i).counterexample().isPresent()
                            && ran.get(i).measures().worstShare() == 0
                        ? Double.NaN
                        : Math.max(LEAST_SHARE, ran.get(i).measures().worstShare())),
            rows)
        .markX("", 1);
  }
}

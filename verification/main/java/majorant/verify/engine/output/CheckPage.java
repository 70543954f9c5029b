package majorant.verify.engine.output;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import majorant.internal.Vectors;
import majorant.verify.engine.finding.CheckVerdict;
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
    List<Outcome> worstFirst = ran.stream().sorted(Outcome.WORST_FIRST).toList();
    Page page =
        new Page("Checks of " + run.implementation())
            .paragraph(
                totals(run)
                    + ". Seed "
                    + run.seed()
                    + "."
                    + run.preface().stream()
                        .map(words -> " " + words)
                        .collect(Collectors.joining()))
            .table(
                List.of("check", "verdict", "tries", "paper", "what must hold"),
                worstFirst.stream().map(CheckPage::row).toList());
    skipped(run).forEach((why, ids) -> page.fact("Skipped", ids + " (" + why + ")"));
    ran.stream()
        .filter(outcome -> !hasDetails(outcome) && !outcome.note().isEmpty())
        .forEach(outcome -> page.fact("Note", outcome.id() + ": " + outcome.note()));
    List<Outcome> failures = worstFirst.stream().filter(CheckPage::hasDetails).toList();
    if (!failures.isEmpty()) {
      page.heading("Counterexamples");
    }
    for (Outcome outcome : failures) {
      page.subheading(outcome.id() + ": " + outcome.verdict());
      String rerun = run.rerun().apply(outcome);
      outcome
          .counterexample()
          .ifPresentOrElse(
              found -> found.addTo(page, rerun),
              () -> page.fact("Why", outcome.note()).code("Rerun", rerun));
    }
    return page.heading("Error against tolerance").plot(errors(ran));
  }

  /** Returns the skipped checks under each reason. */
  private static Map<String, String> skipped(CheckSummary run) {
    return run.outcomes().stream()
        .filter(outcome -> outcome.verdict() == CheckVerdict.SKIPPED)
        .collect(
            Collectors.toMap(Outcome::note, Outcome::id, (a, b) -> a + ", " + b, TreeMap::new));
  }

  private static boolean hasDetails(Outcome outcome) {
    return outcome.verdict().isFinding() || outcome.counterexample().isPresent();
  }

  private static String totals(CheckSummary run) {
    return Arrays.stream(CheckVerdict.values())
        .filter(verdict -> run.count(verdict) > 0)
        .map(verdict -> run.count(verdict) + " " + verdict)
        .collect(Collectors.joining(", "));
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

package majorant.verify.method.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Page;
import majorant.verify.engine.report.Plot;

/** A {@link Rerun} as a page: the answers, then each table with its plot. */
public final class RerunPage {
  private static final List<Method> MAJORANTS =
      List.of(Method.PRINTED.get(0), Method.PRINTED.get(0).repaired(), Method.SCALAR, Method.SHARP);

  private RerunPage() {}

  public static Page of(Rerun rerun) {
    Page page = new Page("The paper's tables, run again").fact("Paper", Examples.PAPER);
    page.paragraph(Symbols.in(Rerun.SETTINGS));
    rerun.failures().forEach(failure -> page.fact("Failed", failure));
    for (Rerun.OpenQuestion question : rerun.questions()) {
      page.heading(question.text());
      for (Rerun.Answer answer : question.answers()) {
        page.subheading("On " + answer.problems()).table(Totals.MATCH_HEADER, answer.rows());
      }
    }
    Contest planted = rerun.totals().get(1).contests().get(0);
    page.plot(gaps("The first planted linear problem", planted));
    for (int table = 1; table <= 3; table++) {
      List<Rerun.RerunRow> lines = rerun.table(table);
      Rerun.RerunRow largest = lines.get(lines.size() - 1);
      String title = "The row n = " + largest.row().n();
      page.heading(rerun.title(table)).plot(gaps(title, largest.contest()));
      page.table(Rerun.HEADER, rerun.rows(table));
      rerun.stops(table).forEach(stop -> page.fact("Stopped short", stop));
    }
    for (Totals totals : rerun.totals()) {
      page.heading("Totals on " + totals.name()).table(Totals.HEADER, totals.rows());
    }
    return page;
  }

  private static Plot gaps(String title, Contest contest) {
    double optimum = contest.optimum();
    Plot plot =
        new Plot(
            title
                + ": the true gap after each Newton step. Majorants are solid, line searches dashed; a gap that is lost in rounding is left out.",
            Axis.linear("Newton steps"),
            Axis.logarithmic("g(x) − g*"));
    for (Method method : Stream.concat(MAJORANTS.stream(), Method.SEARCHES.stream()).toList()) {
      Run run = contest.run(method);
      double[] steps = IntStream.range(0, run.values().size()).asDoubleStream().toArray();
      double[] gaps = Vectors.of(steps.length, k -> run.values().get(k) - optimum);
      Arrays.setAll(gaps, k -> gaps[k] > 1e-13 * Math.abs(optimum) ? gaps[k] : Double.NaN);
      if (!run.solved()) {
        plot.points(method.label() + ": " + run.status(), steps, gaps);
      } else if (Method.SEARCHES.contains(method)) {
        plot.dashed(method.rule().toString(), steps, gaps);
      } else {
        plot.line(method.label(), steps, gaps);
      }
    }
    return plot;
  }
}

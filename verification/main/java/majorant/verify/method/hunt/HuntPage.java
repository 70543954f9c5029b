package majorant.verify.method.hunt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.step.Rule;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Page;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;

/** The page of {@code hunt --report}. */
public final class HuntPage {
  private HuntPage() {}

  /** Returns the table, each finding with its plot, and a plot for each operation with none. */
  public static Page of(HuntSummary hunt) {
    Page page =
        new Page("Edge cases in " + hunt.implementation())
            .paragraph(hunt.conclusion() + " Seed " + hunt.seed() + ".")
            .table(HuntSummary.HEADER, hunt.rows());
    List<List<HuntFinding>> causes = hunt.causes();
    if (!causes.isEmpty()) {
      page.heading("Findings, worst first");
    }
    int number = 0;
    for (List<HuntFinding> group : causes) {
      HuntFinding finding = group.get(0);
      Operation operation = finding.operation();
      page.subheading(++number + ". " + HuntSummary.title(group));
      finding.example().addTo(page, hunt.rerun().apply(operation));
      plot(hunt, operation, finding.hazard().orElse(typical(operation))).ifPresent(page::plot);
    }
    List<HuntResult> sound = hunt.results().stream().filter(s -> s.findings().isEmpty()).toList();
    if (!sound.isEmpty()) {
      page.heading("Operations without a finding");
    }
    for (HuntResult result : sound) {
      page.subheading(result.operation().toString());
      plot(hunt, result.operation(), typical(result.operation())).ifPresent(page::plot);
    }
    return page;
  }

  /** Returns the hazard along which the printed formula is most instructive. */
  private static KnownCause typical(Operation operation) {
    return switch (operation) {
      case MOMENTS -> KnownCause.HUGE_SERIES;
      case ROOT -> KnownCause.SMALL_ETA;
      case ROOT2 -> KnownCause.TINY_ARGUMENT;
      case THETA -> KnownCause.SHORT_STEP;
      case STEP -> KnownCause.NEAR_CENTRE;
      default -> KnownCause.SMALL_ENTRY;
    };
  }

  private static Optional<Plot> plot(HuntSummary hunt, Operation operation, KnownCause hazard) {
    return hunt.results().stream()
        .filter(result -> result.operation() == operation)
        .flatMap(result -> result.profiles().stream())
        .filter(profile -> profile.hazard() == hazard && profile.gauges().length > 0)
        .findFirst()
        .map(profile -> plot(profile, operation));
  }

  private static Plot plot(LossProfile profile, Operation operation) {
    double[] x = profile.gauges();
    double[] own = profile.bitsLost();
    Plot plot =
        new Plot(
                "Bits lost in "
                    + operation
                    + ", on inputs that are otherwise ordinary. Each point is one request.",
                Axis.exponents(profile.hazard().quantity()),
                Axis.linear("bits lost").between(-2, Loss.TOTAL + 3))
            .markY("a finding", Loss.TOLERATED);
    // Steps of different rules differ, so neither built-in is a yardstick for another's step.
    if (operation == Operation.STEP) {
      return plot.points("under test", x, own);
    }
    double[] printed = profile.bitsLostBy(Responder.of(new Printed()));
    double[] stable = profile.bitsLostBy(Responder.of(new Reference(Rule.SHARP)));
    boolean isStable = Arrays.equals(own, stable);
    boolean isPrinted = !isStable && Arrays.equals(own, printed);
    plot.points(isPrinted ? "printed, and under test" : "printed", x, printed)
        .points(isStable ? "stable, and under test" : "stable", x, stable);
    return isStable || isPrinted ? plot : plot.points("under test", x, own);
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import majorant.verify.method.paper.Rerun;
import majorant.verify.method.paper.RerunPage;
import majorant.verify.method.paper.RerunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "paper",
    description =
        "Reruns the paper's Tables 1 to 3, beside the printed values and the true optima.",
    footer = {
      "%nExit status: 0 if every method but the printed Method 1 reaches each optimum, and 1 otherwise.",
      "%nExample:",
      "  majorant paper --report report"
    })
final class PaperCommand implements Callable<Integer> {

  @Mixin private ReportOptions output;

  @Override
  public Integer call() throws IOException {
    output.prepare();
    Rerun rerun;
    try (ProgressMeter progress = ProgressMeter.of("paper", Rerun.ROUNDS)) {
      rerun = Rerun.of(Rerun.ROUNDS, progress::step);
    }
    output.print(rerun::json, () -> RerunText.of(rerun));
    output.write(() -> RerunPage.of(rerun));
    return output.status(!rerun.reachesEachOptimum());
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import majorant.io.Json;
import majorant.verify.paper.Rerun;
import majorant.verify.paper.RerunPage;
import majorant.verify.paper.RerunText;
import majorant.verify.report.Folder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    description =
        "Reruns the paper's Tables 1 to 3, beside the printed values and the true optima.",
    footer = {
      "%nExit status: 0 if every method but the printed Method 1 reaches each optimum, and 1 otherwise.",
      "%nExample:",
      "  majorant paper --report report"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PaperCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--report", paramLabel = "DIR", description = "Writes DIR/index.html.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Folder folder = report == null ? null : Folder.create(report);
    Rerun rerun;
    try (Progress progress = Progress.of("paper", Rerun.ROUNDS)) {
      rerun = Rerun.of(Rerun.ROUNDS, progress::step);
    }
    if (folder != null) {
      spec.commandLine().getErr().println("wrote " + folder.write(RerunPage.of(rerun)));
    }
    spec.commandLine().getOut().println(json ? Json.write(rerun.json()) : RerunText.of(rerun));
    return rerun.reachesEachOptimum() ? Main.OK : Main.FINDING;
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import majorant.io.internal.json.Json;
import majorant.verify.method.audit.Audit;
import majorant.verify.method.audit.AuditResult;
import majorant.verify.method.audit.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "audit",
    description = "Judges a recorded run, and names the first iterate that breaks an invariant.",
    footer = {
      "%nEach comparison that cannot be made is listed as skipped, with its reason.",
      "%nExample:",
      "  majorant solve examples/quadratic.json --trace run.jsonl",
      "  majorant audit run.jsonl"
    })
final class AuditCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TRACE",
      description = "JSON Lines: the problem, then x and r (and d and t) for each iterate.")
  private Path file;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    AuditResult result = Audit.of(Trace.read(file));
    spec.commandLine().getOut().println(json ? Json.write(result.json()) : result.text());
    return result.broken().isPresent() ? Main.FINDING : Main.OK;
  }
}

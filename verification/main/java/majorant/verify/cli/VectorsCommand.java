package majorant.verify.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import majorant.io.internal.json.Json;
import majorant.verify.engine.run.Plan;
import majorant.verify.method.vectors.VectorFiles;
import majorant.verify.suite.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "vectors",
    description = "Writes test vectors with expected values and tolerances, for use without Java.",
    footer = {"%nExample:", "  majorant vectors my-vectors"})
final class VectorsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description =
          "Receives schema.json and one file for each operation. Other files of those names are refused, not replaced.")
  private Path folder;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Plan.DEFAULT_SEED;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    int count = VectorFiles.write(folder, seed, Checks.ALL::source);
    ObjectNode document = Json.object().put("folder", folder.toString()).put("vectors", count);
    String text = "wrote " + count + " vectors to " + folder + "; schema.json there describes them";
    spec.commandLine().getOut().println(json ? Json.write(document) : text);
    return Main.OK;
  }
}

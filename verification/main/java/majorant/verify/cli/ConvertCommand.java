package majorant.verify.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import majorant.exact.ExactModel;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.json.Json;
import majorant.io.internal.write.WrittenModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description = "Writes a model as MPS, QPS, LP or JSON, with the same decimals.",
    footer = {"%nExample:", "  majorant convert examples/diet.mps diet.lp"})
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "The model, in JSON, MPS, QPS or the CPLEX LP format; it may be gzipped.")
  private Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write: .mps, .qps, .lp or .json, and then perhaps .gz.")
  private Path out;

  @Mixin private SenseOptions sense;

  @Option(names = "--json", description = "Prints what was written as one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    ModelFormat format = ModelFormat.toWrite(out);
    List<String> warnings = new ArrayList<>();
    ExactModel model = sense.read(in).exactModel(warnings::add);
    if (Files.exists(out) && Files.isSameFile(in, out)) {
      throw new IllegalArgumentException(out + " would overwrite the model that is being read");
    }
    WrittenModel written = ModelFormat.save(out, model);
    written.warnings().forEach(warning -> warnings.add(out + ": " + warning));
    warnings.forEach(
        warning -> spec.commandLine().getErr().println("majorant: warning: " + warning));
    String summary =
        "wrote %s (rows: %s, columns: %s)"
            .formatted(out, written.rows().size(), written.columns().size());
    PrintWriter console = spec.commandLine().getOut();
    console.println(json ? Json.write(document(format, model, written, warnings)) : summary);
    return Main.OK;
  }

  private ObjectNode document(
      ModelFormat format, ExactModel model, WrittenModel written, List<String> warnings) {
    ObjectNode node = Json.object().put("file", out.toString());
    node.put("format", format.name().toLowerCase(Locale.ROOT));
    node.put("sense", model.model.maximises() ? "max" : "min");
    written.rows().forEach(node.putArray("rows")::add);
    written.columns().forEach(node.putArray("columns")::add);
    warnings.forEach(node.putArray("warnings")::add);
    return node;
  }
}

package majorant.verify.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import majorant.step.Rule;
import majorant.verify.engine.protocol.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description =
        "Answers the protocol with a built-in implementation, a JSON line for each line read.",
    footer = {
      "%nExample:",
      "  echo '{\"op\": \"root\", \"n\": 3, \"eta\": 0, \"alpha\": 1, \"beta\": -1}' | majorant serve"
    })
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--builtin",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES} (default: reference).")
  private Builtin builtin = Builtin.REFERENCE;

  @Option(
      names = "--rule",
      paramLabel = "R",
      description = "The reference's step rule: ${COMPLETION-CANDIDATES} (default: sharp).")
  private @Nullable Rule rule;

  @SuppressWarnings("UnusedVariable") // Every command takes it.
  @Option(names = "--json", description = "Changes nothing, since each reply is JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (builtin == Builtin.PRINTED && rule != null && rule != Rule.PAPER) {
      throw new IllegalArgumentException("--builtin printed has only the rule paper");
    }
    Server.serve(
        builtin.create(rule == null ? Rule.SHARP : rule), System.in, spec.commandLine().getOut());
    return Main.OK;
  }
}

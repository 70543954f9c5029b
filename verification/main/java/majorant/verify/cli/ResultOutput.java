package majorant.verify.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import majorant.io.internal.json.Json;
import majorant.verify.engine.report.OwnErrors;
import picocli.CommandLine;

/** The end of a command that has findings to tell, and perhaps errors of our own. */
final class ResultOutput {
  private ResultOutput() {}

  /** Prints the result in the form that was asked, or in the other if that one cannot be made. */
  static void print(
      CommandLine command,
      boolean json,
      Supplier<JsonNode> document,
      Supplier<String> text,
      OwnErrors errors) {
    Supplier<String> written = () -> Json.write(withErrors(document.get(), errors));
    String result =
        errors.guard("printing the result", json ? written : text).orElseGet(json ? text : written);
    command.getOut().println(result);
  }

  private static JsonNode withErrors(JsonNode document, OwnErrors errors) {
    errors.messages().forEach(message -> document.withArrayProperty("internalErrors").add(message));
    return document;
  }

  /** Tells of our own errors. A finding stands in spite of them, but "all is well" does not. */
  static int status(CommandLine command, boolean finding, OwnErrors errors) {
    errors.messages().forEach(message -> command.getErr().println("majorant: " + message));
    if (finding) {
      return Main.FINDING;
    }
    return errors.messages().isEmpty() ? Main.OK : Main.CANNOT_RUN;
  }
}

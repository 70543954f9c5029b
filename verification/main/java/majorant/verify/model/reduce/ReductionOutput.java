package majorant.verify.model.reduce;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.verify.contract.Limits;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.LimitsJson;

/**
 * What {@code reduce} prints.
 *
 * @param solver the solver's name
 * @param out the file that holds the smallest model, if the solver errs
 */
public record ReductionOutput(Reduction result, String solver, Limits limits, Path file, Path out) {
  public String text() {
    String name = Text.shown(solver);
    String within = limits.equals(Limits.NONE) ? "" : "\nlimits: " + limits;
    if (result.smallest().isEmpty()) {
      return name
          + (result.reply().givesUp() ? " gives up, as its limits allow, on " : " is right on ")
          + file
          + ": "
          + agreement()
          + "; nothing was written"
          + within;
    }
    FailingModel failure = result.smallest().get();
    CheckEntry check = failure.failed().check();
    String time = String.format(Locale.ROOT, "in %.1f s", result.seconds());
    return String.join(
        "\n",
        name + " fails " + check.id() + ": " + check.statement() + within,
        "",
        Counterexample.forTerminal(failure.counterexample(result.errors()).toString()).indent(4),
        "from " + size(result.start().model()) + " to " + size(failure.model()),
        time + " and " + result.requests() + " runs of the solver; " + ending(),
        "wrote " + out);
  }

  private String agreement() {
    String status = result.reply().json().path("status").asText();
    String truth = "the model is " + result.start().truth().verdict();
    return result.start().statuses().contains(status) || result.reply().givesUp()
        ? truth
        : truth + ", but so narrowly that an honest tolerance makes it " + status;
  }

  private String ending() {
    if (!result.errors().messages().isEmpty()) {
      return "an internal error may have cut that short";
    }
    return (result.minimal() ? "no single move keeps the failure" : "the time limit was reached")
        + (result.repeats()
            ? ""
            : "\nwarning: a fresh process did not fail on it again, so the failure rests on state or on chance");
  }

  static String size(Model model) {
    String rows = counted(model.rows().size(), "row", "rows");
    String columns = counted(model.columns().size(), "column", "columns");
    return rows + ", " + columns + " and " + counted(model.matrix().entries(), "entry", "entries");
  }

  private static String counted(int count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }

  public ObjectNode json() {
    ObjectNode json = Json.object().put("implementation", solver).put("file", file.toString());
    json.set("limits", LimitsJson.write(limits));
    json.put("truth", result.start().truth().verdict().toString())
        .put("errs", result.smallest().isPresent());
    json.set("from", sizes(result.start().model()));
    result
        .smallest()
        .ifPresent(
            failure -> {
              json.set("to", sizes(failure.model()));
              json.put("out", out.toString())
                  .put("check", failure.failed().check().id())
                  .put("why", failure.failed().why())
                  .put("minimal", result.minimal())
                  .put("repeats", result.repeats())
                  .set("counterexample", failure.counterexample(result.errors()).json());
            });
    return json.put("requests", result.requests()).put("seconds", result.seconds());
  }

  private static ObjectNode sizes(Model model) {
    return Json.object()
        .put("rows", model.rows().size())
        .put("columns", model.columns().size())
        .put("entries", model.matrix().entries());
  }
}

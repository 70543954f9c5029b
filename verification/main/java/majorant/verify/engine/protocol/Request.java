package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.MatrixForm;
import majorant.io.internal.json.ModelJson;
import majorant.io.internal.json.ModelJsonWriter;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Model;
import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import org.jspecify.annotations.Nullable;

/** One request of the protocol: an operation and its arguments, under their names in JSON. */
public final class Request {
  private final ObjectNode json;

  /**
   * The {@link Model} or {@link Problem} that was written into the JSON, and need not be read back.
   */
  private final @Nullable Object written;

  private int hash;

  private Request(ObjectNode json, @Nullable Object written) {
    this.json = json;
    this.written = written;
  }

  /** Returns a request with no arguments yet. */
  public static Request of(Operation operation) {
    return new Request(Json.object().put("op", operation.toString()), null);
  }

  /** Returns the request of an operation on a series. */
  public static Request ofSeries(Operation operation, double[] series) {
    return of(operation).with(seriesName(operation), series);
  }

  /** Returns the request of an operation at a point x of a problem, with weights r. */
  public static Request at(Operation operation, Problem problem, double[] x, double[] r) {
    return of(operation).with(problem).with("x", x).with("r", r);
  }

  /**
   * Returns the request to {@code optimize} a model with no constant, from a start unless that is
   * empty.
   */
  public static Request ofModel(Model model, double gap, double... start) {
    MatrixForm form = MatrixForm.fitting(model.rows().size(), model.columns().size());
    Request request = of(Operation.OPTIMIZE).with("model", ModelJsonWriter.request(model, form));
    request = request.with("gap", gap);
    return new Request((start.length == 0 ? request : request.with("start", start)).json, model);
  }

  /** Returns what an operation calls its series. */
  public static String seriesName(Operation operation) {
    return operation == Operation.COEFFICIENTS ? "y" : "z";
  }

  /** Returns the request that {@code json} spells. */
  public static Request of(JsonNode json) {
    Operation.named(Json.field(json, "op").asText());
    return new Request((ObjectNode) json, null);
  }

  public Request with(String name, int value) {
    return with(name, json.numberNode(value));
  }

  public Request with(String name, double value) {
    return with(name, json.numberNode(value));
  }

  public Request with(String name, double[] values) {
    return with(name, Json.array(values));
  }

  public Request with(Problem problem) {
    return new Request(with("problem", ProblemJson.write(problem)).json, problem);
  }

  private Request with(String name, JsonNode value) {
    ObjectNode copy = Json.object().setAll(json);
    return new Request(copy.set(name, value), written);
  }

  public Operation operation() {
    return Operation.named(json.path("op").asText());
  }

  public double number(String name) {
    return Json.number(Json.field(json, name), name);
  }

  public double[] vector(String name) {
    return Json.vector(Json.field(json, name), name);
  }

  /** Returns the series, under either of its names. */
  public double[] series() {
    return vector(seriesName(operation()));
  }

  public int n() {
    double n = number("n");
    if (n != (int) n) {
      throw new IllegalArgumentException("n is " + n + ", but must be a whole number");
    }
    return (int) n;
  }

  public Problem problem() {
    return written instanceof Problem problem
        ? problem
        : ProblemJson.read(Json.field(json, "problem"));
  }

  public Model model() {
    return written instanceof Model model ? model : ModelJson.read(Json.field(json, "model"));
  }

  /** Returns the start of {@code optimize}, which is empty if there is none. */
  public double[] start() {
    return json.has("start") ? vector("start") : new double[0];
  }

  /** Returns whether this is what {@link #ofModel} returned for that very model, gap and start. */
  @SuppressWarnings("ReferenceEquality")
  boolean asks(Model same, double gap, double[] start) {
    return written == same && number("gap") == gap && Arrays.equals(start(), start);
  }

  /** Returns the request as JSON, which the caller must not change. */
  public ObjectNode json() {
    return json;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Request request && json.equals(request.json);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = json.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return Json.write(json);
  }
}

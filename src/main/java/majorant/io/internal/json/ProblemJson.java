package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import majorant.exact.ExactMatrix;
import majorant.model.Model;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;

/** The paper's {@link Problem} as JSON, as the protocol and traces hold it. */
public final class ProblemJson {
  private ProblemJson() {}

  /**
   * Reads a problem that has its {@code x0}. Matrices may be dense or sparse.
   *
   * @throws IllegalArgumentException naming the field at fault
   */
  public static Problem read(JsonNode node) {
    JsonFields fields = fields(node);
    DeclaredSizes.check(node);
    double[] x0 = fields.vector("x0");
    Objective g =
        ObjectiveJson.read(fields.get("objective"), OptionalInt.of(x0.length), List.of()).rounded();
    return Problem.of(g, constraints(fields, g.dimension()).rounded(), rightSide(fields), x0);
  }

  /** Reads a problem with or without {@code x0}, and checks that it is convex. */
  public static Model readModel(JsonNode node) {
    fields(node);
    return ModelJson.read(node);
  }

  /** Writes a problem with dense rows. Its objective must be of a built-in kind. */
  public static ObjectNode write(Problem problem) {
    return write(problem, MatrixJson::dense);
  }

  /** Writes a large problem with sparse matrices, so that the text grows with the non-zeros. */
  public static ObjectNode writeCompactly(Problem problem) {
    boolean dense = MatrixForm.fitting(problem.m(), problem.n()) == MatrixForm.DENSE;
    return write(problem, dense ? MatrixJson::dense : MatrixJson::sparse);
  }

  /** Refuses any field that the paper's form lacks. */
  private static JsonFields fields(JsonNode node) {
    if (!node.isObject()) {
      throw Json.wrongKind(node, "the problem", "an object with objective, B and c");
    }
    return new JsonFields(node, "objective", "B", "c", "x0");
  }

  /** Returns B. A problem without rows may leave out both B and c. */
  static ExactMatrix constraints(JsonFields fields, int n) {
    boolean none = !fields.has("B") && !fields.has("c");
    return MatrixJson.read(none ? Json.array() : fields.get("B"), "B", n);
  }

  /** Returns c. */
  static double[] rightSide(JsonFields fields) {
    return fields.has("B") ? fields.vector("c") : new double[0];
  }

  private static ObjectNode write(Problem problem, Function<Matrix, JsonNode> form) {
    ObjectNode node = Json.object();
    node.set("objective", ObjectiveJson.write(problem.objective(), form));
    node.set("B", form.apply(problem.b()));
    node.set("c", Json.array(problem.c()));
    node.set("x0", Json.array(problem.x0()));
    return node;
  }
}

package majorant.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import majorant.internal.Require;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;

/** A {@link Problem} as JSON. */
public final class ProblemJson {
  private ProblemJson() {}

  /**
   * Reads a problem that has its {@code x0}.
   *
   * @throws IllegalArgumentException naming the field at fault
   */
  public static Problem read(JsonNode node) {
    return Problem.of(
        objective(Json.field(node, "objective")),
        matrix(node, "B"),
        vector(node, "c"),
        vector(node, "x0"));
  }

  /** Writes a problem with dense rows. Its objective must be of the five built-in kinds. */
  public static ObjectNode write(Problem problem) {
    ObjectNode node = Json.object();
    node.set("objective", write(problem.objective()));
    node.set("B", write(problem.b()));
    node.set("c", Json.array(problem.c()));
    node.set("x0", Json.array(problem.x0()));
    return node;
  }

  private static Objective objective(JsonNode node) {
    JsonNode type = Json.field(node, "type");
    return switch (type.asText()) {
      case "linear" -> Linear.of(vector(node, "q"));
      case "quadratic" -> {
        Matrix matrix = matrix(node, "Q");
        yield Quadratic.of(
            matrix,
            node.has("q") ? vector(node, "q") : new double[matrix.rows()],
            node.has("constant") ? Json.number(node.get("constant"), "constant") : 0);
      }
      case "entropy" -> Entropy.of(vector(node, "a"));
      case "logSumExp" -> LogSumExp.of(matrix(node, "A"), vector(node, "b"));
      case "sum" -> {
        List<Objective> terms = new ArrayList<>();
        Json.field(node, "terms").forEach(term -> terms.add(objective(term)));
        yield Sum.of(terms);
      }
      default -> throw Json.wrongKind(type, "type", "linear, quadratic, entropy, logSumExp or sum");
    };
  }

  private static double[] vector(JsonNode parent, String name) {
    return Json.vector(Json.field(parent, name), name);
  }

  private static Matrix matrix(JsonNode parent, String name) {
    JsonNode node = Json.field(parent, name);
    if (!node.isArray()) {
      throw Json.wrongKind(node, name, "an array of rows");
    }
    double[][] rows = new double[node.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Json.vector(node.get(i), name + "[" + i + "]");
      Require.size(name + "[" + i + "]", rows[i].length, "entries", rows[0].length, name + "[0]");
    }
    return Matrix.of(rows);
  }

  private static ObjectNode write(Objective objective) {
    ObjectNode node = Json.object();
    if (objective instanceof Linear g) {
      node.put("type", "linear").set("q", Json.array(g.q()));
    } else if (objective instanceof Quadratic g) {
      node.put("type", "quadratic").set("Q", write(g.matrix()));
      node.set("q", Json.array(g.q()));
      node.put("constant", g.constant());
    } else if (objective instanceof Entropy g) {
      node.put("type", "entropy").set("a", Json.array(g.a()));
    } else if (objective instanceof LogSumExp g) {
      node.put("type", "logSumExp").set("A", write(g.a()));
      node.set("b", Json.array(g.b()));
    } else if (objective instanceof Sum g) {
      ArrayNode terms = node.put("type", "sum").putArray("terms");
      g.terms().forEach(term -> terms.add(write(term)));
    } else {
      throw new IllegalArgumentException(objective.getClass().getName() + " has no JSON form");
    }
    return node;
  }

  private static ArrayNode write(Matrix matrix) {
    ArrayNode rows = Json.array();
    for (double[] row : matrix.toArray()) {
      rows.add(Json.array(row));
    }
    return rows;
  }
}

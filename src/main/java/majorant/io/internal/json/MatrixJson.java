package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.internal.Require;
import majorant.problem.Matrix;

/**
 * A matrix as an array of rows, or as {@code {"rows": m, "columns": n, "entries": [[i, j, v]]}}.
 */
final class MatrixJson {
  /** The most rows or columns that a file may declare. */
  static final int MOST_LINES = 10_000_000;

  private MatrixJson() {}

  /** Receives an entry with its value as the document has it. */
  interface JsonEntryVisitor {
    void visit(int row, int column, JsonNode value);
  }

  /** The numbers of rows and of columns. */
  record Shape(int rows, int columns) {}

  /** Reads a matrix. The expected {@code width}, or 0, gives a flat or empty array its shape. */
  static ExactMatrix read(JsonNode node, String name, int width) {
    Shape shape = visit(node, name, width, (i, j, value) -> {});
    ExactBuilder builder = new ExactBuilder(shape.rows(), isEmpty(node) ? width : shape.columns());
    int[] count = {0};
    JsonEntryVisitor add =
        (i, j, value) -> {
          BigDecimal v = Json.decimal(value, () -> name + "[" + i + "][" + j + "]");
          builder.add(i, j, v);
          count[0] += Math.abs(v.signum());
        };
    visit(node, name, width, add);
    ExactMatrix matrix = builder.build();
    if (IntStream.range(0, matrix.rows()).map(i -> matrix.row(i).size()).sum() < count[0]) {
      refuseRepeat(node, name);
    }
    return matrix;
  }

  /** Some programs add repeated entries and some keep the last, so neither is assumed. */
  private static void refuseRepeat(JsonNode node, String name) {
    Set<Long> seen = new HashSet<>();
    JsonEntryVisitor once =
        (i, j, value) -> {
          if (!seen.add((long) i * MOST_LINES + j)) {
            throw new IllegalArgumentException(
                name + ".entries[" + seen.size() + "] repeats the entry (" + i + ", " + j + ")");
          }
        };
    visit(node, name, /* width= */ 0, once);
  }

  /**
   * Visits the entries. Octave writes one entry as a number, and one row or one column as a flat
   * array: that is a column if {@code width} is 1.
   */
  static Shape visit(JsonNode node, String name, int width, JsonEntryVisitor visitor) {
    if (JsonShapes.scalar(node).isObject()) {
      return JsonFields.inside(name, () -> visitSparse(JsonShapes.scalar(node), visitor));
    }
    if (!node.isArray() && !node.isNumber()) {
      throw Json.wrongKind(node, name, "an array of rows, or {rows, columns, entries}");
    }
    if (isEmpty(node)) {
      return new Shape(0, 0);
    }
    boolean listsRows = node.path(0).isArray() || (node.isArray() && width == 1);
    JsonNode rows = listsRows ? node : Json.array().add(node);
    int columns = 0;
    for (int i = 0; i < rows.size(); i++) {
      JsonNode row = JsonShapes.list(rows.get(i));
      columns = i == 0 ? row.size() : columns;
      Require.size(name + "[" + i + "]", row.size(), "entries", columns, name + "[0]");
      for (int j = 0; j < columns; j++) {
        visitor.visit(i, j, row.get(j));
      }
    }
    return new Shape(rows.size(), columns);
  }

  private static boolean isEmpty(JsonNode node) {
    return node.isArray() && JsonShapes.list(node).isEmpty();
  }

  private static Shape visitSparse(JsonNode node, JsonEntryVisitor visitor) {
    JsonFields fields = new JsonFields(node, "rows", "columns", "entries");
    Shape shape = new Shape(count(fields, "rows"), count(fields, "columns"));
    JsonNode given = fields.get("entries");
    if (!given.isArray()) {
      throw Json.wrongKind(given, "entries", "an array of [row, column, value]");
    }
    JsonNode entries = given.path(0).isNumber() ? Json.array().add(given) : given;
    for (int k = 0; k < entries.size(); k++) {
      JsonNode entry = JsonShapes.list(entries.get(k));
      if (entry.size() != 3 || !entry.get(2).isNumber()) {
        throw Json.wrongKind(entry, "entries[" + k + "]", "three numbers: [row, column, value]");
      }
      if (!isBelow(entry.get(0), shape.rows()) || !isBelow(entry.get(1), shape.columns())) {
        String inside = "inside the " + shape.rows() + " by " + shape.columns() + " matrix";
        throw Json.wrongKind(entry, "entries[" + k + "]", inside + ", counted from 0");
      }
      visitor.visit(entry.get(0).intValue(), entry.get(1).intValue(), entry.get(2));
    }
    return shape;
  }

  static int count(JsonFields fields, String name) {
    JsonNode node = fields.scalar(name);
    if (!isBelow(node, MOST_LINES + 1)) {
      throw Json.wrongKind(node, name, "a whole number from 0 to the limit of " + MOST_LINES);
    }
    return node.intValue();
  }

  /** Returns whether a value is a whole number from 0 to below {@code end}. */
  static boolean isBelow(JsonNode node, int end) {
    double value = node.doubleValue();
    return node.isNumber() && value >= 0 && value < end && value == Math.rint(value);
  }

  static JsonNode dense(Matrix matrix) {
    return Json.array().addAll(Stream.of(matrix.toArray()).map(Json::array).toList());
  }

  static JsonNode sparse(Matrix matrix) {
    ObjectNode node = Json.object().put("rows", matrix.rows()).put("columns", matrix.columns());
    ArrayNode entries = node.putArray("entries");
    matrix.forEach((i, j, v) -> entries.addArray().add(i).add(j).add(v));
    return node;
  }
}

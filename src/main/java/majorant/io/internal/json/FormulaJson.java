package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.formula.Datum;
import majorant.formula.FormulaException;
import majorant.formula.ObjectiveFormula;
import majorant.internal.ObjectiveKind;
import majorant.io.internal.text.Text;

/** The fields of an objective of the type {@code formula}. */
record FormulaJson(String text, Map<String, Datum> data) {

  static FormulaJson read(JsonFields fields) {
    if (!fields.scalar("formula").isTextual()) {
      throw Json.wrongKind(fields.get("formula"), "formula", "a string");
    }
    Map<String, Datum> data = new LinkedHashMap<>();
    JsonNode given = fields.has("data") ? fields.scalar("data") : Json.object();
    if (!given.isObject() && !(given.isArray() && given.isEmpty())) {
      throw Json.wrongKind(given, "data", "an object of named numbers, vectors and matrices");
    }
    for (Map.Entry<String, JsonNode> field : given.properties()) {
      String name = field.getKey().strip();
      if (!JsonFields.isNote(name) || !JsonShapes.scalar(field.getValue()).isTextual()) {
        data.put(name, datum(field.getValue(), "data." + Text.shown(name)));
      }
    }
    return new FormulaJson(fields.scalar("formula").asText(), data);
  }

  private static Datum datum(JsonNode node, String name) {
    if (!node.isContainerNode()) {
      return new Datum.Scalar(Json.decimal(node, () -> name));
    }
    if (node.isArray() && !node.path(0).isContainerNode()) {
      return new Datum.Vector(
          IntStream.range(0, node.size())
              .mapToObj(
                  k -> Json.decimal(JsonShapes.scalar(node.get(k)), () -> name + "[" + k + "]"))
              .toList());
    }
    ExactMatrix matrix = MatrixJson.read(node, name, 0);
    List<Datum.Entry> entries = new ArrayList<>();
    matrix.forEach((i, j, v) -> entries.add(new Datum.Entry(i, j, v)));
    return new Datum.Table(matrix.rows(), matrix.columns(), entries);
  }

  /** Runs what reads the text, and puts the field's name before the place of a slip. */
  static <T> T located(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (FormulaException e) {
      throw new IllegalArgumentException("formula: " + e.getMessage(), e);
    }
  }

  /** Writes a formula for a document whose variables have these names, or none. */
  static ObjectNode write(
      ObjectiveFormula formula,
      List<String> columns,
      Function<BigDecimal, JsonNode> number,
      Function<ExactMatrix, JsonNode> matrix) {
    ObjectNode node = Json.object().put("type", ObjectiveKind.FORMULA.toString());
    node.put("formula", formula.textFor(columns)).put("dimension", formula.dimension());
    formula
        .data()
        .forEach(
            (name, datum) ->
                node.withObjectProperty("data").set(name, write(datum, number, matrix)));
    return node;
  }

  private static JsonNode write(
      Datum datum, Function<BigDecimal, JsonNode> number, Function<ExactMatrix, JsonNode> matrix) {
    if (datum instanceof Datum.Scalar scalar) {
      return number.apply(scalar.value());
    }
    if (datum instanceof Datum.Vector vector) {
      return Json.array().addAll(vector.entries().stream().map(number).toList());
    }
    Datum.Table table = (Datum.Table) datum;
    ExactMatrix.ExactBuilder builder = new ExactMatrix.ExactBuilder(table.rows(), table.columns());
    table.entries().forEach(entry -> builder.add(entry.row(), entry.column(), entry.value()));
    return matrix.apply(builder.build());
  }
}

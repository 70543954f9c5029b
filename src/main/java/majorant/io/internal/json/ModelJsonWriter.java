package majorant.io.internal.json;

import static java.util.function.UnaryOperator.identity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.internal.ObjectiveKind;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.write.NameTable;
import majorant.io.internal.write.WrittenModel;
import majorant.model.Model;

/** Writes a model in the general form of JSON, with every field. */
public final class ModelJsonWriter implements ExactTerm.Visitor<ObjectNode> {
  private final ExactModel model;
  private final ExactObjective g;
  private final List<String> names;
  private final MatrixForm form;
  private final Function<BigDecimal, JsonNode> number;

  private ModelJsonWriter(
      ExactModel model, List<String> names, MatrixForm form, boolean inDoubles) {
    this.names = names;
    this.model = model;
    this.g = inDoubles ? model.stated().withoutConstant() : model.stated();
    this.form = form;
    this.number =
        inDoubles ? v -> DoubleNode.valueOf(ExactVectors.rounded(v)) : ModelJsonWriter::exact;
  }

  /**
   * Returns a model as a request holds it: in doubles, and without names or a constant. A quadratic
   * objective keeps its field {@code constant}, which is 0.
   */
  public static ObjectNode request(Model model, MatrixForm form) {
    return new ModelJsonWriter(ExactModel.of(model), List.of(), form, /* inDoubles= */ true)
        .model();
  }

  /** Returns a file with the exact decimals, the names and any start, a field to a line. */
  public static WrittenModel write(ExactModel model) {
    NameTable rows = new NameTable(model.rowNames(), identity());
    NameTable columns = new NameTable(model.columnNames(), identity());
    MatrixForm form = MatrixForm.fitting(rows.names().size(), columns.names().size());
    ObjectNode node =
        new ModelJsonWriter(model, columns.names(), form, /* inDoubles= */ false).model();
    rows.names().forEach(node.putArray("rows")::add);
    columns.names().forEach(node.putArray("columns")::add);
    model.model.problem().ifPresent(problem -> node.set("x0", Json.array(problem.x0())));
    String text =
        node.propertyStream()
            .map(field -> "\"" + field.getKey() + "\": " + Json.write(field.getValue()))
            .collect(Collectors.joining(",\n ", "{", "}\n"));
    List<String> warnings = new ArrayList<>();
    columns.warning("column", "JSON").ifPresent(warnings::add);
    rows.warning("row", "JSON").ifPresent(warnings::add);
    return new WrittenModel(text, columns.names(), rows.names(), warnings);
  }

  private static JsonNode exact(BigDecimal value) {
    return DecimalNode.valueOf(new BigDecimal(DecimalText.format(value)));
  }

  private ObjectNode model() {
    ObjectNode node = Json.object().put("sense", model.model.maximises() ? "max" : "min");
    node.set("objective", objective());
    node.set("A", matrix(model.matrix));
    bounds(node, BoundsJson.ROWS, model.rows);
    bounds(node, BoundsJson.COLUMNS, model.columns);
    return node;
  }

  private void bounds(ObjectNode node, BoundsJson axis, List<ExactRange> list) {
    ArrayNode lowers = node.putArray(axis.lower());
    ArrayNode uppers = node.putArray(axis.upper());
    for (ExactRange bounds : list) {
      BigDecimal lower = bounds.lower();
      BigDecimal upper = bounds.upper();
      lowers.add(lower == null ? node.textNode("-Infinity") : number.apply(lower));
      uppers.add(upper == null ? node.textNode("Infinity") : number.apply(upper));
    }
  }

  /** The linear and quadratic terms of a sum are added up, which keeps the function exactly. */
  private ObjectNode objective() {
    List<ObjectNode> terms = new ArrayList<>();
    if (!g.quadratic().isZero()) {
      terms.add(quadratic());
    } else if (g.isPolynomial()
        || g.constant().signum() != 0
        || ExactVectors.maxAbs(g.linear()).signum() != 0) {
      terms.add(linear());
    }
    g.terms().stream()
        .sorted(Comparator.comparing(ExactTerm::kind))
        .forEach(term -> terms.add(term.accept(this)));
    return terms.size() == 1
        ? terms.get(0)
        : typed(ObjectiveKind.SUM).set("terms", Json.array().addAll(terms));
  }

  private ObjectNode linear() {
    ObjectNode node = typed(ObjectiveKind.LINEAR).set("q", vector(g.linear()));
    return g.constant().signum() == 0 ? node : node.set("constant", number.apply(g.constant()));
  }

  private ObjectNode quadratic() {
    ObjectNode node = typed(ObjectiveKind.QUADRATIC).set("Q", matrix(g.quadratic()));
    node.set("q", vector(g.linear()));
    return node.set("constant", number.apply(g.constant()));
  }

  @Override
  public ObjectNode entropy(ExactEntropy term) {
    ObjectNode node = typed(term.kind()).set("a", vector(term.priors()));
    if (node.get("a").size() < term.a().length) {
      Arrays.stream(term.variables()).forEach(node.putArray("variables")::add);
    }
    return node;
  }

  @Override
  public ObjectNode logSumExp(ExactLogSumExp term) {
    ObjectNode node = typed(term.kind()).set("A", matrix(term.a()));
    return node.set("b", vector(term.b()));
  }

  @Override
  public ObjectNode formula(ExactFormula term) {
    return FormulaJson.write(term.source(), names, number, this::matrix);
  }

  private static ObjectNode typed(ObjectiveKind kind) {
    return Json.object().put("type", kind.toString());
  }

  private JsonNode matrix(ExactMatrix a) {
    if (form == MatrixForm.DENSE) {
      ArrayNode rows = Json.array();
      IntStream.range(0, a.rows())
          .forEach(i -> rows.add(vector(ExactVectors.of(a.columns(), j -> a.get(i, j)))));
      return rows;
    }
    ObjectNode node = Json.object().put("rows", a.rows()).put("columns", a.columns());
    ArrayNode list = node.putArray("entries");
    a.forEach((i, j, v) -> list.addArray().add(i).add(j).add(number.apply(v)));
    return node;
  }

  private ArrayNode vector(BigDecimal[] values) {
    return Json.array().addAll(Arrays.stream(values).map(number).toList());
  }
}

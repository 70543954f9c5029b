package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.io.internal.text.Sense;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Summands;
import majorant.sparse.Semidefinite;
import org.jspecify.annotations.Nullable;

/** Reads a model from JSON: the general form, or the paper's with B and c. */
public final class ModelJson {
  private ModelJson() {}

  /**
   * Reads a model, and checks that it is convex.
   *
   * @throws IllegalArgumentException naming the field at fault
   */
  public static Model read(JsonNode node) {
    return read(node, null, warning -> {}).model;
  }

  /** Reads a model as {@link #read(JsonNode)} does. A {@code sense} overrides the document's. */
  public static ExactModel read(JsonNode node, @Nullable Sense sense, Consumer<String> warnings) {
    JsonFields fields = fields(node);
    DeclaredSizes.check(JsonShapes.scalar(node));
    Sense stated = sense(fields);
    boolean maximises = (sense == null ? stated : sense) == Sense.MAX;
    // Names of the wrong count are refused below, under their own field.
    List<String> names =
        fields.has("columns")
            ? fields.list("columns").valueStream().map(JsonNode::asText).toList()
            : List.of();
    ObjectiveJson f = ObjectiveJson.read(fields.get("objective"), dimension(fields), names);
    int n = f.rounded().dimension();
    if (n == 0) {
      throw new IllegalArgumentException("objective has no variables");
    }
    ExactProblem problem =
        constrained(maximises ? f.exact().negated() : f.exact(), fields, warnings);
    BoundsJson rows = hasEquations(fields) ? BoundsJson.EQUATIONS : BoundsJson.ROWS;
    Model model =
        Model.of(
            maximises ? problem.objective().rounded() : f.rounded(),
            problem.matrix().rounded(),
            ExactRange.rounded(problem.rows(), rows.names(fields, problem.m())::get),
            ExactRange.rounded(problem.columns(), BoundsJson.COLUMNS.names(fields, n)::get));
    requireConvex(model.objective(), f.rounded() instanceof Sum, maximises);
    if (fields.has("x0")) {
      model = started(model, fields.vector("x0"), warnings);
    }
    return new ExactModel(maximises ? model.asMaximisation() : model, problem);
  }

  private static JsonFields fields(JsonNode boxed) {
    JsonNode node = JsonShapes.scalar(boxed);
    if (!node.isObject()) {
      throw Json.wrongKind(node, "the problem", "an object with an objective");
    }
    return new JsonFields(
        node,
        "objective",
        "sense",
        "A",
        "rowLower",
        "rowUpper",
        "lower",
        "upper",
        "rows",
        "columns",
        "B",
        "c",
        "x0");
  }

  /** Returns whether the rows are given as Bx = c. */
  private static boolean hasEquations(JsonFields fields) {
    return fields.has("B") || fields.has("c");
  }

  private static Sense sense(JsonFields fields) {
    if (!fields.has("sense")) {
      return Sense.MIN;
    }
    JsonNode word = fields.scalar("sense");
    return Sense.named(word.asText().strip())
        .orElseThrow(() -> Json.wrongKind(word, "sense", "\"min\" or \"max\""));
  }

  /** Returns the number of variables, as far as the fields beside the objective tell it. */
  private static OptionalInt dimension(JsonFields fields) {
    OptionalInt listed = length(fields, "lower", "upper", "columns", "x0");
    String matrix = hasEquations(fields) ? "B" : "A";
    if (listed.isPresent() || !fields.has(matrix)) {
      return listed;
    }
    boolean tall = length(fields, "rowLower", "rowUpper", "c").orElse(0) > 1;
    int columns =
        MatrixJson.visit(fields.get(matrix), matrix, tall ? 1 : 0, (i, j, value) -> {}).columns();
    return columns == 0 ? OptionalInt.empty() : OptionalInt.of(columns);
  }

  private static OptionalInt length(JsonFields fields, String... names) {
    return Stream.of(names)
        .filter(name -> fields.has(name) && fields.get(name).isArray())
        .mapToInt(name -> fields.list(name).size())
        .findFirst();
  }

  private static ExactProblem constrained(
      ExactObjective g, JsonFields fields, Consumer<String> warnings) {
    int n = g.linear().length;
    List<ExactRange> given = BoundsJson.COLUMNS.read(fields, n, warnings);
    List<ExactRange> columns = g.withinDomain(given);
    if (!columns.equals(given)) {
      warnings.accept("a negative lower bound on a variable of an entropy is taken as 0");
    }
    if (!hasEquations(fields)) {
      ExactMatrix a = MatrixJson.read(fields.has("A") ? fields.get("A") : Json.array(), "A", n);
      return new ExactProblem(g, a, BoundsJson.ROWS.read(fields, a.rows(), warnings), columns);
    }
    if (Stream.of("A", "rowLower", "rowUpper").anyMatch(fields::has)) {
      throw new IllegalArgumentException(
          (fields.has("B") ? "B" : "c")
              + " belongs to the rows Bx = c, and cannot stand beside A, rowLower or rowUpper");
    }
    ExactMatrix b = ProblemJson.constraints(fields, n);
    Require.size("B", b.columns(), "columns", n, "the objective");
    Require.size("c", ProblemJson.rightSide(fields).length, "entries", b.rows(), "the rows of B");
    return new ExactProblem(g, b, BoundsJson.EQUATIONS.read(fields, b.rows(), warnings), columns);
  }

  /** Only the paper's problem has a start, and its names are its own. */
  private static Model started(Model model, double[] x0, Consumer<String> warnings) {
    Require.size("x0", x0.length, "entries", model.columns().size(), "the objective");
    double[] c = model.rows().stream().mapToDouble(Range::lower).toArray();
    if (Double.isFinite(Vectors.maxAbs(c))) {
      Model standard = Model.of(model.objective(), model.matrix(), c);
      if (standard.rows().equals(model.rows()) && standard.columns().equals(model.columns())) {
        return Model.of(Problem.of(model.objective(), model.matrix(), c, x0));
      }
    }
    warnings.accept("x0 is ignored: a start needs the form Bx = c, x >= 0, without names");
    return model;
  }

  /** It is the sum of the quadratic terms that must be convex, not each of them. */
  private static void requireConvex(Objective g, boolean isSum, boolean maximises) {
    Matrix.Builder sum = Matrix.builder(g.dimension(), g.dimension());
    for (Objective term : Summands.of(g)) {
      if (term instanceof Quadratic quadratic) {
        quadratic.matrix().forEach(sum::add);
      }
    }
    OptionalInt variable = Semidefinite.violation(sum.build());
    if (variable.isPresent()) {
      String subject = isSum ? "objective.terms have a total Q that" : "objective.Q";
      String fault =
          maximises
              ? " is not negative semidefinite, so maximising is not a convex problem: it curves up"
              : " is not positive semidefinite, so the objective is not convex: it curves down";
      throw new IllegalArgumentException(
          subject + fault + " along a direction that moves x[" + variable.getAsInt() + "]");
    }
  }
}

package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactObjective;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.exact.ObjectiveSum;
import majorant.formula.ObjectiveFormula;
import majorant.internal.ObjectiveKind;
import majorant.internal.Require;
import majorant.io.internal.text.Text;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;

/**
 * An objective as JSON.
 *
 * @param exact the sum of its terms
 * @param rounded its terms in doubles, as the document has them
 */
record ObjectiveJson(ExactObjective exact, Objective rounded) {

  /**
   * An objective that waits for the number of variables, which a formula or an entropy over some
   * may not tell.
   *
   * @param dimension the number of variables, if it is {@code certain}, and otherwise the least
   * @param waiting how many entropies over some variables it has
   * @param over adds it to an exact sum of n variables, and returns it in doubles
   */
  private record OpenTerm(
      int dimension,
      boolean certain,
      int waiting,
      BiFunction<Integer, ObjectiveSum, Objective> over) {

    /** One of another dimension is not added: it is refused with the sum that it is in. */
    static OpenTerm of(Objective g, Consumer<ObjectiveSum> add) {
      return new OpenTerm(
          g.dimension(),
          true,
          0,
          (n, sum) -> {
            if (n == g.dimension()) {
              add.accept(sum);
            }
            return g;
          });
    }

    static OpenTerm of(Objective g, ExactTerm term) {
      return of(g, sum -> sum.plus(term));
    }
  }

  /**
   * Reads an objective, which has {@code otherwise} variables if it does not tell their number.
   *
   * @param names the variables' names, or none
   */
  static ObjectiveJson read(JsonNode node, OptionalInt otherwise, List<String> names) {
    OpenTerm term = term(node, "objective", names);
    int n = term.certain() ? term.dimension() : otherwise.orElse(term.dimension());
    DeclaredSizes.checkEntropies(term.waiting(), n);
    ObjectiveSum sum = new ObjectiveSum(n);
    Objective rounded = term.over().apply(n, sum);
    return new ObjectiveJson(sum.build(), rounded);
  }

  private static ObjectiveKind kind(JsonNode node) {
    String type =
        node.propertyStream()
            .filter(field -> field.getKey().strip().equalsIgnoreCase("type"))
            .map(Map.Entry::getValue)
            .map(value -> JsonShapes.scalar(value).asText().strip())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("type is missing"));
    List<ObjectiveKind> kinds = List.of(ObjectiveKind.values());
    return kinds.stream()
        .filter(kind -> kind.toString().equalsIgnoreCase(type))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "type is " + Text.quoted(type) + ", but must be one of " + kinds));
  }

  private static OpenTerm term(JsonNode boxed, String path, List<String> names) {
    JsonNode node = JsonShapes.scalar(boxed);
    if (!node.isObject()) {
      throw Json.wrongKind(node, path, "an object with a type");
    }
    OpenTerm term = JsonFields.inside(path, () -> term(kind(node), node, names));
    return new OpenTerm(
        term.dimension(),
        term.certain(),
        term.waiting(),
        (n, sum) -> JsonFields.inside(path, () -> term.over().apply(n, sum)));
  }

  private static OpenTerm term(ObjectiveKind kind, JsonNode node, List<String> names) {
    return switch (kind) {
      case LINEAR -> linear(new JsonFields(node, "type", "q", "constant"));
      case QUADRATIC -> quadratic(new JsonFields(node, "type", "Q", "q", "constant"));
      case ENTROPY -> entropy(new JsonFields(node, "type", "a", "variables"));
      case LOG_SUM_EXP -> logSumExp(new JsonFields(node, "type", "A", "b"));
      case SUM -> sum(new JsonFields(node, "type", "terms").list("terms"), names);
      case FORMULA -> formula(new JsonFields(node, "type", "formula", "data", "dimension"), names);
    };
  }

  private static OpenTerm formula(JsonFields fields, List<String> names) {
    FormulaJson given = FormulaJson.read(fields);
    boolean certain = fields.has("dimension");
    int dimension = certain ? MatrixJson.count(fields, "dimension") : 0;
    return new OpenTerm(
        dimension,
        certain,
        0,
        (n, sum) -> {
          if (certain) {
            Require.size("dimension", dimension, "variables", n, "the other terms");
          } else if (n == 0) {
            throw new IllegalArgumentException(
                "dimension is missing, and no matrix, list of bounds or columns tells the number of variables");
          }
          return FormulaJson.located(
              () -> {
                ExactTerm term =
                    new ExactFormula(new ObjectiveFormula(given.text(), n, given.data(), names));
                sum.plus(term);
                return term.rounded();
              });
        });
  }

  private static BigDecimal constant(JsonFields fields) {
    return fields.has("constant")
        ? Json.decimal(fields.scalar("constant"), () -> "constant")
        : BigDecimal.ZERO;
  }

  private static OpenTerm linear(JsonFields fields) {
    BigDecimal[] q = fields.decimals("q");
    BigDecimal constant = constant(fields);
    return OpenTerm.of(
        new ExactObjective(constant, q, ExactMatrix.zero(q.length, q.length), List.of()).rounded(),
        sum -> sum.plusLinear(q).plusConstant(constant));
  }

  private static OpenTerm quadratic(JsonFields fields) {
    ExactMatrix matrix = MatrixJson.read(fields.get("Q"), "Q", 0);
    BigDecimal[] q = fields.has("q") ? fields.decimals("q") : ExactVectors.zeros(matrix.rows());
    BigDecimal constant = constant(fields);
    return OpenTerm.of(
        Quadratic.of(matrix.rounded(), ExactVectors.rounded(q), ExactVectors.rounded(constant)),
        sum -> matrix.forEach(sum.plusLinear(q).plusConstant(constant)::plusQuadratic));
  }

  /** A flat A is one column if b shows that there are several rows. */
  private static OpenTerm logSumExp(JsonFields fields) {
    BigDecimal[] b = fields.decimals("b");
    ExactTerm term =
        new ExactLogSumExp(MatrixJson.read(fields.get("A"), "A", b.length > 1 ? 1 : 0), b);
    return OpenTerm.of(term.rounded(), term);
  }

  private static OpenTerm entropy(JsonFields fields) {
    BigDecimal[] given = fields.decimals("a");
    double[] a = Require.positive("a", ExactVectors.rounded(given));
    if (!fields.has("variables")) {
      return OpenTerm.of(Entropy.of(a), new ExactEntropy(given));
    }
    ArrayNode list = fields.list("variables");
    Require.size("variables", list.size(), "entries", a.length, "a");
    int least = Arrays.stream(indices(list, MatrixJson.MOST_LINES)).max().orElse(-1) + 1;
    return new OpenTerm(
        least,
        false,
        1,
        (n, sum) -> {
          int[] variables = indices(list, n);
          BigDecimal[] all = ExactVectors.zeros(n);
          IntStream.range(0, a.length).forEach(k -> all[variables[k]] = given[k]);
          sum.plus(new ExactEntropy(all));
          return Entropy.over(n, variables, a);
        });
  }

  private static int[] indices(ArrayNode list, int end) {
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; k < list.size(); k++) {
      if (!MatrixJson.isBelow(list.get(k), end) || !seen.add(list.get(k).intValue())) {
        throw Json.wrongKind(
            list.get(k),
            "variables[" + k + "]",
            "the index of a variable, counted from 0, and not a repeated one");
      }
    }
    return list.valueStream().mapToInt(JsonNode::intValue).toArray();
  }

  private static OpenTerm sum(ArrayNode list, List<String> names) {
    List<OpenTerm> terms = new ArrayList<>();
    list.forEach(term -> terms.add(term(term, "terms[" + terms.size() + "]", names)));
    OptionalInt certain =
        terms.stream().filter(OpenTerm::certain).mapToInt(OpenTerm::dimension).findFirst();
    return new OpenTerm(
        certain.orElse(terms.stream().mapToInt(OpenTerm::dimension).max().orElse(0)),
        certain.isPresent(),
        terms.stream().mapToInt(OpenTerm::waiting).sum(),
        (n, sum) -> Sum.of(terms.stream().map(term -> term.over().apply(n, sum)).toList()));
  }

  /** Writes an objective term by term, with each matrix in the given {@code form}. */
  static ObjectNode write(Objective g, Function<Matrix, JsonNode> form) {
    ObjectiveKind kind = ObjectiveTerms.kind(g);
    ObjectNode node = Json.object().put("type", kind.toString());
    return switch (kind) {
      case LINEAR -> node.set("q", Json.array(((Linear) g).q()));
      case QUADRATIC -> {
        Quadratic quadratic = (Quadratic) g;
        node.set("Q", form.apply(quadratic.matrix()));
        node.set("q", Json.array(quadratic.q()));
        yield node.put("constant", quadratic.constant());
      }
      case ENTROPY -> entropy(node, ((Entropy) g).a());
      case LOG_SUM_EXP -> {
        LogSumExp logSumExp = (LogSumExp) g;
        node.set("A", form.apply(logSumExp.a()));
        yield node.set("b", Json.array(logSumExp.b()));
      }
      case FORMULA ->
          FormulaJson.write(
              Formulas.source((Formula) g),
              List.of(),
              DecimalNode::valueOf,
              a -> form.apply(a.rounded()));
      case SUM -> {
        ArrayNode terms = node.putArray("terms");
        ((Sum) g).terms().forEach(term -> terms.add(write(term, form)));
        yield node;
      }
    };
  }

  private static ObjectNode entropy(ObjectNode node, double[] a) {
    node.set("a", Json.array(Arrays.stream(a).filter(value -> value != 0).toArray()));
    if (node.get("a").size() < a.length) {
      ArrayNode variables = node.putArray("variables");
      IntStream.range(0, a.length).filter(j -> a[j] != 0).forEach(variables::add);
    }
    return node;
  }
}

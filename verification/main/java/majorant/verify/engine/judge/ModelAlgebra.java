package majorant.verify.engine.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.exact.ExactVectors;
import majorant.formula.ObjectiveFormula;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;
import majorant.problem.internal.Summands;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.proof.exact.NumberInProse;

/** A model as one would write it on paper, in ASCII. */
public final class ModelAlgebra {
  /** A double's last digits are noise to a reader, unless they are a model's data. */
  private static final int SHOWN_DIGITS = 12;

  private static final int ALL_DIGITS = 17;

  /** A model with more rows plus columns than this is not written out. */
  private static final int LEGIBLE = 80;

  private final Model model;
  private final double[][] rows;

  public ModelAlgebra(Model model) {
    this.model = model;
    this.rows = isLegible() ? model.matrix().toArray() : new double[0][];
  }

  /** Returns whether the model is small enough to be written out. */
  public boolean isLegible() {
    return model.rows().size() + model.columns().size() <= LEGIBLE;
  }

  /** Returns the model and what a reply says of it, as the first notes of a finding. */
  public Map<String, String> notes(Reply reply) {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put(
        "model",
        isLegible()
            ? toString()
            : model.rows().size() + " rows and " + model.columns().size() + " variables");
    notes.put("it says", reply.has("error") || !reply.has("status") ? "nothing" : claim(reply));
    return notes;
  }

  private String claim(Reply reply) {
    if (!reply.words().equals("optimal")) {
      return reply.words();
    }
    JsonNode value = reply.json().path("objective");
    JsonNode x = reply.json().path("x");
    boolean readable =
        isLegible()
            && x.isArray()
            && x.size() == model.columns().size()
            && x.valueStream().allMatch(JsonNode::isNumber);
    return "optimal"
        + (value.isNumber() ? ", with the value " + number(value.doubleValue()) : "")
        + (readable ? ", at " + point(reply.vector("x")) : "");
  }

  /** Returns computed numbers in brackets. */
  public static String tuple(double[] values) {
    return Arrays.stream(values)
        .mapToObj(ModelAlgebra::number)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Returns each variable with its computed value. */
  public String point(double[] x) {
    return point(Arrays.stream(x).mapToObj(ModelAlgebra::number).toList());
  }

  /** Returns a computed number. */
  public static String number(double value) {
    return shown(value, SHOWN_DIGITS);
  }

  /** Returns a number of the model. */
  static String datum(double value) {
    return shown(value, ALL_DIGITS);
  }

  private static String shown(double value, int digits) {
    return Double.isFinite(value)
        ? NumberInProse.shown(ExactVectors.shortest(value), digits)
        : Double.toString(value);
  }

  /** Returns the objective, the rows and the bounds, a line each. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    lines.add((model.maximises() ? "maximise    " : "minimise    ") + objective());
    List<Range> ranges = ModelData.ranges(model);
    for (int k = 0; k < ranges.size(); k++) {
      lines.add(
          (k == 0 ? "subject to  " : "            ")
              + heading(k)
              + bounded(left(k), ranges.get(k)));
    }
    return String.join("\n", lines);
  }

  /** Returns the one side of a row or of a variable's bounds. */
  public String side(int line, boolean lower) {
    Range range = ModelData.ranges(model).get(line);
    if (range.lower() == range.upper()) {
      return heading(line) + bounded(left(line), range);
    }
    return heading(line)
        + left(line)
        + (lower ? " >= " + datum(range.lower()) : " <= " + datum(range.upper()));
  }

  private String heading(int line) {
    return line < rows.length ? Text.shown(model.rows().get(line).name()) + ": " : "";
  }

  private String left(int line) {
    return line < rows.length
        ? linear(Arrays.stream(rows[line]).mapToObj(ModelAlgebra::datum).toList())
        : name(line - rows.length);
  }

  private static String bounded(String left, Range range) {
    if (range.lower() == range.upper()) {
      return left + " = " + datum(range.lower());
    }
    if (Double.isInfinite(range.upper())) {
      return Double.isInfinite(range.lower())
          ? left + " free"
          : left + " >= " + datum(range.lower());
    }
    String below = Double.isInfinite(range.lower()) ? "" : datum(range.lower()) + " <= ";
    return below + left + " <= " + datum(range.upper());
  }

  private String objective() {
    if (model.objective() instanceof Formula formula) {
      ObjectiveFormula g = Formulas.source(formula);
      return Pattern.compile("\\bx\\[(\\d+)]")
          .matcher(Text.visible((model.maximises() ? g.negated() : g).text()))
          .replaceAll(at -> Matcher.quoteReplacement(name(Integer.parseInt(at.group(1)))));
    }
    StringBuilder sum = new StringBuilder();
    for (Objective g : Summands.of(model.objective())) {
      for (Map.Entry<String, Double> term : terms(g)) {
        append(sum, datum(model.maximises() ? -term.getValue() : term.getValue()), term.getKey());
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Returns the terms of a summand, each with its coefficient. */
  private List<Map.Entry<String, Double>> terms(Objective g) {
    IntStream variables = IntStream.range(0, g.dimension());
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> variables.mapToObj(j -> Map.entry(name(j), ((Linear) g).q()[j])).toList();
      case QUADRATIC -> terms((Quadratic) g);
      case ENTROPY ->
          variables.mapToObj(j -> Map.entry(entropy(name(j), ((Entropy) g).a()[j]), 1.0)).toList();
      case LOG_SUM_EXP -> List.of(Map.entry(logSumExp((LogSumExp) g), 1.0));
      case FORMULA -> List.of(Map.entry("(" + Text.visible(((Formula) g).text()) + ")", 1.0));
      case SUM -> throw new IllegalArgumentException("a sum is not one summand");
    };
  }

  private List<Map.Entry<String, Double>> terms(Quadratic g) {
    List<Map.Entry<String, Double>> terms = new ArrayList<>();
    g.matrix()
        .forEach(
            (i, j, v) -> {
              if (i <= j) {
                terms.add(
                    i == j
                        ? Map.entry(name(i) + "^2", v / 2)
                        : Map.entry(name(i) + " " + name(j), v));
              }
            });
    terms.addAll(terms(Linear.of(g.q())));
    terms.add(Map.entry("", g.constant()));
    return terms;
  }

  private static String entropy(String x, double a) {
    return x + " ln(" + x + (a == 1 ? "" : "/" + datum(a)) + ")";
  }

  private String logSumExp(LogSumExp g) {
    StringJoiner sum = new StringJoiner(" + ", "ln(", ")");
    double[][] a = g.a().toArray();
    for (int k = 0; k < a.length; k++) {
      StringBuilder exponent = new StringBuilder();
      for (int j = 0; j < a[k].length; j++) {
        append(exponent, datum(a[k][j]), name(j));
      }
      append(exponent, datum(g.b()[k]), "");
      sum.add(exponent.isEmpty() ? "1" : "exp(" + exponent + ")");
    }
    return sum.toString();
  }

  /** Returns the sum of the variables with these coefficients. */
  public String linear(List<String> coefficients) {
    StringBuilder sum = new StringBuilder();
    for (int j = 0; j < coefficients.size(); j++) {
      append(sum, coefficients.get(j), name(j));
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Returns each variable with its value. */
  public String point(List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(j -> name(j) + " = " + values.get(j))
        .collect(Collectors.joining(", "));
  }

  private static void append(StringBuilder sum, String coefficient, String variable) {
    if (coefficient.equals("0")) {
      return;
    }
    boolean negative = coefficient.startsWith("-");
    String size = negative ? coefficient.substring(1) : coefficient;
    if (sum.isEmpty()) {
      sum.append(negative ? "-" : "");
    } else {
      sum.append(negative ? " - " : " + ");
    }
    sum.append(variable.isEmpty() ? size : (size.equals("1") ? "" : size + " ") + variable);
  }

  /** A name such as ...170 or A-B is quoted, or it would read as part of the formula. */
  private String name(int j) {
    String name = Text.shown(model.columns().get(j).name());
    return name.matches("[\\p{L}_][\\p{L}\\d_.,()\\[\\]]*") ? name : "'" + name + "'";
  }
}

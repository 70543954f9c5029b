package majorant.verify.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.proof.exact.NumberInProse;

/** A model as one would write it on paper, in ASCII. */
public final class ModelAlgebra {
  /** A double's last digits are noise to a reader, unless they are a model's data. */
  private static final int SHOWN_DIGITS = 12;

  private static final int ALL_DIGITS = 17;

  private final Model model;
  private final double[][] rows;

  ModelAlgebra(Model model) {
    this.model = model;
    this.rows = model.matrix().toArray();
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
  String side(int line, boolean lower) {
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
    double sign = model.maximises() ? -1 : 1;
    StringBuilder sum = new StringBuilder();
    ModelData.curvature(model)
        .forEach(
            (i, j, v) -> {
              if (i == j) {
                append(sum, datum(sign * v / 2), name(i) + "^2");
              } else if (i < j) {
                append(sum, datum(sign * v), name(i) + " " + name(j));
              }
            });
    double[] costs = ModelData.costs(model);
    for (int j = 0; j < costs.length; j++) {
      append(sum, datum(sign * costs[j]), name(j));
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Returns the sum of the variables with these coefficients. */
  String linear(List<String> coefficients) {
    StringBuilder sum = new StringBuilder();
    for (int j = 0; j < coefficients.size(); j++) {
      append(sum, coefficients.get(j), name(j));
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Returns each variable with its value. */
  String point(List<String> values) {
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
    sum.append(size.equals("1") ? "" : size + " ").append(variable);
  }

  /** A name such as ...170 or A-B is quoted, or it would read as part of the formula. */
  private String name(int j) {
    String name = Text.shown(model.columns().get(j).name());
    return name.matches("[\\p{L}_][\\p{L}\\d_.,()\\[\\]]*") ? name : "'" + name + "'";
  }
}

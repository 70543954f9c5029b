package majorant.problem;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import majorant.formula.Datum;
import majorant.formula.ObjectiveFormula;
import majorant.formula.doubles.FormulaStorage;
import majorant.formula.doubles.Section;
import majorant.formula.doubles.SplitHessian;
import majorant.formula.doubles.Tape;
import majorant.internal.Require;

/**
 * An objective that is written as a formula in x, such as {@code -sum(p * log(R @ x)) + x[0]^1.5}.
 * docs/formulas.md has the language. The derivatives are exact up to rounding.
 *
 * <p>The domain is a further constraint. It is closed where g has a limit, as 0 ln 0 = 0, and
 * outside it the value is NaN. Solving in doubles takes for granted that g is convex.
 */
public final class Formula implements Objective {
  static {
    FormulaStorage.lendThrough(formula -> ((Formula) formula).tape, Formula::new);
  }

  private final Tape tape;
  private final Degree degree;

  private Formula(Tape tape) {
    this.tape = tape;
    // Whoever is told of a quadratic takes its whole Hessian, which must then be affordable.
    boolean quadratic =
        tape.isPolynomial(2) && tape.at(new double[dimension()]).hessian().squares().isEmpty();
    this.degree =
        tape.isPolynomial(1) ? Degree.LINEAR : quadratic ? Degree.QUADRATIC : Degree.GENERAL;
  }

  /**
   * Returns a formula in {@code dimension} variables.
   *
   * @throws IllegalArgumentException with the line, the column and the cause of a slip
   */
  public static Formula of(String formula, int dimension) {
    return of(formula, dimension, Map.of());
  }

  /**
   * Returns a formula with named data. A double stands for the shortest decimal that rounds to it.
   *
   * @param data for each name a {@link Number}; a vector, as an array or a list of numbers; or a
   *     matrix, as a {@link Matrix} or an array or a list of rows
   * @throws IllegalArgumentException with the line, the column and the cause of a slip
   */
  public static Formula of(String formula, int dimension, Map<String, ?> data) {
    Map<String, Datum> exact = new LinkedHashMap<>();
    data.forEach((name, value) -> exact.put(name, datum(name, value)));
    return new Formula(Tape.of(new ObjectiveFormula(formula, dimension, exact, List.of())));
  }

  private static Datum datum(String name, Object value) {
    if (value instanceof Number) {
      return new Datum.Scalar(decimal(name, value));
    }
    List<Datum.Entry> entries = new ArrayList<>();
    if (value instanceof Matrix matrix) {
      matrix
          .requireFinite(name)
          .forEach((i, j, v) -> entries.add(new Datum.Entry(i, j, decimal(name, v))));
      return new Datum.Table(matrix.rows(), matrix.columns(), entries);
    }
    List<?> rows = listed(name, value);
    if (rows.isEmpty() || rows.get(0) instanceof Number) {
      return new Datum.Vector(rows.stream().map(entry -> decimal(name, entry)).toList());
    }
    int columns = listed(name, rows.get(0)).size();
    for (int i = 0; i < rows.size(); i++) {
      List<?> row = listed(name, rows.get(i));
      Require.size(name + "[" + i + "]", row.size(), "entries", columns, name + "[0]");
      for (int j = 0; j < columns; j++) {
        entries.add(new Datum.Entry(i, j, decimal(name, row.get(j))));
      }
    }
    return new Datum.Table(rows.size(), columns, entries);
  }

  private static List<?> listed(String name, Object value) {
    if (value instanceof List<?> list) {
      return new ArrayList<>(list);
    }
    if (value == null || !value.getClass().isArray()) {
      throw new IllegalArgumentException(
          name + " holds " + value + ", but must be a number, a vector or a matrix");
    }
    List<Object> list = new ArrayList<>();
    for (int k = 0; k < Array.getLength(value); k++) {
      list.add(Array.get(value, k));
    }
    return list;
  }

  private static BigDecimal decimal(String name, Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      throw new IllegalArgumentException(name + " holds " + value + ", which is no finite number");
    }
    if (value instanceof BigDecimal exact) {
      return exact;
    }
    return value instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : new BigDecimal(NumberOutput.toString(number.doubleValue(), true));
  }

  /** Returns the formula's text. */
  public String text() {
    return tape.source().text();
  }

  @Override
  public int dimension() {
    return tape.dimension();
  }

  @Override
  public double value(double[] x) {
    return tape.at(x).value();
  }

  @Override
  public double[] gradient(double[] x) {
    return tape.at(x).gradient();
  }

  @Override
  public Matrix hessian(double[] x) {
    SplitHessian hessian = tape.at(x).hessian();
    if (hessian.squares().isEmpty()) {
      return new Matrix(hessian.explicit());
    }
    Matrix.Builder sum = Matrix.builder(x.length, x.length);
    hessian.explicit().forEach(sum::add);
    hessian.squares().forEach(sum::add);
    return sum.build();
  }

  @Override
  public Degree degree() {
    return degree;
  }

  /** Where x + td lies outside the domain, the remainder is ∞. */
  @Override
  public Remainder remainder(double[] x, double[] d) {
    Section section = tape.at(x).along(d);
    double curvature = section.curvature();
    return new Remainder() {
      @Override
      public double value(double t) {
        return section.remainder(t);
      }

      @Override
      public double slope(double t) {
        return section.turn(t);
      }

      @Override
      public double curvature() {
        return curvature;
      }
    };
  }

  @Override
  public String toString() {
    return text();
  }
}

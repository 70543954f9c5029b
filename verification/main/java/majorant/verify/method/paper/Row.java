package majorant.verify.method.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.proof.Optimum;

/**
 * One row of the paper's tables (§6), as printed.
 *
 * @param minima the column Min, for Methods 1 to 3
 * @param iterations the column Iter, likewise
 */
public record Row(int table, int n, List<String> minima, List<Integer> iterations) {
  private static final int DIGITS = 50;

  static final List<Row> ALL =
      List.of(
          row(1, 4, "0.285 0.285 0.285", 8, 9, 14),
          row(1, 50, "5.37 5.372 5.374", 6, 7, 14),
          row(1, 100, "10.924 10.927 10.93", 6, 7, 14),
          row(1, 500, "55.3722 55.372 55.374", 8, 7, 14),
          row(2, 10, "32.94 32.95 32.95", 3, 3, 4),
          row(2, 50, "164.79 164.79 164.79", 4, 4, 6),
          row(2, 500, "329.57 329.58 329.58", 5, 5, 6),
          row(3, 10, "0.62e-8 0.66e-7 9.09e-6", 2, 2, 3),
          row(3, 50, "0.1e-7 0.11e-8 1.86e-4", 3, 3, 4),
          row(3, 500, "0.75e-7 0.76e-7 1.03e-4", 3, 3, 5));

  private static Row row(int table, int n, String minima, Integer... iterations) {
    return new Row(table, n, List.of(minima.split(" ")), List.of(iterations));
  }

  /** Returns the rows of one table. */
  public static List<Row> of(int table) {
    return ALL.stream().filter(row -> row.table == table).toList();
  }

  private double a() {
    return table == 2 ? 1 : 2;
  }

  private double b() {
    return table == 2 ? 6 : 5;
  }

  String title() {
    return table == 1 ? "Example 1" : "Example 2 with a = " + (int) a() + " and b = " + (int) b();
  }

  Problem problem() {
    return table == 1 ? Examples.quadratic(n, n) : Examples.entropy(n, a(), b());
  }

  /** Returns g*: for Example 1 from an exact solution, and for Example 2 from x = b/2. */
  public BigDecimal optimum() {
    if (table == 1) {
      return Optimum.ofQuadratic(problem(), DIGITS).value();
    }
    Real value = Real.of(b() / 2).over(a()).log().times(n * b() / 2);
    return value.toBigDecimal().round(new MathContext(DIGITS));
  }
}

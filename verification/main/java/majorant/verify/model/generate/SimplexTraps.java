package majorant.verify.model.generate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;

/**
 * Linear programs in small dyadic numbers that are hard for the simplex method of the textbooks.
 */
final class SimplexTraps {
  private static final double INFINITY = ModelDraft.INFINITY;

  /**
   * The factors of a cube's rows, in eighths. Their reciprocals, rounded to eighths too, still
   * fall.
   */
  private static final int[] CUBE_ROWS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13};

  /** How the cycle is put before a solver. */
  private enum Form {
    /** Rows Ax ≤ 0, and one that bounds x: the cycle starts at the slack basis. */
    BOUNDED,
    UNBOUNDED,
    /** With the row cᵀx ≤ −1, whose artificial variable has the costs c in phase 1. */
    FIRST_PHASE,
    /** Equations with their slacks written out, and a third that makes the rows add up to −c. */
    EQUATIONS,
    /** The dual of the bounded form, for the dual simplex method. */
    DUAL
  }

  private SimplexTraps() {}

  /**
   * Returns an LP with a cycle of six pivots at x = 0. The rows are [M, M², I] and the costs [a,
   * −aM², 0], where M has the trace −1 and the determinant 1. Then M³ = I, so two pivots on M give
   * the same tableau, two columns further on.
   *
   * <p>With M's first row (p, q) and a = (−1, −νq), the most negative cost and a ratio test lead to
   * those pivots if ν = 2/p and 0 &lt; q &lt; p/2, or if ν = 3/(4p) and q &lt; −(1 + 5p + p²).
   * Every other test is a tie, which the larger pivot decides rightly; so does the first row or the
   * last, in one of the rows' two orders.
   */
  static ModelDraft cycling(int index, ModelNumbers numbers) {
    double p = numbers.oneOf(List.of(0.5, 1.0, 1.0, 2.0));
    boolean positive = index % 2 == 0;
    double q = positive ? p / numbers.oneOf(List.of(4, 8)) : p == 2 ? -16 : -8;
    double nu = (positive ? 2 : 0.75) / p;
    double k = 1 + p + p * p;
    List<double[]> rows =
        Arrays.asList(new double[] {p, q, -1 - p, -q}, new double[] {-k / q, -1 - p, k / q, p});
    double unit = numbers.oneOf(List.of(1.0, 2.0, 4.0, 10.0));
    double[] costs =
        DoubleStream.of(-1, -nu * q, nu * k - 1 - p, q * (nu * p - 1)).map(v -> v * unit).toArray();
    if (index / 2 % 2 == 1) {
      Collections.reverse(rows);
    }
    Form form = Form.values()[index / 4 % Form.values().length];
    ModelDraft draft =
        form == Form.DUAL ? dual(rows, costs, numbers) : primal(form, rows, costs, numbers);
    // Each form comes first as it is, and then with its columns in another order, and at last with
    // a row in other units too.
    int round = index / (4 * Form.values().length) % 3;
    if (round > 0) {
      numbers.shuffle(form == Form.DUAL ? draft.rows : draft.columns);
    }
    if (round > 1) {
      DraftRow row = numbers.oneOf(draft.rows);
      double factor = numbers.oneOf(List.of(-1.0, 2.0, 3.0));
      row.terms.replaceAll((column, v) -> factor * v);
      row.bound(
          factor * (factor > 0 ? row.lower : row.upper),
          factor * (factor > 0 ? row.upper : row.lower));
    }
    return draft;
  }

  private static ModelDraft primal(
      Form form, List<double[]> rows, double[] costs, ModelNumbers numbers) {
    if (form == Form.EQUATIONS) {
      ModelDraft draft = nonNegative(Vectors.filled(6, 1));
      DraftRow rest = new DraftRow();
      for (int i = 0; i < 2; i++) {
        DraftRow row = addRow(draft, rows.get(i), 0, 0);
        row.terms.put(draft.columns.get(4 + i), 1.0);
        rest.add(-1, row.terms);
      }
      addRow(draft, Vectors.of(4, j -> -costs[j]), 1, 1).add(1, rest.terms);
      return draft;
    }
    ModelDraft draft = nonNegative(form == Form.FIRST_PHASE ? Vectors.filled(4, 1) : costs);
    rows.forEach(row -> addRow(draft, row, -INFINITY, 0));
    if (form == Form.BOUNDED) {
      addRow(draft, Vectors.filled(4, 1), -INFINITY, numbers.positive());
    } else if (form == Form.FIRST_PHASE) {
      addRow(draft, Vectors.of(4, j -> -costs[j]), 1, INFINITY);
    }
    return draft;
  }

  private static ModelDraft dual(List<double[]> rows, double[] costs, ModelNumbers numbers) {
    ModelDraft draft = nonNegative(new double[] {0, 0, numbers.positive()});
    for (int j = 0; j < costs.length; j++) {
      addRow(draft, new double[] {rows.get(0)[j], rows.get(1)[j], 1}, -costs[j], INFINITY);
    }
    return draft;
  }

  /**
   * Returns a Klee–Minty cube: max Σx with 2(x₁ + … + xᵢ₋₁) + xᵢ ≤ (2ⁱ − 1)/8. Every reduced cost
   * is ±1, and the path visits all 2ⁿ vertices if the variable or slack with the least i enters.
   * Units that fall with i make that the most negative one.
   */
  static ModelDraft cube(int n) {
    double[] units = Vectors.of(n, j -> Math.round(64.0 / CUBE_ROWS[j]) / 8.0);
    ModelDraft draft = nonNegative(Vectors.of(n, j -> -units[j]));
    for (int i = 0; i < n; i++) {
      int last = i;
      double factor = CUBE_ROWS[i] / 8.0;
      addRow(
          draft,
          Vectors.of(i + 1, j -> factor * units[j] * (j < last ? 2 : 1)),
          -INFINITY,
          factor * ((2 << i) - 1) / 8);
    }
    return draft;
  }

  /**
   * Returns a model whose planted optimum has n variables inside their bounds and n active rows, so
   * that any pivoting rule needs n pivots from the slack basis. Row i has xᵢ and one earlier
   * variable, each with ±1, so no basis is ill-conditioned.
   */
  static ModelDraft allBasic(int n, boolean quadratic, ModelNumbers numbers) {
    ModelDraft draft = nonNegative(new double[n]);
    Map<DraftColumn, Double> x = new HashMap<>();
    for (DraftColumn column : draft.columns) {
      x.put(column, numbers.positive());
      DraftRow row = draft.addRow();
      int i = draft.rows.size() - 1;
      if (i > 0) {
        row.terms.put(
            draft.columns.get(numbers.between(Math.max(0, i - 20), i - 1)),
            numbers.chance(0.8) ? 1.0 : -1.0);
      }
      row.terms.put(column, 1.0);
      row.bound(numbers.chance(0.1) ? row.at(x) : -INFINITY, row.at(x));
      double multiplier = numbers.positive();
      row.terms.forEach((other, v) -> other.cost -= multiplier * v);
      if (quadratic) {
        column.terms.put(column, 1.0);
        column.cost -= column.at(x);
      }
    }
    return draft;
  }

  private static ModelDraft nonNegative(double[] costs) {
    ModelDraft draft = new ModelDraft();
    for (double cost : costs) {
      DraftColumn column = draft.addColumn();
      column.lower = 0;
      column.cost = cost;
    }
    return draft;
  }

  private static DraftRow addRow(ModelDraft draft, double[] entries, double lower, double upper) {
    DraftRow row = draft.addRow();
    for (int j = 0; j < entries.length; j++) {
      row.terms.put(draft.columns.get(j), entries[j]);
    }
    row.bound(lower, upper);
    return row;
  }
}

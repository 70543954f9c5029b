package majorant.verify.model.shrink;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ProvedModel;

/**
 * A witness in short numbers, around which an edited model is rebuilt. In a large model nearly any
 * edit loses the verdict: a fixed variable's rounding breaks the equations, and a dropped row opens
 * a ray. So each row's bounds are moved to where they were relative to the point, and the costs are
 * made again from the multipliers. The point then stays feasible and, if it was, optimal.
 *
 * @param x the point
 * @param below how far each row's lower bound is below its activity
 * @param above how far its upper bound is above
 * @param u the multipliers; empty for an unbounded model
 * @param z the reduced costs; empty likewise
 */
record RoundedWitness(double[] x, double[] below, double[] above, double[] u, double[] z) {
  /** Below this share of its terms, a row's slack is the rounding of an exact 0. */
  private static final double TIGHT = 1e-12;

  /** Rounds the witness of a feasible model. The rounding must keep each sign, and 0. */
  static RoundedWitness of(ProvedModel truth, DoubleUnaryOperator rounding) {
    Model model = truth.model();
    double[] exact = truth.point().doubles();
    double[] x = Vectors.of(exact.length, j -> rounded(exact[j], model.columns().get(j), rounding));
    double[] activity = model.matrix().times(exact);
    double[] terms = model.matrix().abs().times(Vectors.abs(exact));
    double[] below = new double[activity.length];
    double[] above = new double[activity.length];
    for (int i = 0; i < activity.length; i++) {
      double tight = TIGHT * terms[i];
      DoubleUnaryOperator slack = room -> room <= tight ? 0 : rounding.applyAsDouble(room);
      below[i] = slack.applyAsDouble(activity[i] - model.rows().get(i).lower());
      above[i] = slack.applyAsDouble(model.rows().get(i).upper() - activity[i]);
    }
    double[] u = Arrays.stream(truth.answer().multipliers()).map(rounding).toArray();
    double[] z =
        truth.verdict() == Verdict.OPTIMAL ? truth.reducedCosts().doubles() : new double[0];
    return new RoundedWitness(x, below, above, u, Arrays.stream(z).map(rounding).toArray());
  }

  private static double rounded(double x, Range range, DoubleUnaryOperator rounding) {
    return x == range.lower() || x == range.upper()
        ? x
        : Math.max(range.lower(), Math.min(range.upper(), rounding.applyAsDouble(x)));
  }

  /** Rebuilds a draft, whose rows and columns before the edit were these. */
  void rebuild(ModelDraft draft, List<DraftRow> rows, List<DraftColumn> columns) {
    Map<DraftColumn, Double> point = new HashMap<>();
    IntStream.range(0, x.length).forEach(j -> point.put(columns.get(j), x[j]));
    for (int i = 0; i < rows.size(); i++) {
      DraftRow row = rows.get(i);
      BigDecimal activity = ModelDraft.exactly(row.terms, point);
      row.bound(
          Double.isFinite(row.lower) ? ModelDraft.plus(-below[i], activity) : row.lower,
          Double.isFinite(row.upper) ? ModelDraft.plus(above[i], activity) : row.upper);
    }
    if (z.length > 0) {
      reprice(new HashSet<>(draft.rows), rows, columns, point);
    }
  }

  /** q = z − Qx − Aᵀu, over the rows that are left. */
  private void reprice(
      Set<DraftRow> left,
      List<DraftRow> rows,
      List<DraftColumn> columns,
      Map<DraftColumn, Double> point) {
    Map<DraftColumn, BigDecimal> pull = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      double multiplier = u[i];
      if (multiplier != 0 && left.contains(rows.get(i))) {
        Map<DraftColumn, Double> terms = rows.get(i).terms;
        terms.forEach((c, v) -> pull.merge(c, ModelDraft.product(multiplier, v), BigDecimal::add));
      }
    }
    for (int j = 0; j < z.length; j++) {
      DraftColumn column = columns.get(j);
      BigDecimal sum =
          ModelDraft.exactly(column.terms, point).add(pull.getOrDefault(column, BigDecimal.ZERO));
      column.cost = ModelDraft.plus(z[j], sum.negate());
    }
  }
}

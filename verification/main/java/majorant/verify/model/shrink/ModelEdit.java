package majorant.verify.model.shrink;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.generate.ShortDecimals;

/** A copy of a proved model, on which some {@link ModelMove} is made at some places. */
final class ModelEdit {
  /** A slope is rounded to a multiple of one over this, so that the rounding of a 0 is 0. */
  private static final double FINEST = 1024;

  final ModelDraft draft;

  private final Map<DraftColumn, Double> point = new HashMap<>();
  private final Map<DraftColumn, Double> fixed = new HashMap<>();
  private final Set<DraftRow> dropped = new HashSet<>();

  /** Takes the witness's point, which is empty if there is none. */
  ModelEdit(PosedModel posed, double[] x) {
    this.draft = ModelDraft.of(posed);
    for (int j = 0; j < x.length; j++) {
      point.put(draft.columns.get(j), x[j]);
    }
  }

  /** Returns a whole number, or else a bound, near the variable's value at the witness. */
  double value(DraftColumn column) {
    double x = point.getOrDefault(column, 0.0);
    return x == column.lower || x == column.upper ? x : column.nearest(Math.rint(x));
  }

  void drop(DraftRow row) {
    dropped.add(row);
  }

  void fix(DraftColumn column, double value) {
    fixed.put(column, value);
  }

  /** Takes a row as an equation at a bound, and eliminates a variable whose entry in it is ±1. */
  void substitute(DraftRow row, DraftColumn column) {
    double pivot = row.term(column);
    double activity = row.at(point);
    double bound = activity - row.lower < row.upper - activity ? row.lower : row.upper;
    if (Math.abs(pivot) != 1 || Double.isInfinite(bound) || dropped.contains(row)) {
      return;
    }
    for (DraftRow other : draft.rowsAndForms()) {
      double factor = -other.term(column) * pivot;
      if (factor != 0 && !other.equals(row)) {
        row.terms.forEach((c, v) -> other.terms.put(c, plusProduct(other.term(c), factor, v)));
        moveBounds(other, factor, bound);
      }
    }
    double price = -column.cost * pivot;
    row.terms.forEach((c, v) -> c.cost = plusProduct(c.cost, price, v));
    drop(row);
    fix(column, 0);
  }

  /** Replaces a formula by its tangent at the witness, which keeps an optimum there. */
  void linearise() {
    double[] x = draft.columns.stream().mapToDouble(c -> point.getOrDefault(c, c.start)).toArray();
    double[] slope = draft.formula().gradient(x);
    draft.summands.clear();
    for (int j = 0; j < x.length; j++) {
      draft.columns.get(j).terms.clear();
      draft.columns.get(j).cost = ShortDecimals.round(Math.rint(slope[j] * FINEST) / FINEST, 6);
    }
  }

  /** Leaves a variable only this diagonal entry in Q. */
  void uncouple(DraftColumn column, double diagonal) {
    List.copyOf(column.terms.keySet()).forEach(other -> other.terms.remove(column));
    column.terms.clear();
    column.terms.put(column, diagonal);
  }

  /** Measures a variable from its lower bound, or else from its upper one. */
  void shift(DraftColumn column) {
    double origin = Double.isFinite(column.lower) ? column.lower : column.upper;
    if (Double.isInfinite(origin)) {
      return;
    }
    draft.rowsAndForms().forEach(row -> moveBounds(row, -origin, row.term(column)));
    column.start =
        Double.isNaN(column.start) ? column.start : plusProduct(column.start, -origin, 1);
    moveBounds(column, -origin, 1);
    column.terms.forEach((other, v) -> other.cost = plusProduct(other.cost, origin, v));
  }

  /** Replaces a variable by its negative. */
  void reflect(DraftColumn column) {
    Stream.concat(draft.columns.stream(), draft.rowsAndForms().stream())
        .forEach(line -> line.terms.computeIfPresent(column, (c, v) -> -v));
    column.start = -column.start;
    column.terms.replaceAll((c, v) -> -v);
    column.cost = -column.cost;
    column.bound(-column.upper, -column.lower);
  }

  /** Divides a row by its first entry. */
  void normalise(DraftRow row) {
    double first = row.terms.values().stream().findFirst().orElse(1.0);
    DoubleUnaryOperator divided = v -> ShortDecimals.round(v / first, 15);
    row.terms.replaceAll((c, v) -> divided.applyAsDouble(v));
    double one = divided.applyAsDouble(row.lower);
    double other = divided.applyAsDouble(row.upper);
    row.bound(first > 0 ? one : other, first > 0 ? other : one);
  }

  private static void moveBounds(DraftLine line, double a, double b) {
    line.bound(plusProduct(line.lower, a, b), plusProduct(line.upper, a, b));
  }

  private static double plusProduct(double value, double a, double b) {
    return a == 0 || b == 0 ? value : ModelDraft.plus(value, ModelDraft.product(a, b));
  }

  /**
   * Carries out the removals. A row goes too if it has no bound left, or a batch took its entries.
   */
  void finish() {
    draft.rows.removeAll(dropped);
    draft.rows.removeIf(row -> Double.isInfinite(row.lower) && Double.isInfinite(row.upper));
    if (fixed.size() > 1) {
      draft.rows.removeIf(
          row -> !row.terms.isEmpty() && fixed.keySet().containsAll(row.terms.keySet()));
    }
    draft.fix(fixed);
  }
}

package majorant.verify.model.generate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.model.generate.ModelPlan.Motif;

/**
 * Draws a model around a planted point, and perhaps a ray: first the matrix, then bounds that the
 * point meets and the ray never does, then the objective, and last any contradiction.
 */
final class RandomModel {
  private static final double INFINITY = ModelDraft.INFINITY;

  private enum Sides {
    NON_NEGATIVE,
    LOWER,
    UPPER,
    BOTH,
    EQUAL,
    NEITHER
  }

  /**
   * A model takes its variables' sides from one of these lists; an entry's repeats are its odds.
   */
  private static final List<List<Sides>> COLUMN_STYLES =
      List.of(
          List.of(Sides.NON_NEGATIVE),
          List.of(
              Sides.NON_NEGATIVE,
              Sides.NON_NEGATIVE,
              Sides.NON_NEGATIVE,
              Sides.LOWER,
              Sides.BOTH,
              Sides.NEITHER),
          List.of(Sides.NON_NEGATIVE, Sides.LOWER, Sides.UPPER, Sides.NEITHER),
          List.of(
              Sides.NON_NEGATIVE,
              Sides.LOWER,
              Sides.UPPER,
              Sides.BOTH,
              Sides.BOTH,
              Sides.EQUAL,
              Sides.NEITHER));

  /** Likewise for its rows. */
  private static final List<List<Sides>> ROW_STYLES =
      List.of(
          List.of(Sides.LOWER, Sides.UPPER),
          List.of(Sides.LOWER, Sides.UPPER, Sides.BOTH),
          List.of(Sides.LOWER, Sides.UPPER, Sides.BOTH, Sides.EQUAL),
          List.of(Sides.LOWER, Sides.UPPER, Sides.EQUAL, Sides.EQUAL, Sides.EQUAL, Sides.EQUAL));

  private static final List<Sides> TWO_SIDED =
      List.of(Sides.BOTH, Sides.BOTH, Sides.BOTH, Sides.EQUAL);

  private final ModelPlan plan;
  private final ModelNumbers numbers;
  private final ModelDraft draft = new ModelDraft();
  final Map<DraftColumn, Double> point = new HashMap<>();
  final Map<DraftColumn, Double> ray = new LinkedHashMap<>();

  /** The probability that a bound passes through the point. */
  private final double tightness;

  RandomModel(ModelPlan plan, ModelNumbers numbers) {
    this.plan = plan;
    this.numbers = numbers;
    this.tightness = plan.has(Motif.DEGENERATE_VERTEX) ? 0.95 : 0.4;
  }

  static ModelDraft draw(ModelPlan plan, ModelNumbers numbers) {
    return new RandomModel(plan, numbers).draw();
  }

  ModelDraft draw() {
    for (int j = 0; j < plan.columns(); j++) {
      draft.addColumn();
    }
    if (plan.intent().hasRay()) {
      plantRay();
    }
    new RandomMatrix(draft, plan, numbers).draw(ray);
    List<Sides> columnStyle = numbers.oneOf(COLUMN_STYLES);
    draft.columns.forEach(column -> bound(column, numbers.oneOf(columnStyle)));
    List<Sides> rowStyle = plan.has(Motif.SPLIT_ROWS) ? TWO_SIDED : numbers.oneOf(ROW_STYLES);
    draft.rows.forEach(row -> bound(row, numbers.oneOf(rowStyle)));
    if (plan.has(Motif.ONE_POINT) && ray.isEmpty()) {
      pinThePoint();
    }
    new RandomObjective(draft, plan, numbers, point, ray).draw();
    if (plan.intent().isInfeasible()) {
      new InfeasibleRows(draft, numbers, ray).add(plan.limits().crossedBounds());
    }
    if (plan.has(Motif.SPLIT_ROWS)) {
      List.copyOf(draft.rows).forEach(this::split);
    }
    numbers.shuffle(draft.rows);
    if (plan.pattern().isEmpty()) {
      numbers.shuffle(draft.columns);
    }
    draft.maximises = numbers.chance(0.35);
    return draft;
  }

  private void plantRay() {
    for (DraftColumn column : numbers.some(draft.columns, numbers.between(1, 3))) {
      double length = ray.isEmpty() || numbers.chance(0.7) ? 1 : 2;
      ray.put(column, numbers.chance(0.75) ? length : -length);
    }
  }

  private void bound(DraftColumn column, Sides sides) {
    double x =
        sides == Sides.NON_NEGATIVE ? numbers.positiveOrZero(tightness) : numbers.anyOrZero(0.3);
    point.put(column, x);
    boolean barred = sides == Sides.NEITHER && !plan.limits().freeVariables();
    enclose(column, barred ? Sides.LOWER : sides, x, ray.getOrDefault(column, 0.0));
  }

  private void bound(DraftRow row, Sides sides) {
    double activity = plan.intent() == Intent.ANY ? numbers.anyOrZero(0.3) : row.at(point);
    enclose(row, sides, activity, row.at(ray));
  }

  /** Puts bounds around a value, but none in the direction in which the ray drifts. */
  private void enclose(DraftLine line, Sides sides, double value, double drift) {
    double below = sides == Sides.NON_NEGATIVE ? 0 : value - numbers.positiveOrZero(tightness);
    double above =
        value + numbers.positiveOrZero(sides == Sides.BOTH && below == value ? 0 : tightness);
    if (drift != 0 && sides != Sides.NEITHER) {
      line.bound(drift > 0 ? below : -INFINITY, drift > 0 ? INFINITY : above);
      return;
    }
    switch (sides) {
      case NON_NEGATIVE, LOWER -> line.lower = below;
      case UPPER -> line.upper = above;
      case BOTH -> line.bound(below, above);
      case EQUAL -> line.bound(value, value);
      case NEITHER -> {}
    }
  }

  /** Writes a range or an equation as two rows, as many formats and modellers do. */
  private void split(DraftRow row) {
    if (Double.isFinite(row.lower) && Double.isFinite(row.upper)) {
      double sign = numbers.sign();
      DraftRow other = draft.addRow();
      other.add(sign, row.terms);
      other.bound(sign > 0 ? -INFINITY : -row.upper, sign > 0 ? row.upper : INFINITY);
      row.upper = INFINITY;
    }
  }

  /** Puts each variable on a bound, and adds a row that lets none of them leave it. */
  private void pinThePoint() {
    DraftRow forcing = draft.addRow();
    for (DraftColumn column : draft.columns) {
      double x = point.getOrDefault(column, 0.0);
      double weight = numbers.nonZero();
      column.bound(weight > 0 ? x : column.lower, weight > 0 ? column.upper : x);
      forcing.terms.put(column, weight);
    }
    forcing.upper = forcing.at(point);
    forcing.lower = numbers.chance(0.3) ? forcing.upper : -INFINITY;
  }
}

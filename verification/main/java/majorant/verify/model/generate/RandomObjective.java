package majorant.verify.model.generate;

import java.util.List;
import java.util.Map;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.model.generate.ModelPlan.Curvature;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.model.generate.ModelPlan.Motif;

/** Draws the objective of a model whose bounds hold at a point, and along any ray. */
record RandomObjective(
    ModelDraft draft,
    ModelPlan plan,
    ModelNumbers numbers,
    Map<DraftColumn, Double> point,
    Map<DraftColumn, Double> ray) {
  void draw() {
    if (plan.curvature() != Curvature.NONE) {
      curve();
    }
    if (plan.has(Motif.ZERO_COSTS) && ray.isEmpty()) {
      return;
    }
    if (plan.intent() == Intent.OPTIMAL) {
      plantMultipliers(numbers.chance(0.5));
    } else if (plan.intent() == Intent.OPTIMAL_AT_THE_POINT) {
      plantMultipliers(true);
    } else {
      draft.columns.forEach(column -> column.cost = numbers.anyOrZero(0.3));
      tiltAlongTheRay();
    }
  }

  /** Q is a sum of squares, each of which is level along the ray. */
  private void curve() {
    if (plan.pattern().isPresent()) {
      for (int[] pair : numbers.pairs(plan.pattern().get(), draft.columns.size())) {
        addSquare(List.of(draft.columns.get(pair[0]), draft.columns.get(pair[1])));
      }
    } else {
      int widest = numbers.chance(0.35) ? 1 : 3;
      int fewest = plan.curvature() == Curvature.DEFINITE ? 0 : 1;
      for (int k = numbers.between(fewest, Math.min(draft.columns.size(), 6)); k > 0; k--) {
        addSquare(numbers.some(draft.columns, numbers.between(1, widest)));
      }
    }
    if (plan.curvature() == Curvature.DEFINITE) {
      draft.columns.forEach(column -> column.add(numbers.positive(), Map.of(column, 1.0)));
    }
  }

  private void addSquare(List<DraftColumn> columns) {
    DraftRow factor = new DraftRow();
    columns.forEach(column -> factor.terms.put(column, numbers.sign() * numbers.between(1, 2)));
    RandomMatrix.level(factor, ray);
    factor.terms.forEach((column, v) -> column.add(v, factor.terms));
  }

  /**
   * Builds the gradient from multipliers that press on finite bounds, so that there is an optimum.
   * If they press only where the point does, it is one.
   */
  private void plantMultipliers(boolean atThePoint) {
    for (DraftColumn column : draft.columns) {
      column.cost =
          multiplier(column, point.getOrDefault(column, 0.0), atThePoint) - column.at(point);
    }
    for (DraftRow row : draft.rows) {
      double multiplier = multiplier(row, row.at(point), atThePoint);
      row.terms.forEach((column, v) -> column.cost += multiplier * v);
    }
  }

  private double multiplier(DraftLine line, double value, boolean atThePoint) {
    boolean down = atThePoint ? line.lower == value : Double.isFinite(line.lower);
    boolean up = atThePoint ? line.upper == value : Double.isFinite(line.upper);
    double size = numbers.positiveOrZero(0.25);
    if (down == up) {
      return down ? numbers.sign() * size : 0;
    }
    return down ? size : -size;
  }

  /** The ray's first entry is ±1. */
  private void tiltAlongTheRay() {
    double slope = ray.entrySet().stream().mapToDouble(d -> d.getKey().cost * d.getValue()).sum();
    if (!ray.isEmpty() && slope >= 0) {
      Map.Entry<DraftColumn, Double> first = ray.entrySet().iterator().next();
      first.getKey().cost -= (slope + numbers.positive()) * first.getValue();
    }
  }
}

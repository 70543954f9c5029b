package majorant.verify.model.generate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ShortDecimals;

/**
 * Gives an ordinary model one kind of number that a threshold or a format of fixed width spoils.
 */
record ExtremeNumbers(ModelDraft draft, ModelNumbers numbers) {

  /**
   * Counts a variable in a tiny unit, or adds one whose bound is as large as its entry is small.
   */
  ModelDraft withATinyEntry() {
    int exponent = numbers.between(10, 13);
    DraftColumn x = numbers.oneOf(draft.columns);
    if (x.terms.isEmpty() && numbers.chance(0.5)) {
      ModellingHabit.scaleVariable(draft, x, -exponent);
      return draft;
    }
    DraftRow row = numbers.oneOf(draft.rows);
    DraftColumn large = addVariable(1);
    double entry = numbers.nonZero();
    double size = numbers.positive();
    row.terms.put(large, entry);
    row.bound(row.lower + entry * size, row.upper + entry * size);
    // Its other side is open only if the row gains nothing there, so the model keeps its verdict.
    large.bound(
        size, Double.isInfinite(entry > 0 ? row.lower : row.upper) ? ModelDraft.INFINITY : size);
    ModellingHabit.scaleVariable(draft, large, -exponent);
    return draft;
  }

  /** Counts the whole model in a small unit, or adds a variable that a huge budget alone stops. */
  ModelDraft withAHugeSide() {
    int exponent = numbers.between(10, 15);
    if (numbers.chance(0.4)) {
      for (DraftLine line : draft.lines()) {
        line.bound(
            ModellingHabit.shifted(line.lower, exponent),
            ModellingHabit.shifted(line.upper, exponent));
      }
      // Q's share of the gradient stays as it was.
      draft.columns.forEach(
          column -> column.terms.replaceAll((other, v) -> ModellingHabit.shifted(v, -exponent)));
      return draft;
    }
    DraftColumn other = numbers.oneOf(draft.columns);
    DraftColumn spent = addVariable(ModellingHabit.shifted(1, -exponent - 4));
    spent.lower = 0;
    spent.cost = -numbers.positive();
    DraftRow budget = draft.addRow();
    budget.terms.put(spent, numbers.oneOf(List.of(1.0, 1.0, 0.5, 0.01)));
    if (Double.isFinite(other.lower)) {
      budget.terms.put(other, numbers.oneOf(List.of(1.0, 0.001)));
    }
    budget.upper = ModellingHabit.shifted(numbers.positive(), exponent);
    return draft;
  }

  /**
   * Moves most numbers by up to a hundredth, and changes some units so that exponents are printed
   * too.
   */
  ModelDraft withTwelveDigits() {
    DoubleUnaryOperator longer =
        v ->
            numbers.chance(0.2)
                ? v
                : ShortDecimals.round(
                    v * (1 + 1e-11 * numbers.between(-1_000_000_000, 1_000_000_000)), 12);
    for (DraftLine line : draft.lines()) {
      double lower = longer.applyAsDouble(line.lower);
      line.bound(lower, line.upper == line.lower ? lower : longer.applyAsDouble(line.upper));
    }
    draft.rows.forEach(row -> row.terms.replaceAll((column, v) -> longer.applyAsDouble(v)));
    draft.columns.forEach(column -> column.cost = longer.applyAsDouble(column.cost));
    for (DraftColumn column : numbers.some(draft.columns, numbers.between(0, 3))) {
      ModellingHabit.scaleVariable(draft, column, (int) (numbers.sign() * numbers.between(4, 8)));
    }
    return draft;
  }

  /** Where every variable has a curvature, the new one gets this one, so that Q stays definite. */
  private DraftColumn addVariable(double curvature) {
    boolean curved = draft.columns.stream().allMatch(column -> column.term(column) > 0);
    DraftColumn column = draft.addColumn();
    if (curved) {
      column.terms.put(column, curvature);
    }
    return column;
  }
}

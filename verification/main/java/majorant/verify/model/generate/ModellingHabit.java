package majorant.verify.model.generate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import majorant.exact.ExactVectors;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;

/** What modellers do that makes a model numerically hard. */
enum ModellingHabit {
  /** A variable is switched off by another through a large entry, or has a large bound or cost. */
  BIG_M,
  /** Some rows and variables, or the objective, are in other units. */
  MIXED_UNITS,
  /** Two columns differ only in a late digit of one entry. */
  NEARLY_PARALLEL,
  /** The data are measured, so they have several decimals, and ties hold only roughly. */
  MEASURED;

  /** Changes a model, with powers of ten up to 10^±{@code decades}, which is at least 1. */
  void apply(ModelDraft draft, ModelNumbers numbers, int decades) {
    int exponent = numbers.between((decades + 1) / 2, decades);
    switch (this) {
      case BIG_M -> addBigM(draft, numbers, Math.pow(10, exponent));
      case MIXED_UNITS -> mixUnits(draft, numbers, exponent);
      case NEARLY_PARALLEL -> addNearTwin(draft, numbers);
      case MEASURED -> measure(draft, numbers);
    }
  }

  private static void addBigM(ModelDraft draft, ModelNumbers numbers, double big) {
    DraftColumn x = numbers.oneOf(draft.columns);
    if (numbers.chance(0.3)) {
      draft.columns.forEach(c -> c.bound(Math.max(c.lower, -big), Math.min(c.upper, big)));
      return;
    }
    DraftColumn y = draft.addColumn();
    if (draft.columns.stream().allMatch(column -> column.equals(y) || column.term(column) > 0)) {
      y.terms.put(y, 1.0);
    }
    if (draft.rows.isEmpty() || numbers.chance(0.6)) {
      y.bound(0, 1);
      y.cost = numbers.positive();
      DraftRow link = draft.addRow();
      link.terms.put(x, 1.0);
      link.terms.put(y, -big);
      link.upper = 0;
    } else {
      y.lower = 0;
      y.cost = big;
      numbers.oneOf(draft.rows).terms.put(y, numbers.sign());
    }
  }

  private static void mixUnits(ModelDraft draft, ModelNumbers numbers, int exponent) {
    if (numbers.chance(0.15)) {
      int shift = (int) (numbers.sign() * exponent);
      draft.columns.forEach(column -> scaleCosts(column, shift));
      return;
    }
    List<DraftLine> lines = numbers.some(draft.lines(), numbers.between(1, 3));
    for (DraftLine line : lines) {
      int shift = (int) (numbers.sign() * (line.equals(lines.get(0)) ? exponent : exponent / 2));
      if (line instanceof DraftColumn column) {
        // Q takes a variable's unit twice.
        scaleVariable(draft, column, column.terms.isEmpty() ? shift : shift / 2);
      } else {
        line.terms.replaceAll((column, v) -> shifted(v, shift));
        line.bound(shifted(line.lower, shift), shifted(line.upper, shift));
      }
    }
  }

  static void scaleVariable(ModelDraft draft, DraftColumn column, int shift) {
    draft.lines().forEach(line -> line.terms.computeIfPresent(column, (c, v) -> shifted(v, shift)));
    scaleCosts(column, shift);
    column.bound(shifted(column.lower, -shift), shifted(column.upper, -shift));
  }

  private static void scaleCosts(DraftColumn column, int shift) {
    column.cost = shifted(column.cost, shift);
    column.terms.replaceAll((other, v) -> shifted(v, shift));
  }

  static double shifted(double value, int shift) {
    return Double.isInfinite(value)
        ? value
        : ExactVectors.shortest(value).scaleByPowerOfTen(shift).doubleValue();
  }

  private static void addNearTwin(ModelDraft draft, ModelNumbers numbers) {
    DraftColumn first = numbers.oneOf(draft.columns);
    DraftColumn twin = draft.addColumn();
    twin.bound(first.lower, first.upper);
    twin.cost = numbers.chance(0.5) ? first.cost : numbers.anyOrZero(0.2);
    twin.terms.put(twin, first.term(first));
    draft.rows.forEach(row -> row.terms.put(twin, row.term(first)));
    BigDecimal nudge = BigDecimal.valueOf((long) numbers.sign(), numbers.between(3, 7));
    for (DraftRow row : numbers.some(draft.rows, 1)) {
      row.terms.put(twin, ModelDraft.plus(row.term(twin), nudge));
    }
  }

  private static void measure(ModelDraft draft, ModelNumbers numbers) {
    int decimals = numbers.between(2, 5);
    DoubleUnaryOperator noisy =
        v ->
            numbers.chance(0.5)
                ? v
                : ModelDraft.plus(v, BigDecimal.valueOf(numbers.between(-20, 20), decimals));
    draft.rows.forEach(row -> row.terms.replaceAll((column, v) -> noisy.applyAsDouble(v)));
    draft.columns.forEach(column -> column.cost = noisy.applyAsDouble(column.cost));
  }
}

package majorant.verify.model.generate;

import java.util.List;
import java.util.Map;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;

/** Makes a model infeasible, and leaves its ray an improving one. */
record InfeasibleRows(ModelDraft draft, ModelNumbers numbers, Map<DraftColumn, Double> ray) {
  void add(boolean mayCrossBounds) {
    if (mayCrossBounds && numbers.chance(0.12)) {
      cross();
    } else {
      denyASum();
    }
  }

  private void cross() {
    List<DraftLine> lines = numbers.chance(0.75) ? List.copyOf(draft.columns) : draft.lines();
    DraftLine line = numbers.oneOf(lines);
    double upper = line.nearest(numbers.anyOrZero(0.3));
    line.bound(upper + numbers.positive(), upper);
  }

  /**
   * Adds up some rows and bounds, and adds the row that denies their sum. The sum of none is an
   * empty row, and that of one is its opposite.
   */
  private void denyASum() {
    List<DraftLine> level = draft.lines().stream().filter(line -> drift(line) == 0).toList();
    DraftRow denial = new DraftRow();
    double least = 0;
    for (DraftLine line : numbers.some(level, numbers.chance(0.06) ? 0 : numbers.between(1, 4))) {
      boolean fromBelow =
          Double.isInfinite(line.upper) || (Double.isFinite(line.lower) && numbers.chance(0.5));
      double bound = fromBelow ? line.lower : line.upper;
      if (Double.isFinite(bound)) {
        double weight = (fromBelow ? 1 : -1) * (numbers.chance(0.7) ? 1 : 2);
        denial.add(weight, terms(line));
        least += weight * bound;
      }
    }
    double sign = numbers.sign();
    double most = least - numbers.positive();
    double other =
        most - numbers.oneOf(List.of(0.0, 1.0, ModelDraft.INFINITY, ModelDraft.INFINITY));
    DraftRow row = draft.addRow();
    row.add(sign, denial.terms);
    row.bound(sign > 0 ? other : -most, sign > 0 ? most : -other);
  }

  private double drift(DraftLine line) {
    return line instanceof DraftColumn column ? ray.getOrDefault(column, 0.0) : line.at(ray);
  }

  private static Map<DraftColumn, Double> terms(DraftLine line) {
    return line instanceof DraftColumn column ? Map.of(column, 1.0) : line.terms;
  }
}

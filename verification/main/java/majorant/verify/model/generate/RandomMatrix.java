package majorant.verify.model.generate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.model.generate.ModelPlan.Motif;

/** Draws the sparse matrix of a model, with the motifs that its plan asks for. */
record RandomMatrix(ModelDraft draft, ModelPlan plan, ModelNumbers numbers) {
  /** The most entries in a row that is not dense. */
  private static final int SPARSE = 4;

  /** Adds the rows, of which about half are level along the ray, and the motifs' columns. */
  void draw(Map<DraftColumn, Double> ray) {
    if (!plan.has(Motif.NO_ROWS)) {
      boolean dense = numbers.chance(0.2);
      for (int i = 0; i < plan.rows(); i++) {
        int most = dense ? 2 * SPARSE : SPARSE;
        DraftRow row =
            addRow(plan.columns() <= 2 ? numbers.between(1, 2) : numbers.between(2, most));
        if (numbers.chance(0.7)) {
          level(row, ray);
        }
      }
    }
    plan.motifs().forEach(this::addColumn);
    if (!draft.rows.isEmpty()) {
      plan.motifs().forEach(this::addRow);
    }
  }

  /** Changes one entry, so that the line stays the same along a ray that has an entry of ±1. */
  static void level(DraftLine line, Map<DraftColumn, Double> ray) {
    double drift = line.at(ray);
    ray.keySet().stream()
        .filter(column -> Math.abs(ray.getOrDefault(column, 0.0)) == 1)
        .min(Comparator.comparing(line.terms::containsKey))
        .ifPresent(column -> line.add(-drift * ray.getOrDefault(column, 0.0), Map.of(column, 1.0)));
  }

  private DraftRow addRow(int entries) {
    DraftRow row = draft.addRow();
    numbers
        .some(draft.columns, entries)
        .forEach(column -> row.terms.put(column, numbers.nonZero()));
    return row;
  }

  private void addRow(Motif motif) {
    List<DraftRow> models = numbers.some(draft.rows, numbers.between(2, 3));
    double factor = numbers.chance(0.6) ? 1 : numbers.positive();
    switch (motif) {
      case EMPTY_ROW -> draft.addRow();
      case SINGLETON_ROW -> addRow(1);
      case REPEATED_ROW -> draft.addRow().add(factor, models.get(0).terms);
      case OPPOSITE_ROW -> draft.addRow().add(-factor, models.get(0).terms);
      case DEPENDENT_ROW -> {
        DraftRow sum = draft.addRow();
        models.forEach(row -> sum.add(numbers.sign() * numbers.between(1, 2), row.terms));
      }
      default -> {}
    }
  }

  private void addColumn(Motif motif) {
    switch (motif) {
      case EMPTY_COLUMN -> draft.addColumn();
      case SINGLETON_COLUMN -> {
        DraftColumn slack = draft.addColumn();
        numbers.some(draft.rows, 1).forEach(row -> row.terms.put(slack, numbers.nonZero()));
      }
      case PARALLEL_COLUMN -> {
        DraftColumn first = numbers.oneOf(draft.columns);
        DraftColumn twin = draft.addColumn();
        double factor = numbers.nonZero();
        draft.rows.forEach(row -> row.add(factor, Map.of(twin, row.term(first))));
      }
      default -> {}
    }
  }
}

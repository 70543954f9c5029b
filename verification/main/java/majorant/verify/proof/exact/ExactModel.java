package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import majorant.io.internal.text.DecimalModel;
import majorant.io.internal.text.ModelDecimals;
import majorant.model.Model;
import majorant.verify.proof.exact.ExactMatrix.ExactBuilder;
import majorant.verify.proof.exact.ExactObjective.SoftMaximum;

/** A model with the exact numbers of its file, beside its names and its sense. */
public final class ExactModel {
  public final Model model;
  public final ExactMatrix matrix;
  public final List<ExactRange> rows;

  /** The variables' bounds. One that is in an entropy is never negative. */
  public final List<ExactRange> columns;

  /** The problem to minimise. */
  public final ExactProblem problem;

  private ExactModel(Model model, ModelDecimals numbers) {
    ExactObjective g = objective(numbers);
    List<ExactRange> bounds = ranges(numbers.columns());
    this.model = model;
    this.rows = ranges(numbers.rows());
    this.columns =
        IntStream.range(0, bounds.size())
            .mapToObj(j -> g.isEntropic(j) ? bounds.get(j).nonNegativePart() : bounds.get(j))
            .toList();
    this.matrix = matrix(numbers.matrix(), rows.size(), columns.size());
    this.problem = new ExactProblem(g, matrix, rows, columns);
  }

  /** Joins a model and the decimals that were read from the same file. */
  public static ExactModel of(Model model, ModelDecimals numbers) {
    return new ExactModel(model, numbers);
  }

  /**
   * Reads each double as the shortest decimal that rounds to it, so that 0.1 is a tenth.
   *
   * @throws IllegalArgumentException if the objective is not of a built-in kind
   */
  public static ExactModel of(Model model) {
    return new ExactModel(model, DecimalModel.of(model).decimals());
  }

  private static ExactObjective objective(ModelDecimals numbers) {
    int n = numbers.columns().size();
    // A file's Q may be symmetric only up to rounding, and only its symmetric part counts.
    ExactBuilder q = new ExactBuilder(n, n);
    for (ModelDecimals.MatrixEntry entry : numbers.quadratic()) {
      q.add(entry.row(), entry.column(), entry.value().multiply(ExactObjective.HALF));
      q.add(entry.column(), entry.row(), entry.value().multiply(ExactObjective.HALF));
    }
    return new ExactObjective(
        numbers.constant(),
        numbers.linear().toArray(BigDecimal[]::new),
        q.build(),
        numbers.entropies().stream().map(a -> a.toArray(BigDecimal[]::new)).toList(),
        numbers.logSumExps().stream()
            .map(
                term ->
                    new SoftMaximum(
                        matrix(term.a(), term.b().size(), n), term.b().toArray(BigDecimal[]::new)))
            .toList());
  }

  private static List<ExactRange> ranges(List<ModelDecimals.DecimalBounds> intervals) {
    return intervals.stream().map(ends -> new ExactRange(ends.lower(), ends.upper())).toList();
  }

  private static ExactMatrix matrix(
      List<ModelDecimals.MatrixEntry> entries, int rows, int columns) {
    ExactBuilder builder = new ExactBuilder(rows, columns);
    entries.forEach(entry -> builder.add(entry.row(), entry.column(), entry.value()));
    return builder.build();
  }

  /** Turns values of g into values in the file's own sense, and back. */
  public Interval inOwnSense(Interval value) {
    return model.maximises() ? value.negate() : value;
  }
}

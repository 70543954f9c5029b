package majorant.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.model.Model;

/** The problem min g(x) with each row of Ax and each variable in its range, with exact data. */
public record ExactProblem(
    ExactObjective objective, ExactMatrix matrix, List<ExactRange> rows, List<ExactRange> columns) {

  public ExactProblem {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  /** Returns the problem in doubles, with these names for its rows and its columns. */
  public Model rounded(IntFunction<String> rowName, IntFunction<String> columnName) {
    return Model.of(
        objective.rounded(),
        matrix.rounded(),
        ExactRange.rounded(rows, rowName),
        ExactRange.rounded(columns, columnName));
  }

  public int n() {
    return columns.size();
  }

  public int m() {
    return rows.size();
  }

  /** Returns the number of rows plus columns. */
  public int size() {
    return n() + m();
  }

  /** Returns whether x meets every row and bound exactly. */
  public boolean admits(Fractions x) {
    return x.size() == n()
        && holds(columns, x.numerators(), x.denominator())
        && holds(rows, matrix.times(x.numerators()), x.denominator());
  }

  private static boolean holds(List<ExactRange> ranges, BigDecimal[] values, BigDecimal scale) {
    return IntStream.range(0, values.length)
        .allMatch(k -> ranges.get(k).exceededBy(values[k], scale) == null);
  }

  /** Returns whether some row or variable has its lower bound above its upper one. */
  public boolean hasEmptyRange() {
    return Stream.concat(rows.stream(), columns.stream()).anyMatch(ExactRange::isEmpty);
  }

  public ExactProblem withObjective(ExactObjective g) {
    return new ExactProblem(g, matrix, rows, columns);
  }

  /** Returns the problem of finding any feasible point. */
  public ExactProblem withoutObjective() {
    return withObjective(ExactObjective.linear(ExactVectors.zeros(n())));
  }

  public ExactProblem withRanges(List<ExactRange> newRows, List<ExactRange> newColumns) {
    return new ExactProblem(objective, matrix, newRows, newColumns);
  }
}

package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.verify.proof.kernel.Witness;

/**
 * The linear problem of easing ranges by the least, each within a wider range. After the problem's
 * own variables it has one for each end that may move: the share of its allowance that is used. The
 * sum of these shares is minimised, where a number whose digits show no rounding counts twice.
 */
final class ElasticProgram {
  /** Each end costs this much more than the one before, so that no repair is split among equals. */
  private static final BigDecimal TIE = new BigDecimal("1e-7");

  private static final MathContext OUTWARD = new MathContext(30, RoundingMode.UP);

  private final int n;
  private final List<BigDecimal> prices = new ArrayList<>();
  private final List<EasedEnd> ends = new ArrayList<>();
  private final List<List<RowEntry>> rows = new ArrayList<>();
  private final List<ExactRange> ranges = new ArrayList<>();
  private final List<ExactRange> columns;

  /**
   * An end of a row's range or of a variable's, and the most that may be added to it.
   *
   * @param most negative for a lower end
   */
  record EasedEnd(boolean isRow, int index, BigDecimal most) {}

  /** Takes two problems that differ only in that the second has wider ranges. */
  ElasticProgram(ExactProblem problem, ExactProblem widened) {
    this.n = problem.n();
    this.columns = new ArrayList<>(widened.columns());
    for (int i = 0; i < problem.m(); i++) {
      addRow(true, i, problem.matrix().row(i), problem.rows().get(i), widened.rows().get(i));
    }
    for (int j = 0; j < n; j++) {
      ExactRange range = problem.columns().get(j);
      if (!moves(range, columns.get(j)).isEmpty()) {
        addRow(false, j, List.of(new RowEntry(j, BigDecimal.ONE)), range, columns.get(j));
      }
    }
  }

  private static List<BigDecimal> moves(ExactRange range, ExactRange wider) {
    List<BigDecimal> from = range.ends().toList();
    List<BigDecimal> to = wider.ends().toList();
    return IntStream.range(0, from.size())
        .mapToObj(k -> to.get(k).subtract(from.get(k)))
        .filter(move -> move.signum() != 0)
        .toList();
  }

  private void addRow(
      boolean isRow, int index, List<RowEntry> entries, ExactRange range, ExactRange wider) {
    if (range.isEmpty()) {
      // No shift of the activity meets crossed ends, so each gets a row.
      ExactRange lower = new ExactRange(range.lower(), null);
      addRow(isRow, index, entries, lower, new ExactRange(wider.lower(), null));
      ExactRange upper = new ExactRange(null, range.upper());
      addRow(isRow, index, entries, upper, new ExactRange(null, wider.upper()));
      return;
    }
    List<RowEntry> row = new ArrayList<>(entries);
    for (BigDecimal most : moves(range, wider)) {
      row.add(new RowEntry(columns.size(), most.negate()));
      columns.add(new ExactRange(BigDecimal.ZERO, BigDecimal.ONE));
      ends.add(new EasedEnd(isRow, index, most));
      boolean looksRounded =
          RoundingAllowance.looksRounded(Objects.requireNonNull(range.lowestFor(most.negate())));
      prices.add(
          BigDecimal.valueOf(looksRounded ? 1 : 2)
              .add(TIE.multiply(BigDecimal.valueOf(ends.size()))));
    }
    rows.add(row);
    ranges.add(range);
  }

  ExactProblem program() {
    BigDecimal[] costs =
        ExactVectors.join(ExactVectors.zeros(n), prices.toArray(BigDecimal[]::new));
    return new ExactProblem(
        ExactObjective.linear(costs), ExactMatrix.ofRows(rows, columns.size()), ranges, columns);
  }

  /** Returns the ends that a solution of the program moves, each with its move times the scale. */
  Map<EasedEnd, BigDecimal> moves(Witness solution) {
    Map<EasedEnd, BigDecimal> moves = new LinkedHashMap<>();
    for (int k = 0; k < ends.size(); k++) {
      if (solution.x()[n + k].signum() != 0) {
        moves.put(ends.get(k), solution.x()[n + k].multiply(ends.get(k).most));
      }
    }
    return moves;
  }

  /** Returns such a move as a decimal that is no shorter. */
  static BigDecimal outward(BigDecimal move, Witness solution) {
    return move.divide(solution.scale(), OUTWARD).stripTrailingZeros();
  }
}

package majorant.io.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import majorant.model.Range;
import majorant.problem.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a problem file as the exact decimals that it spells, in the order of its {@link
 * majorant.model.Model}. The objective is the one to minimise, so it is negated if the file
 * maximises:
 *
 * <pre>  g(x) = constant + qᵀx + ½xᵀQx + the entropies + the log-sum-exps.</pre>
 *
 * @param matrix the entries of A
 * @param rows the bounds on Ax
 * @param columns the bounds on x
 * @param constant the constant term
 * @param linear q, with an entry for each variable
 * @param quadratic the entries of Q, both triangles; entries at one place add up
 * @param entropies the vector a of each term Σ xᵢ ln(xᵢ/aᵢ); aᵢ = 0 leaves xᵢ out of it
 * @param logSumExps the terms ln Σₖ exp((Ax + b)ₖ)
 */
public record ModelDecimals(
    List<MatrixEntry> matrix,
    List<DecimalBounds> rows,
    List<DecimalBounds> columns,
    BigDecimal constant,
    List<BigDecimal> linear,
    List<MatrixEntry> quadratic,
    List<List<BigDecimal>> entropies,
    List<Exponents> logSumExps) {

  /** An entry of a matrix, counted from 0. */
  public record MatrixEntry(int row, int column, BigDecimal value) {
    /** By row, and then by column. */
    public static final Comparator<MatrixEntry> ORDER =
        Comparator.comparingInt(MatrixEntry::row).thenComparingInt(MatrixEntry::column);

    MatrixEntry negated() {
      return new MatrixEntry(row, column, value.negate());
    }
  }

  /** Two bounds; null stands for none. */
  public record DecimalBounds(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    public boolean isFree() {
      return lower == null && upper == null;
    }

    public boolean isFixed() {
      return lower != null && upper != null && lower.compareTo(upper) == 0;
    }

    /** Returns whether there are two bounds, and they differ. */
    public boolean isRanged() {
      return lower != null && upper != null && !isFixed();
    }

    public boolean isCrossed() {
      return lower != null && upper != null && lower.compareTo(upper) > 0;
    }
  }

  /** The exponents Ax + b of a log-sum-exp. */
  public record Exponents(List<MatrixEntry> a, List<BigDecimal> b) {}

  /** For a maximum, negates the objective, which must then be linear or quadratic. */
  public ModelDecimals signedFor(Sense sense) {
    if (sense == Sense.MIN) {
      return this;
    }
    if (!entropies.isEmpty() || !logSumExps.isEmpty()) {
      throw new IllegalArgumentException(
          "no file can state the maximum of a negated entropy or log-sum-exp; minimise it instead");
    }
    return new ModelDecimals(
        matrix,
        rows,
        columns,
        constant.negate(),
        linear.stream().map(BigDecimal::negate).toList(),
        quadratic.stream().map(MatrixEntry::negated).toList(),
        entropies,
        logSumExps);
  }

  /** Returns the same objective and columns with other rows. */
  ModelDecimals withRows(List<MatrixEntry> entries, List<DecimalBounds> bounds) {
    return new ModelDecimals(
        entries, bounds, columns, constant, linear, quadratic, entropies, logSumExps);
  }

  public ModelDecimals withConstant(BigDecimal value) {
    return new ModelDecimals(
        matrix, rows, columns, value, linear, quadratic, entropies, logSumExps);
  }

  /** Returns the non-zeros of Q's {@link #symmetricPart} with row ≤ column. */
  public List<MatrixEntry> upperTriangle() {
    return symmetricPart(quadratic).stream().filter(e -> e.row() <= e.column()).toList();
  }

  /** Returns the non-zeros of (M + Mᵀ)/2, each position once and in order. */
  public static List<MatrixEntry> symmetricPart(List<MatrixEntry> entries) {
    BigDecimal half = new BigDecimal("0.5");
    Map<MatrixPosition, BigDecimal> sums = new HashMap<>();
    for (MatrixEntry entry : entries) {
      MatrixPosition position = new MatrixPosition(entry.row(), entry.column());
      sums.merge(position, entry.value().multiply(half), BigDecimal::add);
      sums.merge(position.mirror(), entry.value().multiply(half), BigDecimal::add);
    }
    return sums.entrySet().stream()
        .filter(sum -> sum.getValue().signum() != 0)
        .map(sum -> new MatrixEntry(sum.getKey().row(), sum.getKey().column(), sum.getValue()))
        .sorted(MatrixEntry.ORDER)
        .toList();
  }

  /** Returns the entries of each of the {@code rows} rows of a matrix, in order. */
  public static List<List<MatrixEntry>> byRow(List<MatrixEntry> entries, int rows) {
    List<List<MatrixEntry>> lists = new ArrayList<>(rows);
    for (int i = 0; i < rows; i++) {
      lists.add(new ArrayList<>());
    }
    entries.forEach(entry -> lists.get(entry.row()).add(entry));
    lists.forEach(list -> list.sort(MatrixEntry.ORDER));
    return lists;
  }

  /** Returns a matrix in doubles. */
  static Matrix rounded(List<MatrixEntry> entries, int rows, int columns) {
    Matrix.Builder builder = Matrix.builder(rows, columns);
    entries.forEach(entry -> builder.add(entry.row(), entry.column(), entry.value().doubleValue()));
    return builder.build();
  }

  /** Returns bounds in doubles, with their names. */
  static List<Range> rounded(List<DecimalBounds> intervals, List<String> names) {
    List<Range> ranges = new ArrayList<>();
    for (DecimalBounds bounds : intervals) {
      ranges.add(
          new Range(
              names.get(ranges.size()),
              bounds.lower() == null ? Double.NEGATIVE_INFINITY : bounds.lower().doubleValue(),
              bounds.upper() == null ? Double.POSITIVE_INFINITY : bounds.upper().doubleValue()));
    }
    return ranges;
  }
}

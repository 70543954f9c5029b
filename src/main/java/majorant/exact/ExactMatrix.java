package majorant.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import majorant.problem.Matrix;

/** An immutable sparse matrix of decimals, stored by rows. Its products are exact. */
public final class ExactMatrix {
  private static final Comparator<RowEntry> BY_COLUMN = Comparator.comparingInt(RowEntry::column);

  private final int columns;
  private final List<List<RowEntry>> rows;

  /** An entry of a row, never 0. */
  public record RowEntry(int column, BigDecimal value) {}

  public interface ExactVisitor {
    void visit(int row, int column, BigDecimal value);
  }

  private ExactMatrix(int columns, List<List<RowEntry>> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  public static ExactMatrix zero(int rows, int columns) {
    return new ExactMatrix(columns, Collections.nCopies(rows, List.of()));
  }

  /** Returns the matrix with these rows. Entries at one place add up. */
  public static ExactMatrix ofRows(List<List<RowEntry>> rows, int columns) {
    return new ExactMatrix(columns, rows.stream().map(row -> List.copyOf(merged(row))).toList());
  }

  private static List<RowEntry> merged(List<RowEntry> row) {
    RowEntry[] sorted = row.toArray(RowEntry[]::new);
    Arrays.sort(sorted, BY_COLUMN);
    List<RowEntry> sums = new ArrayList<>(row.size());
    for (RowEntry entry : sorted) {
      int last = sums.size() - 1;
      if (last >= 0 && sums.get(last).column == entry.column) {
        sums.set(last, new RowEntry(entry.column, sums.get(last).value.add(entry.value)));
      } else {
        sums.add(entry);
      }
    }
    sums.removeIf(entry -> entry.value.signum() == 0);
    return sums;
  }

  /** Returns the shortest decimals of a matrix in doubles. */
  static ExactMatrix of(Matrix matrix) {
    ExactBuilder builder = new ExactBuilder(matrix.rows(), matrix.columns());
    matrix.forEach((i, j, v) -> builder.add(i, j, ExactVectors.shortest(v)));
    return builder.build();
  }

  public Matrix rounded() {
    Matrix.Builder builder = Matrix.builder(rows(), columns);
    forEach((i, j, v) -> builder.add(i, j, ExactVectors.rounded(v)));
    return builder.build();
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns;
  }

  /** Returns the entries of row i, by column. */
  public List<RowEntry> row(int i) {
    return rows.get(i);
  }

  public BigDecimal get(int i, int j) {
    int k = Collections.binarySearch(row(i), new RowEntry(j, BigDecimal.ZERO), BY_COLUMN);
    return k < 0 ? BigDecimal.ZERO : row(i).get(k).value;
  }

  /** Returns the entries of all rows, one row after the other. */
  public List<RowEntry> entries() {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Returns this matrix with rows and columns of zeros added, up to this shape. */
  public ExactMatrix padded(int rowCount, int columnCount) {
    List<List<RowEntry>> all = new ArrayList<>(rows);
    all.addAll(Collections.nCopies(rowCount - rows(), List.of()));
    return new ExactMatrix(columnCount, all);
  }

  public boolean isZero() {
    return rows.stream().allMatch(List::isEmpty);
  }

  public void forEach(ExactVisitor visitor) {
    for (int i = 0; i < rows(); i++) {
      for (RowEntry entry : row(i)) {
        visitor.visit(i, entry.column, entry.value);
      }
    }
  }

  /** Visits the entries on and above the diagonal. */
  public void forEachUpper(ExactVisitor visitor) {
    forEach(
        (i, j, v) -> {
          if (i <= j) {
            visitor.visit(i, j, v);
          }
        });
  }

  /** Returns the matrix with each entry that is not 0 changed. */
  public ExactMatrix map(UnaryOperator<BigDecimal> change) {
    ExactBuilder changed = new ExactBuilder(rows(), columns);
    forEach((i, j, v) -> changed.add(i, j, change.apply(v)));
    return changed.build();
  }

  public ExactMatrix times(BigDecimal factor) {
    return map(factor::multiply);
  }

  public ExactMatrix transposed() {
    ExactBuilder transpose = new ExactBuilder(columns, rows());
    forEach((i, j, v) -> transpose.add(j, i, v));
    return transpose.build();
  }

  public boolean isSymmetric() {
    return columns == rows()
        && IntStream.range(0, columns)
            .allMatch(i -> row(i).stream().allMatch(e -> e.value.compareTo(get(e.column, i)) == 0));
  }

  /** Returns (M + Mᵀ)/2, which has the same xᵀMx. */
  ExactMatrix symmetricPart() {
    if (isSymmetric()) {
      return this;
    }
    ExactBuilder sum = new ExactBuilder(columns, columns);
    forEach(sum::add);
    transposed().forEach(sum::add);
    return sum.build().times(ExactObjective.HALF);
  }

  public BigDecimal[] times(BigDecimal[] x) {
    BigDecimal[] result = ExactVectors.zeros(rows());
    forEach((i, j, v) -> result[i] = ExactVectors.plusProduct(result[i], v, x[j]));
    return result;
  }

  public BigDecimal[] transposeTimes(BigDecimal[] y) {
    BigDecimal[] result = ExactVectors.zeros(columns);
    forEach((i, j, v) -> result[j] = ExactVectors.plusProduct(result[j], v, y[i]));
    return result;
  }

  /** Adds up entries that are given in any order. */
  public static final class ExactBuilder {
    private final int columns;
    private final List<List<RowEntry>> rows = new ArrayList<>();

    public ExactBuilder(int rows, int columns) {
      this.columns = columns;
      for (int i = 0; i < rows; i++) {
        this.rows.add(new ArrayList<>());
      }
    }

    public void add(int i, int j, BigDecimal value) {
      if (value.signum() != 0) {
        rows.get(i).add(new RowEntry(j, value));
        if (rows.get(i).size() > 2L * columns) {
          rows.set(i, merged(rows.get(i)));
        }
      }
    }

    public ExactMatrix build() {
      return ofRows(rows, columns);
    }
  }
}

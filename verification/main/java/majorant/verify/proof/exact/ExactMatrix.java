package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An immutable sparse matrix of decimals, stored by rows. Its products are exact. */
public final class ExactMatrix {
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

  /** Returns the matrix with these rows, each by ascending column. */
  public static ExactMatrix ofRows(List<List<RowEntry>> rows, int columns) {
    return new ExactMatrix(columns, rows.stream().map(List::copyOf).toList());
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
    return row(i).stream()
        .filter(entry -> entry.column == j)
        .map(RowEntry::value)
        .findAny()
        .orElse(BigDecimal.ZERO);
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

  /** Multiplies each entry by a number other than 0. */
  public ExactMatrix times(BigDecimal factor) {
    ExactBuilder product = new ExactBuilder(rows(), columns);
    forEach((i, j, v) -> product.add(i, j, v.multiply(factor)));
    return product.build();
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
    private final List<TreeMap<Integer, BigDecimal>> rows = new ArrayList<>();

    public ExactBuilder(int rows, int columns) {
      this.columns = columns;
      for (int i = 0; i < rows; i++) {
        this.rows.add(new TreeMap<>());
      }
    }

    public void add(int i, int j, BigDecimal value) {
      rows.get(i).merge(j, value, BigDecimal::add);
    }

    public ExactMatrix build() {
      return new ExactMatrix(columns, rows.stream().map(ExactBuilder::entries).toList());
    }

    private static List<RowEntry> entries(Map<Integer, BigDecimal> row) {
      return row.entrySet().stream()
          .filter(e -> e.getValue().signum() != 0)
          .map(e -> new RowEntry(e.getKey(), e.getValue()))
          .toList();
    }
  }
}

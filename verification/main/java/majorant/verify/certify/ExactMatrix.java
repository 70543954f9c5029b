package majorant.verify.certify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An immutable sparse matrix of decimals, stored by rows. Its products are exact. */
final class ExactMatrix {
  private final int columns;
  private final List<List<Entry>> rows;

  /** An entry of a row, never 0. */
  record Entry(int column, BigDecimal value) {}

  interface Visitor {
    void visit(int row, int column, BigDecimal value);
  }

  private ExactMatrix(int columns, List<List<Entry>> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  int rows() {
    return rows.size();
  }

  int columns() {
    return columns;
  }

  /** Returns the entries of row i, by column. */
  List<Entry> row(int i) {
    return rows.get(i);
  }

  boolean isZero() {
    return rows.stream().allMatch(List::isEmpty);
  }

  void forEach(Visitor visitor) {
    for (int i = 0; i < rows(); i++) {
      for (Entry entry : row(i)) {
        visitor.visit(i, entry.column, entry.value);
      }
    }
  }

  BigDecimal[] times(BigDecimal[] x) {
    BigDecimal[] result = ExactVectors.zeros(rows());
    forEach((i, j, v) -> result[i] = result[i].add(v.multiply(x[j])));
    return result;
  }

  BigDecimal[] transposeTimes(BigDecimal[] y) {
    BigDecimal[] result = ExactVectors.zeros(columns);
    forEach((i, j, v) -> result[j] = result[j].add(v.multiply(y[i])));
    return result;
  }

  /** Adds up entries that are given in any order. */
  static final class Builder {
    private final int columns;
    private final List<TreeMap<Integer, BigDecimal>> rows = new ArrayList<>();

    Builder(int rows, int columns) {
      this.columns = columns;
      for (int i = 0; i < rows; i++) {
        this.rows.add(new TreeMap<>());
      }
    }

    void add(int i, int j, BigDecimal value) {
      rows.get(i).merge(j, value, BigDecimal::add);
    }

    ExactMatrix build() {
      return new ExactMatrix(columns, rows.stream().map(Builder::entries).toList());
    }

    private static List<Entry> entries(Map<Integer, BigDecimal> row) {
      return row.entrySet().stream()
          .filter(e -> e.getValue().signum() != 0)
          .map(e -> new Entry(e.getKey(), e.getValue()))
          .toList();
    }
  }
}

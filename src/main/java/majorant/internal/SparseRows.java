package majorant.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A matrix in compressed rows: row i has the places start[i] to start[i + 1] − 1, in the order of
 * their columns. The arrays are shared, and nobody may change them.
 *
 * @param index the column of each place
 */
public record SparseRows(int columns, int[] start, int[] index, double[] value) {

  /** Gives an entry its new value. */
  @FunctionalInterface
  public interface EntryMap {
    double apply(int row, int column, double value);
  }

  /** Receives one entry. */
  @FunctionalInterface
  public interface EntrySink {
    void accept(int row, int column, double value);
  }

  /** Returns the square matrix with this diagonal, which it shares. */
  public static SparseRows diagonal(double[] entries) {
    int[] index = new int[entries.length + 1];
    Arrays.setAll(index, i -> i);
    return new SparseRows(entries.length, index, index, entries);
  }

  /** Returns this matrix itself, unless it stores a 0. */
  public SparseRows withoutZeros() {
    for (int p = 0; p < entries(); p++) {
      if (value[p] == 0) {
        return mapped((i, j, v) -> v);
      }
    }
    return this;
  }

  /** Returns the matrix of the new values, less those that are 0. */
  public SparseRows mapped(EntryMap map) {
    SparseRows result = empty(size(), columns, entries());
    int count = 0;
    for (int i = 0; i < size(); i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        result.index[count] = index[p];
        result.value[count] = map.apply(i, index[p], value[p]);
        count += result.value[count] == 0 ? 0 : 1;
      }
      result.start[i + 1] = count;
    }
    return result;
  }

  /**
   * Returns the matrix with column j moved to {@code place[j]} and multiplied by {@code factor[j]},
   * or dropped if that place is −1. The places keep the columns' order.
   */
  public SparseRows withColumns(int count, int[] place, double[] factor) {
    SparseRows kept = mapped((i, j, v) -> place[j] < 0 ? 0 : v * factor[j]);
    for (int p = 0; p < kept.entries(); p++) {
      kept.index[p] = place[kept.index[p]];
    }
    return new SparseRows(count, kept.start, kept.index, kept.value);
  }

  /** Visits the entries, by row and then by column. */
  public void forEach(EntrySink sink) {
    for (int i = 0; i < size(); i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        sink.accept(i, index[p], value[p]);
      }
    }
  }

  public SparseRows transposed() {
    SparseRows other = empty(columns, size(), entries());
    for (int p = 0; p < entries(); p++) {
      other.start[index[p] + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      other.start[j + 1] += other.start[j];
    }
    int[] next = Arrays.copyOf(other.start, columns);
    for (int i = 0; i < size(); i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        other.index[next[index[p]]] = i;
        other.value[next[index[p]]++] = value[p];
      }
    }
    return other;
  }

  /** Returns this matrix times another. */
  public SparseRows times(SparseRows other) {
    return product(other, false);
  }

  /** Returns a product that is known to be symmetric, at half the cost and exactly so. */
  public SparseRows symmetricProduct(SparseRows other) {
    return product(other, true).mirrored();
  }

  private SparseRows product(SparseRows other, boolean lower) {
    RowAccumulator product = new RowAccumulator(other.columns);
    for (int i = 0; i < size(); i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        product.addRow(value[p], other, index[p], lower ? i : other.columns);
      }
      product.endRow();
    }
    return product.build(other.columns);
  }

  /** Returns the symmetric matrix of which this is the lower triangle. */
  public SparseRows mirrored() {
    SparseRows upper = transposed();
    SparseRows whole = empty(size(), columns, 2 * entries());
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count = whole.put(count, this, start[i], start[i + 1]);
      boolean diagonal = length(i) > 0 && index[start[i + 1] - 1] == i;
      count = whole.put(count, upper, upper.start[i] + (diagonal ? 1 : 0), upper.start[i + 1]);
      whole.start[i + 1] = count;
    }
    return whole;
  }

  /** Returns the rows of this matrix, and then those of another. */
  public SparseRows above(SparseRows other) {
    SparseRows both = empty(size() + other.size(), columns, entries() + other.entries());
    both.put(both.put(0, this, 0, entries()), other, 0, other.entries());
    Arrays.setAll(both.start, i -> i < size() ? start[i] : entries() + other.start[i - size()]);
    return both;
  }

  /** Copies entries of another matrix to a place, and returns the place after them. */
  private int put(int place, SparseRows other, int from, int to) {
    System.arraycopy(other.index, from, index, place, to - from);
    System.arraycopy(other.value, from, value, place, to - from);
    return place + to - from;
  }

  /** Returns how many columns have an entry in the rows from {@code first} on. */
  public int usedColumns(int first) {
    BitSet used = new BitSet();
    for (int p = start[first]; p < entries(); p++) {
      used.set(index[p]);
    }
    return used.cardinality();
  }

  private static SparseRows empty(int rows, int columns, int entries) {
    return new SparseRows(columns, new int[rows + 1], new int[entries], new double[entries]);
  }

  /** Returns the matrix of the entries' absolute values. */
  public SparseRows abs() {
    return new SparseRows(columns, start, index, Vectors.abs(value));
  }

  /** Returns the number of rows. */
  public int size() {
    return start.length - 1;
  }

  public int entries() {
    return start[size()];
  }

  public int length(int i) {
    return start[i + 1] - start[i];
  }

  public double[] times(double[] x) {
    double[] result = new double[size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = dot(i, x);
    }
    return result;
  }

  public double[] transposeTimes(double[] u) {
    double[] result = new double[columns];
    for (int i = 0; i < size(); i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        result[index[p]] += value[p] * u[i];
      }
    }
    return result;
  }

  /** Returns row i times x. */
  public double dot(int i, double[] x) {
    double sum = 0;
    for (int p = start[i]; p < start[i + 1]; p++) {
      sum += value[p] * x[index[p]];
    }
    return sum;
  }

  /** Returns row i times x, less {@code side}, as if in twice the precision. */
  public double excess(int i, double[] x, double side) {
    AccurateSum sum = new AccurateSum(-side);
    for (int p = start[i]; p < start[i + 1]; p++) {
      sum.add(value[p], x[index[p]]);
    }
    return sum.value();
  }

  /** Returns the sum of the sizes of the terms of {@link #dot}. */
  public double terms(int i, double[] x) {
    double sum = 0;
    for (int p = start[i]; p < start[i + 1]; p++) {
      sum += Math.abs(value[p] * x[index[p]]);
    }
    return sum;
  }
}

package majorant.internal;

import java.util.Arrays;

/**
 * Builds {@link SparseRows} row by row, each as a sum of multiples of other rows. An entry that is
 * or comes to 0 is kept, so that the pattern does not depend on the values.
 */
public final class RowAccumulator {
  /** The place of each column in the open row, if that is not before the row's start. */
  private final int[] place;

  private int[] start = new int[16];
  private int[] index = new int[16];
  private double[] value = new double[16];
  private int rows;
  private int count;

  /** Starts with no row, for at most this many columns. */
  public RowAccumulator(int columns) {
    place = new int[columns];
    Arrays.fill(place, -1);
  }

  /** Returns the number of rows that are ended. */
  public int size() {
    return rows;
  }

  /** Returns the number of entries in the open row. */
  public int length() {
    return count - start[rows];
  }

  /** Adds to an entry of the open row. */
  public RowAccumulator add(int column, double amount) {
    if (place[column] >= start[rows]) {
      value[place[column]] += amount;
      return this;
    }
    if (count == index.length) {
      index = Arrays.copyOf(index, Math.multiplyExact(2, count));
      value = Arrays.copyOf(value, 2 * count);
    }
    place[column] = count;
    index[count] = column;
    value[count++] = amount;
    return this;
  }

  /** Adds a multiple of one of its own ended rows. */
  public void addRow(double factor, int row) {
    addRow(factor, index, value, start[row], start[row + 1], Integer.MAX_VALUE);
  }

  /** Adds a multiple of a row of a matrix, as far as the column {@code last}. */
  public void addRow(double factor, SparseRows matrix, int row, int last) {
    addRow(
        factor, matrix.index(), matrix.value(), matrix.start()[row], matrix.start()[row + 1], last);
  }

  /** A 0 beats an infinity, which a derivative at the edge of a domain may be. */
  private void addRow(double factor, int[] columns, double[] entries, int from, int to, int last) {
    for (int p = from; p < to && columns[p] <= last; p++) {
      add(columns[p], factor == 0 || entries[p] == 0 ? 0 : factor * entries[p]);
    }
  }

  /** Hands over the entries of the open row, and empties it. */
  public void drain(SparseRows.EntrySink sink) {
    for (int p = start[rows]; p < count; p++) {
      sink.accept(rows, index[p], value[p]);
      place[index[p]] = -1;
    }
    count = start[rows];
  }

  /** Ends the open row, and puts its entries in order. */
  public void endRow() {
    int from = start[rows];
    int p = from + 1;
    while (p < count && index[p - 1] < index[p]) {
      p++;
    }
    if (p < count) {
      double[] unsorted = Arrays.copyOfRange(value, from, count);
      Arrays.sort(index, from, count);
      for (p = from; p < count; p++) {
        value[p] = unsorted[place[index[p]] - from];
      }
    }
    if (rows + 2 == start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[++rows] = count;
  }

  public SparseRows build(int columns) {
    return new SparseRows(columns, Arrays.copyOf(start, rows + 1), index, value);
  }
}

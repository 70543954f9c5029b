package majorant.verify.proof.search.lifting;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Which rows of a changing sparse matrix have an entry in each column. */
final class ColumnIndex {
  private final int[] counts;

  /** The rows that have had an entry. Whoever reads them skips those that have lost it since. */
  private final int[][] rows;

  private final int[] listed;

  ColumnIndex(int columns) {
    this.counts = new int[columns];
    this.listed = new int[columns];
    this.rows = new int[columns][2];
  }

  int count(int column) {
    return counts[column];
  }

  void add(int row, int column) {
    if (listed[column] == rows[column].length) {
      rows[column] = Arrays.copyOf(rows[column], 2 * listed[column]);
    }
    rows[column][listed[column]++] = row;
    counts[column]++;
  }

  void remove(int column) {
    counts[column]--;
  }

  /** Returns the column's rows: those that were ever added to it and still {@code hold} it. */
  int[] rows(int column, IntPredicate hold) {
    int[] all = Arrays.copyOf(rows[column], listed[column]);
    Arrays.sort(all);
    int count = 0;
    for (int row : all) {
      if ((count == 0 || all[count - 1] != row) && hold.test(row)) {
        all[count++] = row;
      }
    }
    return Arrays.copyOf(all, count);
  }
}

package majorant.problem;

import java.util.Arrays;
import majorant.internal.MatrixStorage;
import majorant.internal.Require;
import majorant.internal.SparseRows;

/** An immutable matrix. It stores its entries row by row, and no zero that it was not given. */
public final class Matrix {
  static {
    MatrixStorage.lendThrough(matrix -> ((Matrix) matrix).storage);
  }

  private final SparseRows storage;

  Matrix(SparseRows storage) {
    this.storage = storage;
  }

  /** Receives the stored entries of a matrix. */
  @FunctionalInterface
  public interface Visitor {
    /** Receives one entry; indices count from 0. */
    void visit(int row, int column, double value);
  }

  /** Returns the matrix with these rows, which must be equally long. */
  public static Matrix of(double[]... rows) {
    Builder builder = builder(rows.length, rows.length == 0 ? 0 : rows[0].length);
    for (int i = 0; i < rows.length; i++) {
      Require.size("row " + i, rows[i].length, "entries", rows[0].length, "row 0");
      for (int j = 0; j < rows[i].length; j++) {
        if (rows[i][j] != 0) {
          builder.add(i, j, rows[i][j]);
        }
      }
    }
    return builder.build();
  }

  /** Returns the square matrix with this diagonal. */
  public static Matrix diagonal(double... entries) {
    return new Matrix(SparseRows.diagonal(entries.clone()));
  }

  /** Returns a builder that starts from the zero matrix. */
  public static Builder builder(int rows, int columns) {
    return new Builder(rows, columns);
  }

  /** Returns the number of rows. */
  public int rows() {
    return storage.size();
  }

  /** Returns the number of columns. */
  public int columns() {
    return storage.columns();
  }

  /** Returns the number of stored entries. */
  public int entries() {
    return storage.entries();
  }

  /** Returns the entry in row i and column j, counted from 0. */
  public double get(int i, int j) {
    int k = Arrays.binarySearch(storage.index(), storage.start()[i], storage.start()[i + 1], j);
    return k < 0 ? 0 : storage.value()[k];
  }

  /** Visits the stored entries, by row and then by column. */
  public void forEach(Visitor visitor) {
    storage.forEach(visitor::visit);
  }

  /** Returns this matrix times x. */
  public double[] times(double[] x) {
    return storage.times(x);
  }

  /** Returns this matrix's transpose times u. */
  public double[] transposeTimes(double[] u) {
    return storage.transposeTimes(u);
  }

  /** Returns the matrix of the entries' absolute values. */
  public Matrix abs() {
    return new Matrix(storage.abs());
  }

  /** Returns the rows, zeros included. */
  public double[][] toArray() {
    double[][] result = new double[rows()][columns()];
    forEach((i, j, v) -> result[i][j] = v);
    return result;
  }

  /**
   * Returns this matrix, or refuses an entry that is not finite and calls the matrix {@code name}.
   */
  Matrix requireFinite(String name) {
    forEach((i, j, v) -> Require.finite(name, i, j, v));
    return this;
  }

  /** Collects entries in any order. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private int[] row = new int[16];
    private int[] column = new int[16];
    private double[] value = new double[16];
    private int size;

    private Builder(int rows, int columns) {
      if (rows < 0 || columns < 0) {
        throw new IllegalArgumentException("a matrix cannot be " + rows + " by " + columns);
      }
      this.rows = rows;
      this.columns = columns;
    }

    /** Adds {@code v} to the entry in row i and column j, counted from 0. */
    public Builder add(int i, int j, double v) {
      if (i < 0 || i >= rows || j < 0 || j >= columns) {
        throw new IllegalArgumentException(
            "entry (" + i + ", " + j + ") lies outside a " + rows + " by " + columns + " matrix");
      }
      if (size == value.length) {
        row = Arrays.copyOf(row, 2 * size);
        column = Arrays.copyOf(column, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      row[size] = i;
      column[size] = j;
      value[size++] = v;
      return this;
    }

    /** Returns the matrix. */
    public Matrix build() {
      int[] unsorted = new int[size];
      Arrays.setAll(unsorted, k -> k);
      int[] rowStart = new int[rows + 1];
      int[] mergedColumn = new int[size];
      double[] mergedValue = new double[size];
      int count = 0;
      int previous = -1;
      for (int k : sortedBy(row, rows, sortedBy(column, columns, unsorted))) {
        if (previous < 0 || row[k] != row[previous] || column[k] != column[previous]) {
          mergedColumn[count++] = column[k];
          rowStart[row[k] + 1]++;
        }
        mergedValue[count - 1] += value[k];
        previous = k;
      }
      for (int i = 0; i < rows; i++) {
        rowStart[i + 1] += rowStart[i];
      }
      int[] index = Arrays.copyOf(mergedColumn, count);
      return new Matrix(
          new SparseRows(columns, rowStart, index, Arrays.copyOf(mergedValue, count)));
    }

    /** A stable counting sort of {@code order} by {@code key}, in linear time. */
    private static int[] sortedBy(int[] key, int keys, int[] order) {
      int[] next = new int[keys + 1];
      for (int k : order) {
        next[key[k] + 1]++;
      }
      for (int i = 0; i < keys; i++) {
        next[i + 1] += next[i];
      }
      int[] sorted = new int[order.length];
      for (int k : order) {
        sorted[next[key[k]]++] = k;
      }
      return sorted;
    }
  }
}

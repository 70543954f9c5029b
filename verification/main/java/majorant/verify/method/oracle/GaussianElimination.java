package majorant.verify.method.oracle;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/** A square linear system, factored by Gaussian elimination with partial pivoting. */
public record GaussianElimination(Real[][] lu, int[] order) {

  /**
   * Factors the matrix with these rows, in their precision.
   *
   * @throws ArithmeticException if a pivot is 0
   */
  public static GaussianElimination of(Real[][] rows) {
    int n = rows.length;
    Real[][] lu = Arrays.stream(rows).map(Real[]::clone).toArray(Real[][]::new);
    int[] order = IntStream.range(0, n).toArray();
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        if (lu[order[k]][k].abs().isBelow(lu[order[i]][k].abs())) {
          int swapped = order[k];
          order[k] = order[i];
          order[i] = swapped;
        }
      }
      Real[] pivot = lu[order[k]];
      if (pivot[k].signum() == 0) {
        throw new ArithmeticException("the system is singular");
      }
      for (int i = k + 1; i < n; i++) {
        Real[] row = lu[order[i]];
        row[k] = row[k].over(pivot[k]);
        for (int j = k + 1; j < n && row[k].signum() != 0; j++) {
          row[j] = row[j].minus(row[k].times(pivot[j]));
        }
      }
    }
    return new GaussianElimination(lu, order);
  }

  /** Returns the solution for one right-hand side. */
  public Real[] solve(Real[] right) {
    int n = order.length;
    Real[] z = new Real[n];
    for (int i = 0; i < n; i++) {
      Real[] row = lu[order[i]];
      z[i] = right[order[i]].minus(Reals.sum(i, j -> row[j].times(z[j])));
    }
    for (int i = n - 1; i >= 0; i--) {
      Real[] row = lu[order[i]];
      int next = i + 1;
      z[i] = z[i].minus(Reals.sum(n - next, j -> row[next + j].times(z[next + j]))).over(row[i]);
    }
    return z;
  }
}

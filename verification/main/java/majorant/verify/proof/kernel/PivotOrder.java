package majorant.verify.proof.kernel;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;

/**
 * An order of pivots for a symmetric matrix, with the pattern of its Cholesky factor.
 *
 * @param order the index that is eliminated at each place
 * @param place the inverse of {@code order}
 * @param below for each place, the later places at which its column has entries, ascending
 */
public record PivotOrder(int[] order, int[] place, int[][] below) {
  /** Above this many multiplications a factorisation takes minutes, and a path needs dozens. */
  private static final double MOST_WORK = 2e9;

  /** Orders by approximate minimum degree. */
  public static PivotOrder of(ExactMatrix matrix, Deadline deadline) {
    int n = matrix.rows();
    int[] order = minimumDegree(matrix);
    int[] place = new int[n];
    for (int k = 0; k < n; k++) {
      place[order[k]] = k;
    }
    if (IntStream.range(0, n).anyMatch(k -> place[order[k]] != k)) {
      throw new IllegalStateException("the order of pivots repeats an index");
    }
    return new PivotOrder(order, place, fill(matrix, place, deadline));
  }

  private static int[] minimumDegree(ExactMatrix matrix) {
    int n = matrix.rows();
    if (matrix.isZero()) {
      return IntStream.range(0, n).toArray();
    }
    Dcs pattern = new Dcs();
    pattern.m = n;
    pattern.n = n;
    pattern.nz = -1;
    pattern.i = matrix.entries().stream().mapToInt(RowEntry::column).toArray();
    pattern.nzmax = pattern.i.length;
    pattern.p = new int[n + 1];
    for (int k = 0; k < n; k++) {
      pattern.p[k + 1] = pattern.p[k] + matrix.row(k).size();
    }
    return Arrays.copyOf(Dcs_amd.cs_amd(1, pattern), n);
  }

  /**
   * A column has the matrix's entries, and hands all but its first on to that first one's column.
   */
  private static int[][] fill(ExactMatrix matrix, int[] place, Deadline deadline) {
    int[][] below = new int[place.length][];
    Map<Integer, BitSet> later = new HashMap<>();
    matrix.forEach((i, j, v) -> later.computeIfAbsent(place[i], k -> new BitSet()).set(place[j]));
    double work = 0;
    for (int k = 0; k < below.length; k++) {
      deadline.check();
      BitSet column = Objects.requireNonNullElseGet(later.remove(k), BitSet::new);
      column.clear(0, k + 1);
      below[k] = column.stream().toArray();
      if (!column.isEmpty()) {
        later.computeIfAbsent(below[k][0], first -> new BitSet()).or(column);
      }
      work += (double) below[k].length * below[k].length / 2;
      if (work > MOST_WORK) {
        throw new NoProofException("the problem is too large for high precision", true);
      }
    }
    return below;
  }
}

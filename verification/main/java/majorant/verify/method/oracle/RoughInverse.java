package majorant.verify.method.oracle;

import java.math.BigDecimal;
import java.util.Arrays;
import majorant.problem.Matrix;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of {@link Newton}'s K in doubles. No truth rests on it.
 *
 * @param decades the powers of ten that scale K's rows and columns to size 1
 * @param scaled the inverse of the scaled K
 */
record RoughInverse(int[] decades, double[][] scaled) {

  /** Returns the inverse of [∇²g + diagonal, Bᵀ; B, 0], or null if doubles find it singular. */
  static @Nullable RoughInverse of(ObjectiveScales g, double[] diagonal, Matrix b) {
    int n = diagonal.length;
    int size = n + b.rows();
    double[][] k = new double[size][size];
    double[] scale = new double[size];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        k[i][j] = g.hessian(i, j);
      }
      k[i][i] += diagonal[i];
      scale[i] = 1 / Math.sqrt(Math.abs(k[i][i]));
    }
    Arrays.fill(scale, n, size, Double.POSITIVE_INFINITY);
    b.forEach((i, j, v) -> k[n + i][j] = k[j][n + i] = v);
    b.forEach((i, j, v) -> scale[n + i] = Math.min(scale[n + i], 1 / Math.abs(v * scale[j])));
    if (!Arrays.stream(scale).allMatch(s -> s > 0 && Double.isFinite(s))) {
      return null;
    }
    int[] decades = Arrays.stream(scale).mapToInt(s -> (int) Math.round(Math.log10(s))).toArray();
    Arrays.setAll(scale, i -> Math.pow(10, decades[i]));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        k[i][j] = scale[i] * k[i][j] * scale[j];
      }
    }
    DecompositionSolver lu =
        new LUDecomposition(new Array2DRowRealMatrix(k, false), 1e-30).getSolver();
    if (!lu.isNonSingular()) {
      return null;
    }
    double[][] inverse = lu.getInverse().getData();
    boolean inRange =
        Arrays.stream(inverse).flatMapToDouble(Arrays::stream).allMatch(v -> Math.abs(v) < 1e300);
    return inRange ? new RoughInverse(decades, inverse) : null;
  }

  /** Returns row i of K⁻¹. */
  double[] row(int i) {
    double[] row = new double[decades.length];
    Arrays.setAll(row, j -> Math.pow(10, decades[i]) * scaled[i][j] * Math.pow(10, decades[j]));
    return row;
  }

  /** Returns the size of a solution z, with each entry in its own scale. */
  Real size(Real[] z) {
    return Reals.maxAbs(Reals.of(z.length, i -> z[i].timesTenTo(-decades[i])));
  }

  /** Returns about K⁻¹ times {@code right}, as short numbers whose operations keep these digits. */
  Real[] times(Real[] right, int digits) {
    int size = decades.length;
    Real[] inScale = Reals.of(size, i -> right[i].timesTenTo(decades[i]));
    Real largest = Reals.maxAbs(inScale);
    // Counting in the largest entry's decade keeps a tiny residual inside the range of doubles.
    long top = largest.signum() == 0 ? 0 : largest.decade();
    double[] unit = Reals.toDoubles(Reals.of(size, i -> inScale[i].timesTenTo(-top)));
    double[] z = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        z[i] += scaled[i][j] * unit[j];
      }
    }
    return Reals.of(size, i -> shortened(z[i]).timesTenTo(top + decades[i]).withDigits(digits));
  }

  /** A double's exact decimal has some fifty digits, of which only the first seventeen serve. */
  private static Real shortened(double value) {
    int places = Math.min(300, 16 - (int) Math.floor(Math.log10(Math.abs(value) + 1e-300)));
    return value == 0
        ? Real.ZERO
        : Real.of(BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places));
  }
}

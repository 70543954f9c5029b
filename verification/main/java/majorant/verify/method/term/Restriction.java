package majorant.verify.method.term;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import majorant.problem.Matrix;

/**
 * A problem's data for fewer variables, in shorter numbers.
 *
 * @param kept the variables that stay
 * @param fixed the value of each that goes, and 0 for each that stays
 */
public record Restriction(int[] kept, double[] fixed, DoubleUnaryOperator rounding) {

  /** Returns the entries of the variables that stay. */
  public double[] of(double[] row) {
    return Arrays.stream(kept).mapToDouble(j -> row[j]).map(rounding).toArray();
  }

  /** Returns the columns of the variables that stay, in some rows. */
  public Matrix of(Matrix a, IntStream rows) {
    double[][] all = a.toArray();
    return Matrix.of(rows.mapToObj(i -> of(all[i])).toArray(double[][]::new));
  }
}

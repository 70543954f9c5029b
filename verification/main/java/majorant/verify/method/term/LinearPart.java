package majorant.verify.method.term;

import majorant.internal.Vectors;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The function slopeᵀ(x − origin), up to a constant where a term cannot hold one.
 *
 * @param size that of the terms which each entry of the slope was summed from; 0 if there were none
 */
public record LinearPart(Real[] slope, double[] origin, double[] size) {

  /** Returns one with positive slopes, whose addition keeps A4. */
  public static LinearPart rising(int n) {
    return new LinearPart(Reals.of(n, j -> Real.of(1 + j % 2)), new double[n], new double[n]);
  }

  /** Rounds to a short decimal only within the rounding of the entry's own terms. */
  double[] addedTo(double[] row) {
    return Vectors.of(row.length, j -> ShortDecimals.tidy(slope[j].plus(row[j]), size[j]));
  }
}

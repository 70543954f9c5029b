package majorant.step;

import majorant.internal.Tangents;
import majorant.internal.Vectors;
import majorant.internal.Wide;
import org.apache.commons.math3.util.MathArrays;

/** The majorant w·h(−tν) (§3.7). */
record OneLogarithm(double weight, double nu) implements Majorant {

  /** Takes w = min r and ν = √(Σrᵢyᵢ²/w). For uniform r this is the paper's θ₃. */
  static OneLogarithm of(double[] r, double[] y) {
    double least = Vectors.min(r);
    return new OneLogarithm(
        least, MathArrays.safeNorm(Vectors.of(y.length, i -> Math.sqrt(r[i] / least) * y[i])));
  }

  @Override
  public double value(double t) {
    return weight * Tangents.log(-t * nu);
  }

  @Override
  public double root(double descent) {
    return root(Wide.of(descent));
  }

  /** Returns D/(wν² + Dν), in which nothing cancels. */
  double root(Wide descent) {
    // The absolute value turns ν = −0 into 0, so that the quotient is +∞.
    return descent.isPositive()
        ? descent.over(Wide.of(nu).times(weight).plus(descent).times(Math.abs(nu))).toDouble()
        : 0;
  }
}

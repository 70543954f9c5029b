package majorant.step;

import majorant.inequality.Bounds;
import majorant.internal.Require;
import majorant.internal.Vectors;

/**
 * The two points that stand in for y in the paper's first majorant (§3.3).
 *
 * @param alpha α = ȳ + σ/√(n−1)
 * @param beta β = ȳ − σ√(n−1)
 * @param limit T, where 1 + tβ reaches 0; ∞ if β ≥ 0
 */
public record Coefficients(double alpha, double beta, double limit) {

  /** Returns the coefficients for two or more finite numbers, as accurate as {@link Bounds}. */
  public static Coefficients of(double... y) {
    Bounds bounds = Bounds.of(Require.finite("y", y));
    double beta = bounds.minLower();
    double limit = beta < 0 ? -1 / beta : Double.POSITIVE_INFINITY;
    if (limit == 0) {
      // β is beyond the doubles, but its reciprocal is not.
      limit = of(Vectors.of(y.length, i -> y[i] / 2)).limit / 2;
    }
    return new Coefficients(bounds.maxLower(), beta, limit);
  }
}

package majorant.step;

import majorant.inequality.Bounds;
import majorant.internal.Require;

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
    return new Coefficients(
        bounds.maxLower(), beta, beta < 0 ? -1 / beta : Double.POSITIVE_INFINITY);
  }
}

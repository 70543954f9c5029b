package majorant.inequality;

import majorant.internal.Require;
import majorant.internal.Wide;

/**
 * Theorem 2.1: A₁ ≤ Σ ln zᵢ ≤ A₂ for n ≥ 2 positive numbers.
 *
 * @param lower A₁ = (n−1) ln(z̄ + σ/√(n−1)) + ln(z̄ − σ√(n−1)), or −∞ where the last argument is
 *     not positive
 * @param upper A₂ = ln(z̄ + σ√(n−1)) + (n−1) ln(z̄ − σ/√(n−1))
 */
public record LogBounds(double lower, double upper) {

  /** Returns the bounds for two or more positive, finite numbers. */
  public static LogBounds of(double... z) {
    Moments moments = Moments.of(Require.positive("z", z));
    double root = Bounds.rootOfOthers(z);
    int others = z.length - 1;
    return new LogBounds(
        others * log(moments.shifted(1 / root)) + log(moments.shifted(-root)),
        log(moments.shifted(root)) + others * log(moments.shifted(-1 / root)));
  }

  private static double log(Wide value) {
    return value.isPositive() ? value.log() : Double.NEGATIVE_INFINITY;
  }
}

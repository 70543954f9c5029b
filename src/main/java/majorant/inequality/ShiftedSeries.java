package majorant.inequality;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.internal.Wide;

/**
 * A series seen from its least entry: w = z − min z, in ascending order. No wᵢ is negative, so the
 * distance from min z to each of its two bounds can be written as a quotient of sums in which
 * nothing cancels. The bounds on max z are those on min(−z), negated.
 */
final class ShiftedSeries {
  private final double[] sorted;
  private final int n;
  private final Wide min;
  private final Wide[] w;
  private final Wide total;
  private final Wide variance;

  /** Takes one or more finite numbers. */
  ShiftedSeries(double[] z) {
    sorted = z.clone();
    Arrays.sort(sorted);
    n = z.length;
    min = Wide.of(sorted[0]);
    w = new Wide[n];
    Arrays.setAll(w, i -> Wide.of(sorted[i]).minus(min));
    total = Wide.sum(n, i -> w[i]);
    Wide mean = total.over(n);
    // The paper's second form of the variance. The first, Σz²/n − z̄², cancels.
    variance = Wide.sum(n, i -> w[i].minus(mean).squared()).over(n);
  }

  /** Takes two or more finite numbers, as the bounds need. */
  static ShiftedSeries ofSeveral(double[] z) {
    if (z.length < 2) {
      throw new IllegalArgumentException("bounds need at least two numbers, not " + z.length);
    }
    return new ShiftedSeries(z);
  }

  /** Returns the series −z. */
  ShiftedSeries negated() {
    return new ShiftedSeries(Vectors.of(n, i -> -sorted[i]));
  }

  /** Returns σ². */
  Wide variance() {
    return variance;
  }

  /**
   * Returns z̄ − σ√(n−1) = min z − (n−1)²v/(Σw + nσ√(n−1)), where v is the variance of the other n
   * − 1 entries.
   */
  Wide minLower() {
    if (!total.isPositive()) {
      return min;
    }
    Wide others = new ShiftedSeries(Arrays.copyOfRange(sorted, 1, n)).variance;
    Wide below = total.plus(variance.times(n - 1).sqrt().times(n));
    return min.minus(others.times(n - 1).times(n - 1).over(below));
  }

  /** Returns z̄ − σ/√(n−1). */
  Wide minUpper() {
    Wide bound = min.plus(minUpper(w));
    // That sum cancels if it climbs most of the way from a negative min z to 0. Then z itself
    // serves.
    return sorted[0] < 0 && bound.minus(min.over(2)).isPositive()
        ? minUpper(Arrays.stream(sorted).mapToObj(Wide::of).toArray(Wide[]::new))
        : bound;
  }

  /**
   * Takes v, which is z from any origin. With S = Σv and s = nσ/√(n−1), the bound is (S − s)/n; or,
   * where those two oppose, Σ vᵢ(S − vᵢ)/((n−1)(S + s)).
   */
  private Wide minUpper(Wide[] v) {
    Wide sum = Wide.sum(n, i -> v[i]);
    Wide spread = variance.over(n - 1).sqrt().times(n);
    if (!sum.isPositive()) {
      return sum.minus(spread).over(n);
    }
    // S − vᵢ loses digits that matter only for the greatest vᵢ, so that one has a sum of its own.
    Wide belowTop = Wide.sum(n - 1, i -> v[i]);
    Wide pairs = Wide.sum(n, i -> v[i].times(i < n - 1 ? sum.minus(v[i]) : belowTop));
    return pairs.over(n - 1).over(sum.plus(spread));
  }
}

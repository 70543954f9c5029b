package majorant.inequality;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.internal.Wide;

/**
 * A series seen from its least entry: w = z − min z, in ascending order. No height is negative, so
 * the distance from min z to each of its two bounds can be written as a quotient of sums in which
 * nothing cancels. The bounds on max z are those on min(−z), negated.
 */
final class Heights {
  private final double[] sorted;
  private final int n;
  private final Wide[] w;
  private final Wide total;
  private final Wide variance;

  /** Takes one or more finite numbers. */
  Heights(double[] z) {
    sorted = z.clone();
    Arrays.sort(sorted);
    n = z.length;
    w = new Wide[n];
    Arrays.setAll(w, i -> Wide.of(sorted[i]).minus(Wide.of(sorted[0])));
    total = Wide.sum(n, i -> w[i]);
    Wide mean = total.over(n);
    // The paper's second form of the variance. The first, Σz²/n − z̄², cancels.
    variance = Wide.sum(n, i -> w[i].minus(mean).squared()).over(n);
  }

  /** Takes two or more finite numbers, as the bounds need. */
  static Heights ofSeveral(double[] z) {
    if (z.length < 2) {
      throw new IllegalArgumentException("bounds need at least two numbers, not " + z.length);
    }
    return new Heights(z);
  }

  /** Returns the heights of −z. */
  Heights negated() {
    return new Heights(Vectors.of(n, i -> -sorted[i]));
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
    Wide others = new Heights(Arrays.copyOfRange(sorted, 1, n)).variance;
    return shifted(others.times(n - 1).times(1 - n), variance.times(n - 1));
  }

  /** Returns z̄ − σ/√(n−1) = min z + Σ wᵢwⱼ/((n−1)(Σw + nσ/√(n−1))), summed over i ≠ j. */
  Wide minUpper() {
    // Σw − wᵢ can cancel only for the greatest height, so that one has a sum of its own.
    Wide belowTop = Wide.sum(n - 1, i -> w[i]);
    Wide pairs = Wide.sum(n, i -> w[i].times(i < n - 1 ? total.minus(w[i]) : belowTop));
    return shifted(pairs.over(n - 1), variance.over(n - 1));
  }

  /** Returns min z + numerator/(Σw + n√square); for tied values, min z. */
  private Wide shifted(Wide numerator, Wide square) {
    Wide min = Wide.of(sorted[0]);
    return total.isPositive() ? min.plus(numerator.over(total.plus(square.sqrt().times(n)))) : min;
  }
}

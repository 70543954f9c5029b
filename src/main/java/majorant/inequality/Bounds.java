package majorant.inequality;

/**
 * Proposition 2.1: where the least and the greatest of n ≥ 2 numbers lie.
 *
 * @param minLower z̄ − σ√(n−1), at most min z
 * @param minUpper z̄ − σ/√(n−1), at least min z
 * @param maxLower z̄ + σ/√(n−1), at most max z
 * @param maxUpper z̄ + σ√(n−1), at least max z
 */
public record Bounds(double minLower, double minUpper, double maxLower, double maxUpper) {

  /** Returns the bounds for two or more finite numbers. */
  public static Bounds of(double... z) {
    Moments moments = Moments.of(z);
    double root = rootOfOthers(z);
    return new Bounds(
        moments.shifted(-root).toDouble(),
        moments.shifted(-1 / root).toDouble(),
        moments.shifted(1 / root).toDouble(),
        moments.shifted(root).toDouble());
  }

  /** Returns √(n−1). */
  static double rootOfOthers(double[] z) {
    if (z.length < 2) {
      throw new IllegalArgumentException("z has " + z.length + " entry, but needs at least two");
    }
    return Math.sqrt(z.length - 1);
  }
}

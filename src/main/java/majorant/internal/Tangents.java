package majorant.internal;

/**
 * How far a function lies from its tangent at 0. Each is O(u²) and cancels if computed as written,
 * so a series takes over for |u| &lt; ½. The relative error is a few ulps.
 */
public final class Tangents {
  private static final double SERIES_RADIUS = 0.5;

  private Tangents() {}

  /** Returns h(u) = u − ln(1 + u), which is ∞ for u ≤ −1. */
  public static double log(double u) {
    if (!(Math.abs(u) < SERIES_RADIUS)) {
      return u <= -1 || u == Double.POSITIVE_INFINITY
          ? Double.POSITIVE_INFINITY
          : u - Math.log1p(u);
    }
    // With s = u/(2 + u), ln(1 + u) = 2(s + s³/3 + s⁵/5 + …) and u − 2s = us.
    double s = u / (2 + u);
    double sum = u * s;
    double power = 2 * s * s * s;
    for (int k = 3; Math.abs(power) > 0x1p-54 * sum; k += 2) {
      sum -= power / k;
      power *= s * s;
    }
    return sum;
  }

  /** Returns (1 + u) ln(1 + u) − u, which is ∞ for u &lt; −1. */
  public static double entropy(double u) {
    if (u <= -1) {
      return u == -1 ? 1 : Double.POSITIVE_INFINITY;
    }
    return Math.abs(u) < SERIES_RADIUS ? u * u - (1 + u) * log(u) : (1 + u) * Math.log1p(u) - u;
  }

  /** Returns eᵘ − 1 − u. */
  public static double exp(double u) {
    double v = Math.expm1(u);
    return Math.abs(u) < SERIES_RADIUS ? log(v) : v - u;
  }
}

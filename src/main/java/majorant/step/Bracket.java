package majorant.step;

/**
 * An interval that holds the minimiser of θ₀ over the feasible steps.
 *
 * @param low a step at which θ₀ still falls
 * @param high a step at which θ₀ no longer falls, or the longest step; ∞ if θ₀ falls without end
 */
record Bracket(double low, double high) {
  /** A line with no boundary that still falls after this many Newton steps falls without end. */
  static final double ENDLESS = 0x1p500;

  /** Doubles the full Newton step until θ₀ rises or the boundary is met. */
  static Bracket of(Line line) {
    double limit = line.longestStep();
    double low = 0;
    double t = 1;
    while (t < limit && line.slope(t) < 0) {
      if (t > ENDLESS && Double.isInfinite(limit)) {
        return new Bracket(t, limit);
      }
      low = t;
      t *= 2;
    }
    return new Bracket(low, Math.min(t, limit));
  }
}

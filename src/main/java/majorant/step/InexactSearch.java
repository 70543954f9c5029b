package majorant.step;

import java.util.function.DoubleFunction;

/** The inexact line searches. Each tries the full step, then doubles or halves. */
final class InexactSearch {
  /** No trial goes further than this share of the way to the boundary, where φ_r has a pole. */
  private static final double TO_BOUNDARY = 0.9;

  /** Goldstein's c. Below ½, so that the full Newton step passes near the centre. */
  private static final double SHARE = 0.4;

  /** Wolfe's c₁. */
  private static final double DECREASE = 1e-4;

  /** Wolfe's c₂. */
  private static final double FLATNESS = 0.1;

  /** What a rule says of one t. A step that is too short must still lower θ₀. */
  enum StepLength {
    TOO_SHORT,
    ACCEPTED,
    TOO_LONG
  }

  private InexactSearch() {}

  /**
   * The Armijo–Goldstein search: a t with −(1−c)λ²t ≤ θ₀(t) ≤ −cλ²t. The right side refuses a step
   * that is too long, the left one a step that is too short.
   */
  static double goldstein(Line line) {
    return step(
        line,
        t -> {
          double share = line.value(t) / t / -line.decrement();
          if (!(share >= SHARE)) {
            return StepLength.TOO_LONG;
          }
          return share > 1 - SHARE ? StepLength.TOO_SHORT : StepLength.ACCEPTED;
        });
  }

  /** The strong Wolfe search: a t with θ₀(t) ≤ −c₁λ²t and |θ₀′(t)| ≤ c₂λ². */
  static double wolfe(Line line) {
    return step(
        line,
        t -> {
          double slope = line.slope(t) / line.decrement();
          // θ₀ is convex, so where it still falls this steeply the decrease needs no test.
          if (slope < -FLATNESS) {
            return StepLength.TOO_SHORT;
          }
          return slope <= FLATNESS && line.value(t) / t <= -DECREASE * line.decrement()
              ? StepLength.ACCEPTED
              : StepLength.TOO_LONG;
        });
  }

  /**
   * Returns an accepted t. If there is none short of the boundary, it returns the longest t tried,
   * which is ∞ where there is no boundary.
   */
  static double step(Line line, DoubleFunction<StepLength> judge) {
    double limit = TO_BOUNDARY * line.longestStep();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double t = Math.min(1, limit);
    while (low < t && t < high) {
      switch (judge.apply(t)) {
        case ACCEPTED -> {
          return t;
        }
        case TOO_SHORT -> low = t;
        case TOO_LONG -> high = t;
      }
      t = Double.isFinite(high) ? low + (high - low) / 2 : Math.min(2 * t, limit);
      if (t > Bracket.ENDLESS && Double.isInfinite(limit)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return low;
  }
}

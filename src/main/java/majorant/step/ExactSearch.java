package majorant.step;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The minimiser of θ₀, as the root of θ₀′ by Brent's method. */
final class ExactSearch {
  /** The relative error of t. The error of θ₀(t) is about its square, which is rounding. */
  private static final double ACCURACY = 1e-10;

  private ExactSearch() {}

  static double step(Line line) {
    Bracket bracket = Bracket.of(line);
    double high = bracket.high();
    if (Double.isInfinite(high)) {
      return high;
    }
    // θ₀′ has a pole just past the longest step. Without it, interpolation converges at once.
    double pole = Math.nextUp(line.longestStep()) * (1 + 0x1p-50);
    UnivariateFunction slope = t -> line.slope(t) / line.decrement() * (1 - t / pole);
    double low = bracket.low();
    double atHigh = slope.value(high);
    // g's domain may end before the boundary, and Brent's method needs a slope at both ends.
    while (atHigh == Double.POSITIVE_INFINITY && high - low > ACCURACY * high) {
      double middle = low + (high - low) / 2;
      double there = slope.value(middle);
      low = there < 0 ? middle : low;
      high = there < 0 ? high : middle;
      atHigh = there < 0 ? atHigh : there;
    }
    if (!(atHigh > 0 && atHigh < Double.POSITIVE_INFINITY)) {
      return atHigh > 0 ? low : high;
    }
    return new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0)
        .solve(Integer.MAX_VALUE, slope, low, high);
  }
}

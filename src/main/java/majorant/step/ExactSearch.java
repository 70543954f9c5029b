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
    if (!(slope.value(high) > 0)) {
      return high;
    }
    return new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0)
        .solve(Integer.MAX_VALUE, slope, bracket.low(), high);
  }
}

package majorant.model.internal.path;

import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.problem.Remainder;
import majorant.step.Line;
import majorant.step.NoStepException;
import majorant.step.Rule;
import majorant.step.StepRule;

/** The primal or the dual barrier function along a direction, as a {@link Line} has it. */
record Side(double descent, Remainder rem, Objective.Degree degree, double[] weights, double[] y) {
  /** No step covers more than this share of the way to a bound. */
  private static final double MOST_OF_THE_WAY = 0.9995;

  /** A step that a bound cuts short keeps further off it, by up to this share, so as not to jam. */
  private static final double CAUTION = 0.2;

  /** A step is stretched if the line still falls at this share of its first rate after it. */
  private static final double STILL_STEEP = 0.1;

  /** It is stretched no further, since it carries the rounding of the rows along. */
  private static final double MOST_STRETCH = 64;

  /** Returns the rule's step, which is at most 1, or 0 if the direction does not descend. */
  double step(StepRule rule) {
    if (!(descent >= 0 && Double.isFinite(descent + Vectors.maxAbs(weights)))) {
      return 0;
    }
    // A convex function that falls up to the rule's step falls at any shorter one.
    double longest = longest();
    if (descent == 0 || (y.length == 0 && degree != Objective.Degree.GENERAL)) {
      return longest;
    }
    if (y.length == 0) {
      // With no bound there is no logarithm for a majorant to stand in for.
      return line().slope(1) <= STILL_STEEP * descent ? 1 : Math.min(1, Rule.WOLFE.step(line()));
    }
    // The paper's θ₂ needs two bounds. Of one, the weighted majorant is the logarithm itself.
    boolean lone = rule == Rule.PAPER && y.length == 1 && degree == Objective.Degree.GENERAL;
    try {
      return Vectors.min(weights) > 0
          ? Math.min(longest, (lone ? Rule.WEIGHTED : rule).step(line()))
          : 0;
    } catch (NoStepException e) {
      throw new ArithmeticException("the step rule has no step: " + e.getMessage());
    }
  }

  /** Returns the longest step, up to 1, that keeps off the bounds. */
  double longest() {
    double toBound = toBound();
    return Math.min(1, toBound * Math.min(MOST_OF_THE_WAY, 1 - CAUTION * (1 - toBound)));
  }

  /** Returns a step from 1 on, near the minimiser if that lies well beyond. */
  double stretched() {
    if (descent == 0 || !(line().slope(1) < -STILL_STEEP * descent)) {
      return 1;
    }
    Line line = line();
    double low = 1;
    double high = Math.min(MOST_STRETCH, (1 - CAUTION) * toBound());
    while (high > 1.05 * low) {
      double middle = Math.sqrt(low * high);
      if (line.slope(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns whether g rises so far above its parabola at t that this takes much of the descent. */
  boolean isBent(double t) {
    return !(rem.value(t) - rem.curvature() * t * t / 2 <= STILL_STEEP * descent * t);
  }

  /** Returns whether g's domain ends before the longest step. */
  boolean meetsEdge() {
    return rem.value(longest()) == Double.POSITIVE_INFINITY;
  }

  private double toBound() {
    return 1 / Math.max(0, -Vectors.min(y));
  }

  private Line line() {
    return Line.of(descent, rem, degree, weights, y);
  }
}

package majorant.step;

import majorant.problem.Objective;

/**
 * The secant technique of §3.5, with a safeguard. On [0, t̄] the convex rem(t) lies below its
 * secant, so −(D − rem(t̄)/t̄)t + M(t) lies above θ₀ there, and its minimiser has a closed form.
 *
 * <p>The paper moves t̄ toward T, which steepens the secant until nothing descends. Here t̄ is
 * halved until the secant leaves at least a quarter of the descent D.
 */
final class Secant {
  private static final double MOST_OF_THE_DESCENT = 0.75;

  private Secant() {}

  /** Returns the step for the majorant M of a line whose slope at 0 is −{@code descent}. */
  static double step(Line line, Majorant majorant, double descent) {
    double root = Math.min(majorant.root(descent), line.longestStep());
    if (line.degree == Objective.Degree.LINEAR) {
      return root;
    }
    for (double end = Math.min(1, root); end > 0; end /= 2) {
      double secant = line.remainder.value(end) / end;
      if (secant <= MOST_OF_THE_DESCENT * descent) {
        return Math.min(end, majorant.root(descent - secant));
      }
    }
    return 0;
  }
}

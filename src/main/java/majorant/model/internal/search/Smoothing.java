package majorant.model.internal.search;

import java.util.List;
import majorant.formula.doubles.Tape;
import majorant.problem.Objective;
import majorant.problem.internal.Formulas;

/**
 * g with each norm ‖u‖ of its formulas replaced by √(‖u‖² + ε²). Newton's method jams at the kink
 * of a norm, and crawls near it. So ε starts at the norms' own size, and shrinks along with the
 * barrier weights, much as on the central path of a second-order cone.
 *
 * @param weight the sum of the derivatives of g by its norms, so that ε adds at most weight·ε to g
 */
record Smoothing(Objective g, double epsilon, double weight, Objective smoothed) {
  private static final double SHRINK = 0.1;

  /** At the end ε takes up this share of the gap. */
  private static final double SHARE = 0.2;

  /** Starts at x, with ε = 0 if g has no norm, or does not rise with each. */
  static Smoothing of(Objective g, double[] x) {
    List<Tape> tapes = Formulas.among(g);
    double weight = weight(tapes, x);
    double size = tapes.stream().mapToDouble(tape -> tape.at(x).ofNorms(r -> r)).sum();
    Smoothing first = with(g, weight > 0 ? size / weight : 0, weight);
    // A large ε may take x out of the domain.
    while (first.epsilon > 0 && !(first.excess(x) <= 2 * weight * first.epsilon)) {
      first = with(g, first.epsilon * SHRINK, weight);
    }
    return first;
  }

  private static double weight(List<Tape> tapes, double[] x) {
    return tapes.stream().mapToDouble(tape -> tape.at(x).ofNorms(r -> 1)).sum();
  }

  private static Smoothing with(Objective g, double epsilon, double weight) {
    if (!(epsilon > 0 && Double.isFinite(epsilon))) {
      return new Smoothing(g, 0, 0, g);
    }
    return new Smoothing(g, epsilon, weight, Formulas.mapped(g, tape -> tape.smoothed(epsilon)));
  }

  /** Returns what ε adds to g at x. */
  double excess(double[] x) {
    return epsilon == 0 ? 0 : smoothed.value(x) - g.value(x);
  }

  /** Returns the next smoothing, or this one if its ε is small enough for the gap. */
  Smoothing shrunk(double[] x, double gap) {
    double now = weight(Formulas.among(smoothed), x);
    double least = SHARE * gap / now;
    return epsilon > 2 * least ? with(g, Math.max(least, SHRINK * epsilon), now) : this;
  }
}

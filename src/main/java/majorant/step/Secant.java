package majorant.step;

import java.util.function.DoubleUnaryOperator;
import majorant.problem.Objective;

/**
 * The secant technique of §3.5, with a safeguard. On [0, t̄] the convex rem(t) lies below its
 * secant, so −(D − rem(t̄)/t̄)t + M(t) lies above θ₀ there, and its minimiser has a closed form.
 *
 * <p>The paper moves t̄ toward T, which steepens the secant until nothing descends. Here t̄ is
 * halved until the secant leaves at least a quarter of the descent D.
 *
 * <pre>  StepRule rule = line -&gt; Secant.step(line, new MyMajorant(line.r(), line.y()));</pre>
 */
public final class Secant {
  private static final double MOST_OF_THE_DESCENT = 0.75;

  private Secant() {}

  /**
   * Returns the step of a majorant, and tests that it descends.
   *
   * @throws NoStepException if it does not, saying whether {@code value} or {@code root} is at
   *     fault
   */
  public static double step(Line line, Majorant majorant) {
    double t = step(line, majorant::root);
    if (t == Double.POSITIVE_INFINITY || (t > 0 && line.value(t) < 0)) {
      return t;
    }
    if (!(t > 0)) {
      throw new NoStepException(
          "the majorant's root gives no positive step: for D = "
              + line.decrement()
              + " it is "
              + majorant.root(line.decrement()));
    }
    double bound = majorant.value(t);
    throw new NoStepException(
        "the step t = "
            + t
            + " raises the barrier function: "
            + (bound < line.barrier(t)
                ? "the majorant's value there is "
                    + bound
                    + ", below the "
                    + line.barrier(t)
                    + " that it must bound"
                : "the majorant's value there is high enough, so its root is not its minimiser"));
  }

  /**
   * Returns the step of a majorant that is known by its root alone, with no test.
   *
   * @param minimiser gives the minimiser of −Dt + M(t) for each D
   */
  public static double step(Line line, DoubleUnaryOperator minimiser) {
    return step(line, minimiser, line.decrement());
  }

  /** Takes another D for the line itself, as the paper's rule does. */
  static double step(Line line, DoubleUnaryOperator minimiser, double descent) {
    double root = Math.min(minimiser.applyAsDouble(descent), line.longestStep());
    if (line.degree == Objective.Degree.LINEAR) {
      return root;
    }
    for (double end = Math.min(1, root); end > 0; end /= 2) {
      double secant = line.remainder.value(end) / end;
      if (secant <= MOST_OF_THE_DESCENT * descent) {
        return Math.min(end, minimiser.applyAsDouble(descent - secant));
      }
    }
    return 0;
  }
}

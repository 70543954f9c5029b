package majorant.model.internal.path;

import majorant.internal.Vectors;
import majorant.problem.Objective;

/**
 * Adapts the steps to an arbitrary g. It may bend far more than its Hessian shows, as √(1 + x²)
 * does, and the variables are then held more firmly, as in a trust region. Or it may bend less, as
 * eˣ and x⁶ do, and the step is then stretched.
 */
public final class StepControl {
  /** A step below this share of the longest one has been cut short. */
  private static final double SHORTENED = 0.9;

  /** One that g's bending cuts to this share has overshot. */
  private static final double OVERSHOT = 0.2;

  /** The next step is then held to about the length of that one over this share. */
  private static final double HOLD = 0.3;

  /** After any other step the hold eases by this factor. */
  private static final double RELEASE = 30;

  private final Objective g;
  private final Linearisation system;

  /** The least weight with which each variable is held. */
  double restraint;

  /** About how much the last step lowered the Lagrangian of φ_r, if the rows were met. */
  double gain;

  /** Whether g cut the last step short by leaving its parabola. */
  boolean bent;

  /** Whether g's domain cut it short while the rows were not yet met. */
  boolean blocked;

  private boolean atEdge;
  private double descent = Double.POSITIVE_INFINITY;

  StepControl(Objective g, Linearisation system) {
    this.g = g;
    this.system = system;
  }

  /** Returns at what rate the Lagrangian fell along the last direction. */
  public double descent() {
    return descent;
  }

  /** Returns whether the edge of g's domain cut the last step short. */
  public boolean isAtEdge() {
    return atEdge;
  }

  /**
   * Returns the step to take along d for the one that the rule gave, or 0.
   *
   * @param negligible a gain that is not worth a longer step
   */
  double step(PrimalDualPoint d, Side side, double ruled, double negligible) {
    boolean feasible = system.isFeasible(side.descent());
    double t = ruled == 1 && feasible && side.descent() > negligible ? side.stretched() : ruled;
    // The line knows the domain only up to the rounding of x.
    while (t > 0 && !Double.isFinite(g.value(Vectors.along(system.point().x(), t, d.x())))) {
      t /= 2;
    }
    double share = ruled / side.longest();
    descent = side.descent();
    gain = feasible ? descent * t / 2 : 0;
    bent = t < SHORTENED && side.isBent(side.longest());
    atEdge = share < SHORTENED && side.meetsEdge();
    // Holding the variables cannot shorten a step that the rows ask for.
    blocked = atEdge && !feasible;
    restraint =
        share < OVERSHOT && bent && !blocked
            ? Math.max(2 * restraint, HOLD * descent / ruled / system.squaredLength(d.x()))
            : restraint / RELEASE;
    return t;
  }

  /**
   * Holds the variables more firmly, after d did not descend. A g that is convex only where the
   * rows hold may curve downward on the way there.
   */
  void tighten(PrimalDualPoint d) {
    double downward =
        -g.remainder(system.point().x(), d.x()).curvature() / system.squaredLength(d.x());
    restraint =
        Math.max(Math.max(10 * restraint, 1e-3 * system.pull()), downward > 0 ? 2 * downward : 0);
    gain = 0;
  }
}

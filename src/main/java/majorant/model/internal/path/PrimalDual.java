package majorant.model.internal.path;

import majorant.internal.Vectors;
import majorant.model.internal.prepare.ReducedModel;
import majorant.problem.Linear;
import majorant.problem.Objective;
import majorant.problem.Remainder;
import majorant.step.Rule;
import majorant.step.StepRule;

/**
 * The barrier method for a model with equations and no feasible start.
 *
 * <p>Each step chooses a vector r of weights, one for each bound, and follows the direction of a
 * {@link Linearisation}. With the new multipliers held, the Lagrangian of φ_r falls along it at the
 * rate D = dᵀ∇²g d + Σsᵢvᵢyᵢ², feasible or not. A step rule needs only that rate, which for the
 * paper's own direction is λ². So it applies here, and likewise to the dual barrier along the
 * change in v.
 */
public final class PrimalDual {
  private static final Remainder STRAIGHT = Linear.of(0).remainder(new double[1], new double[1]);

  /** Products sᵢvᵢ within this factor of their target count as centred. */
  private static final double SPREAD = 10;

  private static final int RECENTRINGS = 2;

  /** A predictor that stops short of this tells little about the second-order term. */
  private static final double SHORT = 0.1;

  private static final double LONG = 0.9;

  /** A residual this small is rounding, so its fall is no progress. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The weights add up to at least this share of what the last step gained. */
  private static final double BEHIND = 1e-3;

  private final Objective g;
  private final boolean arbitrary;
  private final StepRule rule;
  private final PathStrategy strategy;
  private final Linearisation system;
  private final StepControl control;
  private final double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private int idle;
  private double lastStep = 1;

  /** A gain below this does not matter to the gap that is wanted. */
  private double negligible;

  public PrimalDual(ReducedModel model, StepRule rule, PathStrategy strategy) {
    this.g = model.equations().g();
    this.arbitrary = model.isArbitrary();
    this.rule = rule;
    this.strategy = strategy;
    this.system = new Linearisation(model, strategy);
    this.control = new StepControl(g, system);
  }

  public PrimalDualPoint point() {
    return system.point();
  }

  /** Returns Σsᵢvᵢ, which is the gap once both residuals vanish. */
  public double complementarity() {
    return Vectors.dot(point().s(), point().v());
  }

  /** Returns what the last step showed of an arbitrary g. */
  public StepControl control() {
    return control;
  }

  /** Goes on from the same point, after the objective has changed. */
  public void refresh() {
    system.moveTo(point());
    idle = 0;
  }

  /** Returns whether neither the gap nor a residual has fallen by a fifth for a long time. */
  public boolean isStuck() {
    return idle >= strategy.patience();
  }

  /**
   * Takes one step, toward weights that add up to no less than {@code leastSum}.
   *
   * @throws ArithmeticException if rounding leaves no step
   */
  public void step(double leastSum) {
    int count = point().s().length;
    double mean = count == 0 ? leastSum : complementarity() / count;
    PrimalDualPoint predictor = system.predictor(mean, control.restraint);
    // Weights far below what an arbitrary g still gains would only pin x to the wrong bounds.
    double floor = Math.max(leastSum, BEHIND * control.gain);
    negligible = leastSum;
    double target = Math.max(shrink(predictor) * mean, Math.min(mean, floor / count));
    if (complementarity() < 1e3 * leastSum) {
      system.takeCare();
    }
    if (count == 0 || isBending() || !takesAnyWeights() || !stepCorrected(predictor, target)) {
      double[] r = Vectors.filled(count, target);
      PrimalDualPoint d = system.direction(r);
      if (!advance(d, r, target)) {
        if (!arbitrary) {
          throw new ArithmeticException("rounding leaves no direction of descent");
        }
        control.tighten(d);
      }
    }
    noteProgress();
    idle = control.gain > 100 * leastSum ? 0 : idle;
  }

  /** The predictor cannot see how a general g bends, but a short last step shows that it does. */
  private boolean isBending() {
    return g.degree() == Objective.Degree.GENERAL
        && lastStep < LONG
        && (control.bent || !arbitrary);
  }

  /** The paper's bound needs uniform weights, and those that rest on min r need nearly so. */
  private boolean takesAnyWeights() {
    return rule != Rule.PAPER && rule != Rule.WEIGHTED && rule != Rule.ONE_LOG;
  }

  /** The further the predictor gets, the more the weights shrink (Mehrotra). */
  private double shrink(PrimalDualPoint predictor) {
    double[] reached = point().products(primalReach(predictor), dualReach(predictor), predictor);
    double ratio = Vectors.sum(reached) / complementarity();
    double shrink = ratio < 1 ? Math.max(strategy.leastShrink(), ratio * ratio * ratio) : 1;
    // Large weights press x against an edge of the domain that has no barrier of its own.
    if (control.blocked) {
      return Math.min(shrink, SHORT);
    }
    return isBending() ? Math.max(shrink, 1 - lastStep) : shrink;
  }

  /**
   * Gives each bound its own weight: less the predictor's second-order term (Mehrotra), and then
   * moved where a longer step would leave the product far from the target (J. Gondzio, Comput.
   * Optim. Appl. 6, 1996).
   */
  private boolean stepCorrected(PrimalDualPoint predictor, double target) {
    double reach = Math.min(primalReach(predictor), dualReach(predictor));
    double[] r = secondOrder(predictor, reach < SHORT ? reach : 1, target);
    PrimalDualPoint d = system.direction(r);
    for (int k = 0; k < RECENTRINGS; k++) {
      double primal = primalReach(d);
      double dual = dualReach(d);
      if (Math.min(primal, dual) > LONG) {
        break;
      }
      double[] moved = recentred(r, point().products(longer(primal), longer(dual), d), target);
      PrimalDualPoint other = system.direction(moved);
      if (!(primalReach(other) * dualReach(other) > 1.01 * primal * dual)) {
        break;
      }
      r = moved;
      d = other;
    }
    return advance(d, r, target);
  }

  private static double longer(double t) {
    return Math.min(1, 1.3 * t + 0.2);
  }

  private static double[] secondOrder(PrimalDualPoint predictor, double share, double target) {
    return Vectors.addTo(
        Vectors.filled(predictor.s().length, target), -share, predictor.products());
  }

  private static double[] recentred(double[] r, double[] products, double target) {
    double[] moved = r.clone();
    for (int k = 0; k < moved.length; k++) {
      double product = products[k];
      if (product < target / SPREAD) {
        moved[k] += target / SPREAD - product;
      } else if (product > target * SPREAD) {
        moved[k] -= Math.min(product - target * SPREAD, target * SPREAD);
      }
    }
    return moved;
  }

  /** Moves along d, unless it does not descend. */
  private boolean advance(PrimalDualPoint d, double[] r, double target) {
    PrimalDualPoint from = point();
    Remainder rem = g.remainder(from.x(), d.x());
    double surplus = arbitrary ? system.surplus(d, rem.curvature()) : 0;
    Side primalSide = side(from.s(), d.s(), r, target, rem, g.degree(), surplus);
    double primal = primalSide.step(rule);
    double dual = side(from.v(), d.v(), r, target, STRAIGHT, Objective.Degree.LINEAR, 0).step(rule);
    if (!(primal > 0 && dual > 0)) {
      return false;
    }
    if (arbitrary) {
      return moveApart(d, control.step(d, primalSide, primal, negligible), dual);
    }
    // Where g is curved, unequal steps would add to the dual residual.
    double both = Math.min(primal, dual);
    lastStep = both;
    system.moveTo(system.isCurved() ? from.plus(both, both, d) : from.plus(primal, dual, d));
    return true;
  }

  /**
   * The multipliers may lag behind x, but they explode if they run ahead of an x that is blocked.
   */
  private boolean moveApart(PrimalDualPoint d, double primal, double dual) {
    if (primal == 0) {
      return false;
    }
    lastStep = Math.min(1, primal);
    PrimalDualPoint next = point().plus(primal, Math.min(dual, primal), d);
    double[] u = Vectors.along(point().u(), lastStep, d.u());
    system.moveTo(new PrimalDualPoint(next.x(), next.s(), u, next.v()));
    return true;
  }

  /**
   * A corrected r may be negative in places; the barrier keeps a positive weight there, and D
   * allows for the difference.
   */
  private Side side(
      double[] at,
      double[] d,
      double[] r,
      double target,
      Remainder rem,
      Objective.Degree degree,
      double surplus) {
    double[] y = Vectors.over(d, at);
    double[] weights = Vectors.max(Vectors.filled(r.length, target / SPREAD), r);
    double[] raised = Vectors.along(weights, -1, r);
    double descent =
        rem.curvature()
            + Vectors.dot(Vectors.addTo(raised, 1, Vectors.times(point().products(), y)), y);
    return new Side(descent + surplus, rem, degree, weights, y);
  }

  private double primalReach(PrimalDualPoint d) {
    return reach(point().s(), d.s());
  }

  private double dualReach(PrimalDualPoint d) {
    return reach(point().v(), d.v());
  }

  /** Returns the longest t ≤ 1 that keeps at + td ≥ 0. */
  private static double reach(double[] at, double[] d) {
    // Vectors.min of the quotients, without an array for them; see Vectors.addTo.
    double least = 0;
    for (int k = 0; k < d.length; k++) {
      double y = d[k] / at[k];
      least = y >= least ? least : Math.min(least, y);
    }
    return least < -1 ? -1 / least : 1;
  }

  private void noteProgress() {
    double[] now = {complementarity(), system.primalResidual(), system.dualResidual()};
    idle++;
    for (int k = 0; k < now.length; k++) {
      if (now[k] < 0.8 * least[k] && (k == 0 || least[k] > NEGLIGIBLE)) {
        least[k] = now[k];
        idle = 0;
      }
    }
  }
}

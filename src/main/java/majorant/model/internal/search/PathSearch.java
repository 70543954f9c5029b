package majorant.model.internal.search;

import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.path.PrimalDual;
import majorant.model.internal.path.PrimalDualPoint;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.ReducedModel;

/** Runs of {@link PrimalDual} on one model, which end as soon as they show what is sought. */
public abstract class PathSearch {
  /** The most steps of one run. */
  private static final int STEPS = 400;

  /** One step takes the weights no lower than this share of the gap that is wanted or left. */
  private static final double WELL_INSIDE = 1e-2;

  /** If a gap this far below the one wanted has brought no proof, a smaller one will not. */
  private static final double FAR_INSIDE = 1e-20;

  /** Each time that the iterates have grown by this factor, they may be running away. */
  private static final double FAR = 1e4;

  /** A Newton step that promises less than this share of the gap has nothing to gain. */
  private static final double SETTLED = 1e-4;

  private static final String AT_EDGE =
      "the steps are cut short where the objective stops being finite (bounds or rows could say where)";

  private final String stage;
  private final ReducedModel reduction;
  private final double unit;
  private final Budget budget;
  private Smoothing smoothing;

  /** What the smoothing adds to g at the last iterate. */
  private double excess;

  private boolean settled;

  private String obstacle = "no progress is made";

  PathSearch(String stage, CertificateChecker checker, Budget budget) {
    this.stage = stage;
    this.reduction =
        new ReducedModel(checker.model, checker.scaling, checker.rows, checker.columns);
    this.unit = checker.scaling.objective();
    this.budget = budget;
    this.smoothing = new Smoothing(checker.model.g(), 0, 0, checker.model.g());
  }

  /** Returns the gap at which to aim where g has this value. */
  abstract double wantedGap(double value);

  /** Returns whether an iterate with this much of a gap left is worth a look. */
  boolean isPromising(double gap, double wantedGap) {
    return true;
  }

  /** Looks at an iterate in the model's own terms, and returns whether the search is over. */
  abstract boolean inspect(double[] x, double[] u);

  /** Looks at an iterate that has run far out, and returns whether the search is over. */
  boolean endsFarOut(double[] x) {
    return false;
  }

  /** Returns why the last run was given up. */
  public final String obstacle() {
    return obstacle;
  }

  /** Makes one run, and returns whether {@link #inspect} ended it. */
  public final boolean run(PathStrategy strategy) {
    if (budget.isSpent()) {
      return false;
    }
    ModelArrays model = reduction.equations();
    PrimalDualPoint last = null;
    try {
      PrimalDual method = new PrimalDual(reduction, budget.settings.rule(), strategy);
      last = method.point();
      follow(method, true);
      double far = FAR * Math.max(1, Vectors.maxAbs(last.x()));
      for (int k = 0; k < STEPS && !method.isStuck() && !budget.isSpent(); k++) {
        double gap = method.complementarity() * unit;
        double wanted = wantedGap(model.g().value(last.x()) * unit);
        if (reduction.isArbitrary() && Vectors.maxAbs(last.x()) > far) {
          far = FAR * Vectors.maxAbs(last.x());
          if (endsFarOut(reduction.x(last.x()))) {
            return true;
          }
        }
        if (isPromising(gap, wanted) && inspect(last)) {
          return true;
        }
        if (0 < gap && gap < FAR_INSIDE * wanted) {
          break;
        }
        double least = Math.max(gap > 0 ? Math.min(gap, wanted) : wanted, excess);
        method.step(WELL_INSIDE * least / unit);
        last = method.point();
        follow(method, false);
        budget.count(stage, method.complementarity() * unit);
      }
      obstacle = method.control().isAtEdge() ? AT_EDGE : "no progress is made";
    } catch (ArithmeticException | TimeLimit.ReachedException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    return last != null && inspect(last);
  }

  /** Sets the smoothing at a run's start, and shrinks it once Newton's method has caught up. */
  private void follow(PrimalDual method, boolean first) {
    Smoothing old = smoothing;
    if (!reduction.isArbitrary() || (!first && old.epsilon() == 0)) {
      return;
    }
    double[] x = reduction.x(method.point().x());
    double wanted = wantedGap(old.g().value(x));
    if (first) {
      smoothing = Smoothing.of(old.g(), x);
    } else if (method.control().descent() * unit <= Math.max(excess, WELL_INSIDE * wanted)) {
      smoothing = old.shrunk(x, wanted);
    }
    settled =
        !first
            && smoothing.epsilon() == old.epsilon()
            && method.control().descent() * unit <= SETTLED * wanted;
    excess = smoothing.excess(x);
    if (smoothing.epsilon() != old.epsilon()) {
      reduction.replace(smoothing.smoothed());
      method.refresh();
    }
  }

  /** Returns whether the last Newton step on the smoothed g had nothing to gain. */
  final boolean isSettled() {
    return settled;
  }

  /** Returns the smoothing of g that the run follows. */
  final Smoothing smoothing() {
    return smoothing;
  }

  private boolean inspect(PrimalDualPoint point) {
    double[] x = reduction.x(point.x());
    return inspect(x, reduction.multipliers(x, point.u()));
  }
}

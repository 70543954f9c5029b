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

  private final String stage;
  private final ReducedModel reduction;
  private final double unit;
  private final Budget budget;
  private String obstacle = "no progress is made";

  PathSearch(String stage, CertificateChecker checker, Budget budget) {
    this.stage = stage;
    this.reduction =
        new ReducedModel(checker.model, checker.scaling, checker.rows, checker.columns);
    this.unit = checker.scaling.objective();
    this.budget = budget;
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
        method.step(WELL_INSIDE * (gap > 0 ? Math.min(gap, wanted) : wanted) / unit);
        last = method.point();
        budget.count(stage, method.complementarity() * unit);
      }
      obstacle = "no progress is made";
    } catch (ArithmeticException | TimeLimit.ReachedException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    return last != null && inspect(last);
  }

  private boolean inspect(PrimalDualPoint point) {
    double[] x = reduction.x(point.x());
    return inspect(x, reduction.multipliers(x, point.u()));
  }
}

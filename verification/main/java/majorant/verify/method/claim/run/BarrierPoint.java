package majorant.verify.method.claim.run;

import java.util.Random;
import majorant.problem.Problem;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.generate.planted.Recipe;

/** A problem that meets A1 to A4, with weights r and a strictly feasible x other than x(r). */
public sealed interface BarrierPoint permits BarrierPoint.PlantedBarrierPoint, HandProblem {

  /** The point itself, which may be costly to build. */
  record Site(Problem problem, double[] x, double[] r) {}

  Site site();

  /** Returns how far into a function's domain t lies, between 0 and 1. */
  double share();

  /** Returns the source of any further choices, the same at each call. */
  Random dice();

  /** A point of any objective and size. */
  record PlantedBarrierPoint(Recipe recipe, double share) implements BarrierPoint {
    @Override
    public Site site() {
      PlantedPoint point = PlantedPoint.of(recipe);
      return new Site(point.problem(), point.x(), point.r());
    }

    @Override
    public Random dice() {
      return new Random(recipe.seed());
    }
  }
}

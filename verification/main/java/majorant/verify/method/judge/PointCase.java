package majorant.verify.method.judge;

import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.PlantedPoint;

/** A case at a strictly feasible point x of a problem, with weights r. */
public abstract class PointCase extends Case {
  final PlantedPoint point;

  PointCase(Request request, PlantedPoint point, Tier tier) {
    super(request, tier);
    this.point = point;
  }

  static Request request(Operation operation, PlantedPoint point) {
    return Request.at(operation, point.problem(), point.x(), point.r());
  }

  public final PlantedPoint point() {
    return point;
  }

  public final Problem problem() {
    return point.problem();
  }

  public final double[] x() {
    return point.x();
  }

  public final double[] r() {
    return point.r();
  }

  /** Returns the oracle's Newton direction, rounded. */
  public final double[] d() {
    return point.d();
  }
}

package majorant.verify.method.judge;

import java.util.List;
import java.util.Random;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Series;

/**
 * {@code theta}. Each function is G = (g(x + td) − g(x))/ρ less logarithms. G may err by τ of its
 * terms and by ρ's relative error. Each ln(1 + u) ranges as u does under a change of τ in y, which
 * reaches ∞ where the end of the domain is that close.
 */
public final class ThetaCase extends PointCase {
  private final Real t;

  ThetaCase(PlantedPoint point, double step, Tier tier) {
    super(request(Operation.THETA, point).with("d", point.d()).with("t", step), point, tier);
    this.t = Real.of(step);
    Ray ray = point.ray();
    int n = point.x().length;
    double tau = Tolerance.of(tier, n);
    double[] r = point.r();
    Real[] ty = Reals.of(n, i -> ray.y()[i].times(t));
    double[] u = Reals.toDoubles(ty);
    double rho = ray.rho().toDouble();
    double far = 1 + Math.sqrt(n - 1);
    double rhoError = tau * far * Vectors.maxAbs(r) / rho;
    Real change = ray.change(t).over(ray.rho());
    // A plain implementation subtracts two values of g, and takes ln(1 + u) as written.
    double plain = tier == Tier.ORDINARY ? Tolerance.rounding(n) : 0;
    double slack =
        changeError(step, tau, plain) / rho + rhoError * Math.abs(change.toDouble()) + plain * n;

    Ray.ExactThetas exact = ray.thetas(t);
    double[] errors = Vectors.of(n, i -> logError(u[i], tau));
    double weighted =
        Vectors.sum(
            n, i -> r[i] / rho * (errors[i] + plain + rhoError * Math.abs(Math.log1p(u[i]))));
    accept("theta", AcceptedRange.around(exact.theta(), slack + weighted));
    accept("theta1", AcceptedRange.around(exact.theta1(), slack + Vectors.sum(errors)));

    Series series = Series.of(ty);
    Real norm = Reals.dot(ty, ty).sqrt();
    Real shift = norm.times(tau / Math.sqrt(n));
    Real low = change.minus(twoLogs(series, shift, n)).minus(slack);
    Real high = change.minus(twoLogs(series, shift.negate(), n)).plus(slack);
    accept("theta2", AcceptedRange.between(exact.theta2(), low, high));
    Real linear = change.minus(norm).minus(Reals.sum(ty));
    double linearSlack = slack + tau * far * norm.toDouble();
    low = linear.minus(norm.times(tau - 1).log1p()).minus(linearSlack);
    high = linear.minus(norm.times(-tau - 1).log1p()).plus(linearSlack);
    accept("theta3", AcceptedRange.between(exact.theta3(), low, high));
  }

  /** Picks t on either side of each function's limit, and on the hard tier very close to an end. */
  static ThetaCase of(PlantedPoint point, long seed, Tier tier) {
    Random random = new Random(seed);
    Real[] y = point.ray().y();
    double third = 1 / Reals.dot(y, y).sqrt().toDouble();
    double own = Math.min(point.ray().limit().toDouble(), 4 * third);
    double second = Math.min(Series.of(y).limit().toDouble(), own);
    double share = random.nextDouble(0.1, 0.9);
    double tiny = Math.pow(10, random.nextDouble(-14, -4));
    boolean hard = tier == Tier.HARD;
    double t =
        switch (random.nextInt(12)) {
          case 0 -> random.nextInt(3) == 0 ? 0 : 0.01 * third;
          case 1, 2, 3 -> hard ? tiny * third : share * third;
          case 4 -> 0.98 * third;
          case 5, 6 -> third + share * (second - third);
          case 7, 8 -> second + share * (own - second);
          case 9 -> Math.min(1, share * own);
          case 10 -> hard ? (1 - Math.sqrt(tiny)) * own : 0.98 * own;
          default -> share * own;
        };
    double inside = Math.min(t, (hard ? 1 - 1e-7 : 0.98) * own);
    return new ThetaCase(point, hard ? inside : ShortDecimals.round(inside, 3), tier);
  }

  /**
   * Returns requests at t = 1 whose y has β = −1, or ‖y‖ = 1, in dyadic numbers: there doubles take
   * the logarithm of exactly 0. With x = r = e on Σx = n, the costs e − y make y the direction.
   */
  static List<Request> atTheEnds() {
    return List.of(atTheEnd(0.75, 0.25, 0, -0.25, -0.75), atTheEnd(0.5, 0.5, -0.5, -0.5));
  }

  private static Request atTheEnd(double... y) {
    double[] e = Vectors.filled(y.length, 1);
    Problem problem =
        Problem.of(Linear.of(Vectors.along(e, -1, y)), Matrix.of(e), new double[] {y.length}, e);
    return Request.at(Operation.THETA, problem, e, e).with("d", y).with("t", 1.0);
  }

  private double changeError(double step, double tau, double plain) {
    Objective g = point.problem().objective();
    double[] d = point.d();
    ObjectiveScales from = point.newton().scales();
    ObjectiveScales to = ObjectiveScales.of(g, Vectors.along(point.x(), step, d));
    double length = Math.min(1, step * Reals.maxAbs(point.ray().y()).toDouble());
    return tau * step * (from.slopeScale(d, step) + to.slopeScale(d, 0))
        + (Tolerance.rounding(d.length) * length + plain) * (from.valueScale() + to.valueScale());
  }

  private static double logError(double u, double tau) {
    double shift = tau * Math.abs(u);
    return 1 + u > shift
        ? shift / (1 + u - shift) + tau * Math.abs(Math.log1p(u))
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns (n−1) ln(1 + tα) + ln(1 + tβ) with the mean and σ of ty each moved by {@code shift}.
   */
  private static Real twoLogs(Series series, Real shift, int n) {
    Real many = series.maxLower().plus(shift.times(2)).log1p().times(n - 1);
    return many.plus(series.minLower().plus(shift.times(1 + Math.sqrt(n - 1))).log1p());
  }

  /** Returns the weighted majorant over ρ, which lies above θ for every r. */
  public double weightedBound() {
    Ray ray = point.ray();
    return ray.bound(Radau.weighted(Reals.of(point.r()), ray.y()), t).over(ray.rho()).toDouble();
  }

  public double t() {
    return t.toDouble();
  }
}

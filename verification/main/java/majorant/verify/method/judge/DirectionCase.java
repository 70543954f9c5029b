package majorant.verify.method.judge;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.oracle.Ray;

/**
 * {@code direction}. Each dᵢ may err by τ times its sensitivity to the terms of the system, and by
 * τ‖y‖∞xᵢ besides, since elimination spreads its error over all of y.
 */
public final class DirectionCase extends PointCase {
  private final double tau;

  public DirectionCase(PlantedPoint point, Tier tier) {
    super(request(Operation.DIRECTION, point), point, tier);
    double[] x = point.x();
    this.tau = Tolerance.of(tier, x.length);
    Real[] d = point.newton().direction();
    double[] sensitivity = point.newton().sensitivity();
    double longest = Reals.maxAbs(point.ray().y()).toDouble();
    IntFunction<AcceptedRange> range =
        i -> AcceptedRange.around(d[i], tau * (sensitivity[i] + longest * x[i]));
    accept("d", IntStream.range(0, x.length).mapToObj(range).toList());
  }

  /** Returns how well {@code d} keeps Bd = 0. */
  public Feasibility feasibility(double[] d) {
    return Feasibility.ofDirection(point.problem().b(), point.x(), d, tau);
  }

  /** Returns the barrier function along {@code d}, in the oracle's arithmetic. */
  public Ray along(double[] d) {
    return Ray.of(point.problem().objective(), point.x(), point.r(), d);
  }

  /**
   * Returns the accepted values of θ₀′(0) + θ₀″(0), around 0. It equals dᵀe − μᵀBd, where e is the
   * residual of the system's first block, and each residual may be τ of its terms.
   */
  public AcceptedRange aroundZero() {
    double[] x = point.x();
    double[] r = point.r();
    double[] exact = point.d();
    double longest = Reals.maxAbs(point.ray().y()).toDouble();
    double[] error = ranges("d").stream().mapToDouble(e -> e.high() - e.value()).toArray();
    double[] d = Vectors.of(x.length, i -> Math.abs(exact[i]) + error[i]);
    double[] mu = Reals.toDoubles(point.newton().multipliers());
    double[] dualTerms = point.problem().b().abs().transposeTimes(Vectors.abs(mu));
    double barrier = Vectors.sum(x.length, i -> r[i] * d[i] / x[i] * (1 + d[i] / x[i]));
    double terms = point.newton().scales().slopeScale(d, 1) + barrier + Vectors.dot(dualTerms, x);
    double slack = tau * (1 + longest) * terms;
    return new AcceptedRange(0, -slack, slack);
  }

  /** Returns a step that at most halves any xᵢ, and keeps a quarter of the tangent's descent. */
  public double safeStep() {
    Ray exact = point.ray();
    double t = 0.5 / Math.max(1, Reals.maxAbs(exact.y()).toDouble());
    while (exact.slope().times(t / 4).isBelow(exact.theta0(Real.of(t)))) {
      t /= 2;
    }
    return t;
  }

  /** Returns the case at the next iterate, if it is still a fair one. */
  public Optional<DirectionCase> at(double[] next) {
    return point.movedTo(next, tier() == Tier.HARD).map(moved -> new DirectionCase(moved, tier()));
  }
}

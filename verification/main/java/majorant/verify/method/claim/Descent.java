package majorant.verify.method.claim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Comparer;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.Newton;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The symbols of §3 along the exact Newton direction at one point, each as the paper prints it. */
final class Descent {
  /** Where a domain has no end, t is drawn from below this. */
  private static final double HORIZON = 10;

  final Problem problem;
  final int n;
  final Real[] x;
  final Real[] r;
  final Newton newton;
  final Real[] d;
  final Ray ray;
  final Real[] y;
  final Real rho;
  final Real mean;
  final Real alpha;
  final Real beta;
  final Real norm;

  private final Comparer comparer;
  private final double share;

  Descent(Comparer comparer, BarrierPoint point) {
    this(comparer, point.site(), point.share(), UnaryOperator.identity());
  }

  /** Takes the point with its weights changed. */
  Descent(Comparer comparer, BarrierPoint.Site site, double share, UnaryOperator<Real[]> reweigh) {
    this.comparer = comparer;
    this.share = share;
    this.problem = site.problem();
    this.n = problem.n();
    comparer.given(problem);
    this.x = comparer.given("x", site.x());
    this.r = reweigh.apply(comparer.reals(site.r()));
    comparer.given("r", Reals.toDoubles(r));
    this.newton = Newton.at(problem, x, r);
    this.d = newton.direction();
    comparer.given("d", Reals.toDoubles(d));
    this.ray = Ray.of(problem.objective(), x, r, d);
    this.y = ray.y();
    this.rho = ray.rho();
    Series series = Series.of(y);
    this.mean = series.mean();
    this.alpha = series.maxLower();
    this.beta = series.minLower();
    this.norm = Reals.dot(y, y).sqrt();
  }

  /** Returns T, the end of θ₂'s domain. */
  Real limit() {
    return Roots.limit(beta);
  }

  /** Returns T₃, the end of θ₃'s domain. */
  Real limit3() {
    return Real.ONE.over(norm);
  }

  /** Chooses a short decimal in ]0, end[, and notes it as the input {@code name}. */
  Real choose(String name, Real end) {
    BigDecimal exact = BigDecimal.valueOf(share * Math.min(end.toDouble(), HORIZON));
    int digits = BigDecimal.valueOf(share).precision();
    return comparer.given(
        name, exact.round(new MathContext(digits, RoundingMode.DOWN)).doubleValue());
  }

  /** Returns the η of §3.5 for the secant through t̄. */
  Real eta(Real tBar) {
    return ray.change(tBar).over(rho.times(n).times(tBar));
  }

  Real omega(Real eta, Real t) {
    Real linear = eta.times(n).times(t);
    return linear.minus(t.times(alpha).log1p().times(n - 1)).minus(t.times(beta).log1p());
  }

  Real omega2(Real eta, Real t) {
    return eta.minus(mean).times(n).minus(norm).times(t).minus(t.times(norm).negate().log1p());
  }

  /** The first and second derivatives of a function at one t. */
  record Derivatives(Real slope, Real curvature) {
    Derivatives plus(Derivatives other) {
      return new Derivatives(slope.plus(other.slope), curvature.plus(other.curvature));
    }

    static Derivatives ofLine(Real slope) {
      return new Derivatives(slope, Real.ZERO);
    }

    /** Returns those of −weight·ln(1 + tu). */
    static Derivatives ofLog(Real weight, Real u, Real t) {
      Real ratio = u.over(t.times(u).plus(1));
      return new Derivatives(weight.times(ratio).negate(), weight.times(ratio.squared()));
    }
  }

  /** Returns the derivatives of g(x + td)/ρ. */
  Derivatives objective(Real t) {
    Expansion g = Expansion.of(problem.objective(), Reals.along(x, t, d));
    return new Derivatives(
        Reals.dot(g.gradient(), d).over(rho), Reals.dot(d, g.hessianTimes(d)).over(rho));
  }

  Derivatives theta(Real t) {
    return withLogs(Reals.of(n, i -> r[i].over(rho)), t);
  }

  Derivatives theta1(Real t) {
    return withLogs(Reals.of(n, i -> Real.ONE), t);
  }

  private Derivatives withLogs(Real[] weights, Real t) {
    Derivatives sum = objective(t);
    for (int i = 0; i < n; i++) {
      sum = sum.plus(Derivatives.ofLog(weights[i], y[i], t));
    }
    return sum;
  }

  Derivatives theta2(Real t) {
    return objective(t).plus(twoLogarithms(t));
  }

  Derivatives theta3(Real t) {
    return objective(t).plus(oneLogarithm(t));
  }

  /** Returns the derivatives of the part that θ₂ and ω share. */
  Derivatives twoLogarithms(Real t) {
    return Derivatives.ofLog(Real.of(n - 1), alpha, t).plus(Derivatives.ofLog(Real.ONE, beta, t));
  }

  /** Returns the derivatives of the part that θ₃ and ω₂ share. */
  Derivatives oneLogarithm(Real t) {
    return Derivatives.ofLine(norm.plus(mean.times(n)).negate())
        .plus(Derivatives.ofLog(Real.ONE, norm.negate(), t));
  }

  /** Returns the minimiser on [0, end[ of a convex function with this slope, to twelve digits. */
  double minimiser(UnaryOperator<Real> slope, Real end) {
    UnivariateFunction f = t -> slope.apply(comparer.real(t)).toDouble();
    if (f.value(0) >= 0) {
      return 0;
    }
    double last = Math.min(end.toDouble(), 1e100) * (1 - 1e-13);
    double high = Math.min(1, last);
    while (f.value(high) < 0) {
      if (high == last) {
        return last;
      }
      high = Math.min(2 * high, last);
    }
    return new BrentSolver(1e-13, Double.MIN_NORMAL, 0).solve(Integer.MAX_VALUE, f, 0, high);
  }
}

package majorant.verify.method.oracle;

import majorant.problem.Objective;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import org.jspecify.annotations.Nullable;

/**
 * The barrier function and the paper's majorants along x + td, each from its definition. d need not
 * be a Newton direction. Values are ∞ outside their domains.
 */
public final class Ray {
  /** Digits that may cancel in g(x + td) − g(x) before the precision is raised. */
  private static final int SPARE_DIGITS = 15;

  private final Objective objective;
  private final Real[] x;
  private final Real[] r;
  private final Real[] d;
  private final Real[] y;
  private final Expansion start;
  private @Nullable Real curvature;

  private Ray(Objective objective, Expansion start, Real[] x, Real[] r, Real[] d) {
    this.objective = objective;
    this.x = x;
    this.r = r;
    this.d = d;
    this.y = Reals.of(x.length, i -> d[i].over(x[i]));
    this.start = start;
  }

  public static Ray of(Objective g, Real[] x, Real[] r, Real[] d) {
    return new Ray(g, Expansion.of(g, x), x, r, d);
  }

  /** Takes g's expansion at x, where that is at hand. */
  public static Ray of(Objective g, Expansion start, double[] x, double[] r, double[] d) {
    return new Ray(g, start, Reals.of(x), Reals.of(r), Reals.of(d));
  }

  public static Ray of(Objective g, double[] x, double[] r, double[] d) {
    return of(g, Reals.of(x), Reals.of(r), Reals.of(d));
  }

  /** Returns y = X⁻¹d. */
  public Real[] y() {
    return y.clone();
  }

  /** Returns ρ = r̄ − σ_r√(n−1). */
  public Real rho() {
    return Series.of(r).minLower();
  }

  /** Returns where θ's domain ends. */
  public Real limit() {
    return Roots.limit(Reals.min(y));
  }

  /** Returns whether x + td &gt; 0, decided exactly. */
  public boolean isInside(Real t) {
    return Reals.min(Reals.along(x, t.exactly(), d)).signum() > 0;
  }

  /** Returns ∇g(x)ᵀd. */
  public Real objectiveSlope() {
    return Reals.dot(start.gradient(), d);
  }

  /** Returns θ₀′(0). */
  public Real slope() {
    return objectiveSlope().minus(Reals.dot(r, y));
  }

  /** Returns θ₀″(0), which is λ² for a Newton direction. */
  public Real curvature() {
    if (curvature == null) {
      curvature =
          Reals.dot(d, start.hessianTimes(d))
              .plus(Reals.sum(y.length, i -> r[i].times(y[i].squared())));
    }
    return curvature;
  }

  /** Returns g(x + td) − g(x), with more digits where the step is too short to show in x. */
  public Real change(Real t) {
    Real length = Reals.maxAbs(y).times(t).abs();
    if (length.signum() == 0) {
      return Real.ZERO;
    }
    long lost = -2 * (length.decade() + 1);
    if (lost <= SPARE_DIGITS) {
      return Expansion.of(objective, Reals.along(x, t, d)).value().minus(start.value());
    }
    int digits = x[0].digits() + (int) lost;
    Real[] from = Reals.of(x.length, i -> x[i].withDigits(digits));
    Real[] to = Reals.along(from, t.withDigits(digits), d);
    Real reached = Expansion.of(objective, to).value();
    return reached.minus(Expansion.of(objective, from).value()).withDigits(x[0].digits());
  }

  /** Returns −Σ rᵢ ln(1 + tyᵢ). */
  public Real barrierChange(Real t) {
    return isInside(t) ? Reals.dot(r, logs(t)).negate() : Real.INFINITY;
  }

  /** Returns ln(1 + tyᵢ) for each i. */
  public Real[] logs(Real t) {
    return Reals.of(y.length, i -> t.times(y[i]).log1p());
  }

  /** Returns θ₀(t) = φ_r(x + td) − φ_r(x). */
  public Real theta0(Real t) {
    return isInside(t) ? change(t).plus(barrierChange(t)) : Real.INFINITY;
  }

  /** The paper's four functions at one t (§3.2, §3.3, §3.7). */
  public record ExactThetas(Real theta, Real theta1, Real theta2, Real theta3) {}

  /** Returns θ, θ₁, θ₂ and θ₃ as printed, for ρ &gt; 0. */
  public ExactThetas thetas(Real t) {
    if (!isInside(t)) {
      return new ExactThetas(Real.INFINITY, Real.INFINITY, Real.INFINITY, Real.INFINITY);
    }
    Real rho = rho();
    Real change = change(t).over(rho);
    Real[] logs = logs(t);
    Series series = Series.of(y);
    Real norm = Reals.dot(y, y).sqrt();
    Real upper = t.times(series.maxLower()).log1p().times(y.length - 1);
    return new ExactThetas(
        change.minus(Reals.dot(r, logs).over(rho)),
        change.minus(Reals.sum(logs)),
        change.minus(upper).minus(t.times(series.minLower()).log1p()),
        change.minus(norm.plus(Reals.sum(y)).times(t)).minus(t.times(norm).negate().log1p()));
  }

  /** Returns the bound on θ₀(t) that a majorant of the barrier's part gives. */
  public Real bound(Radau majorant, Real t) {
    Real barrier = majorant.value(t);
    return barrier.isFinite() ? change(t).minus(Reals.dot(r, y).times(t)).plus(barrier) : barrier;
  }
}

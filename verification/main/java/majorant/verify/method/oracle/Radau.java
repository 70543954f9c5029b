package majorant.verify.method.oracle;

import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The majorant A·h(tα) + B·h(tβ) of Σ rᵢ h(tyᵢ), where h(u) = u − ln(1 + u). Each rule that holds
 * for every r is one choice of the four numbers.
 */
public record Radau(Real a, Real alpha, Real b, Real beta) {

  /** Returns the two points with the mass, mean and variance of y under r, for a β ≤ min y. */
  public static Radau through(Real[] r, Real[] y, Real beta) {
    Real mass = Reals.sum(r);
    Real first = Reals.sum(r.length, i -> r[i].times(y[i].minus(beta)));
    Real second = Reals.sum(r.length, i -> r[i].times(y[i].minus(beta).squared()));
    if (first.signum() <= 0) {
      return new Radau(Real.ZERO, beta, mass, beta);
    }
    // Seen from β, the other point lies at second/first and carries all of both moments.
    Real a = first.squared().over(second).min(mass);
    return new Radau(a, beta.plus(second.over(first)), mass.minus(a), beta);
  }

  /** Returns the rule {@code sharp}: β = min y. */
  public static Radau sharp(Real[] r, Real[] y) {
    return through(r, y, Reals.min(y));
  }

  /** Returns the rule {@code weighted}: β = ȳ − σ√(Σr/min r − 1), with r-weighted moments. */
  public static Radau weighted(Real[] r, Real[] y) {
    Real mass = Reals.sum(r);
    Real mean = Reals.dot(r, y).over(mass);
    Real variance = Reals.sum(r.length, i -> r[i].times(y[i].minus(mean).squared())).over(mass);
    Real beta = mean.minus(variance.times(mass.over(Reals.min(r)).minus(1)).sqrt());
    return through(r, y, beta.min(Reals.min(y)));
  }

  /** Returns the rule {@code one-log}: min r·h(−tν), with ν = √(Σrᵢyᵢ²/min r). */
  public static Radau oneLog(Real[] r, Real[] y) {
    Real least = Reals.min(r);
    Real nu = Reals.sum(r.length, i -> r[i].times(y[i].squared())).over(least).sqrt();
    return new Radau(Real.ZERO, Real.ZERO, least, nu.negate());
  }

  /** Returns the barrier's part of the paper's ρθ₂, which is a majorant only for uniform r. */
  public static Radau paper(Real[] r, Real[] y) {
    Real rho = Series.of(r).minLower();
    Series series = Series.of(y);
    return new Radau(rho.times(r.length - 1), series.maxLower(), rho, series.minLower());
  }

  /** Returns h(u) = u − ln(1 + u), which is ∞ for u ≤ −1. */
  public static Real h(Real u) {
    return u.minus(u.log1p());
  }

  /** Returns the majorant at t ≥ 0, which is ∞ outside its domain. */
  public Real value(Real t) {
    Real last = h(t.times(beta));
    return last.isFinite() ? a.times(h(t.times(alpha))).plus(b.times(last)) : last;
  }

  /** Returns the minimiser of −Dt plus the majorant: 0 if D ≤ 0, ∞ if it falls without end. */
  public Real root(Real descent) {
    Real slope = a.exactly().times(alpha).plus(b.exactly().times(beta)).minus(descent);
    return Roots.twoLogarithms(slope, a, alpha, b, beta);
  }
}

package majorant.verify.method.oracle;

import majorant.verify.engine.real.Real;

/** The minimisers of ω and ω₂. Every sign is decided in exact arithmetic. */
public final class Roots {
  private Roots() {}

  /** Returns T, where 1 + tβ reaches 0: −1/β, or ∞ if β ≥ 0. */
  public static Real limit(Real beta) {
    return beta.signum() < 0 ? Real.ONE.over(beta).negate() : Real.INFINITY;
  }

  /** Returns the minimiser of ω on [0, T[ (§3.6): 0 if ω′(0) ≥ 0, ∞ if ω falls without end. */
  public static Real omega(int n, Real eta, Real alpha, Real beta) {
    return twoLogarithms(eta.exactly().times(n), Real.of(n - 1), alpha, Real.ONE, beta);
  }

  /** Returns the minimiser of Et − A ln(1 + tα) − B ln(1 + tβ) over t ≥ 0, for A, B ≥ 0. */
  public static Real twoLogarithms(Real slope, Real a, Real alpha, Real b, Real beta) {
    // The derivative times (1 + tα)(1 + tβ) is c₂t² + c₁t + c₀.
    Real e = slope.exactly();
    Real product = alpha.exactly().times(beta);
    Real c2 = e.times(product);
    Real c1 = e.times(alpha.exactly().plus(beta)).minus(product.times(a.exactly().plus(b)));
    Real c0 = e.minus(alpha.exactly().times(a)).minus(beta.exactly().times(b));
    if (c0.signum() >= 0) {
      return Real.ZERO;
    }
    if (alpha.min(beta).signum() >= 0 && e.signum() <= 0) {
      return Real.INFINITY;
    }
    // It starts negative, so the minimiser is the root at which it rises.
    int digits = Math.max(alpha.digits(), slope.digits());
    Real root = c1.squared().minus(c2.times(c0).times(4)).withDigits(digits).sqrt();
    return c1.signum() > 0
        ? c0.times(-2).over(root.plus(c1.withDigits(digits)))
        : root.minus(c1.withDigits(digits)).over(c2.times(2));
  }

  /** Returns the minimiser of ω₂ (§3.7.1), with 0 and ∞ as for ω. */
  public static Real omega2(int n, Real eta, Real mean, Real norm) {
    Real descent = mean.exactly().minus(eta).times(n);
    if (descent.signum() <= 0) {
      return Real.ZERO;
    }
    return norm.signum() == 0 ? Real.INFINITY : descent.over(descent.plus(norm).times(norm));
  }
}

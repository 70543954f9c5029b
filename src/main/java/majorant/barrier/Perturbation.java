package majorant.barrier;

import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.problem.Objective;

/** The functions ψ and φ_r of §1.2. */
public final class Perturbation {
  private Perturbation() {}

  /**
   * Returns ψ(r, x) = Σ rᵢ ln(rᵢ/xᵢ), equation (2). It is ∞ if an entry is negative, or if xᵢ = 0
   * &lt; rᵢ. Each term with rᵢ = 0 is 0; the paper grants that only to r = 0 as a whole, which
   * leaves ψ short of lower semicontinuous.
   */
  public static double psi(double[] r, double[] x) {
    Require.size("r", r.length, "entries", x.length, "x");
    if (Vectors.min(Require.finite("r", r)) < 0 || Vectors.min(Require.finite("x", x)) < 0) {
      return Double.POSITIVE_INFINITY;
    }
    return Vectors.sum(r.length, i -> r[i] == 0 ? 0 : r[i] * logRatio(r[i], x[i]));
  }

  /**
   * Returns φ_r(x) = g(x) + ψ(r, x), equation (3), for an x with Bx = c. Doubles meet that equation
   * only up to rounding, so it is not checked.
   */
  public static double phi(Objective g, double[] r, double[] x) {
    Require.size("x", x.length, "entries", g.dimension(), "the objective");
    double psi = psi(r, x);
    return psi == Double.POSITIVE_INFINITY ? psi : g.value(x) + psi;
  }

  /** Returns ln(r/x) to a few ulps, also where the quotient is near 1 or out of range. */
  static double logRatio(double r, double x) {
    double ratio = r / x;
    if (ratio > 0.5 && ratio < 2) {
      return Math.log1p((r - x) / x);
    }
    return ratio >= Double.MIN_NORMAL && Double.isFinite(ratio)
        ? Math.log(ratio)
        : Math.log(r) - Math.log(x);
  }
}

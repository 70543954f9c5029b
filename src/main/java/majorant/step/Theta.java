package majorant.step;

import majorant.inequality.Bounds;
import majorant.internal.Tangents;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import org.apache.commons.math3.util.MathArrays;

/**
 * The paper's θ, θ₁, θ₂ and θ₃ at one t, along any direction. Each is ∞ outside its domain. With G
 * = (g(x + td) − g(x))/ρ and ρ = r̄ − σ_r√(n−1):
 *
 * @param theta G − Σ (rᵢ/ρ) ln(1 + tyᵢ) (§3.2)
 * @param theta1 G − Σ ln(1 + tyᵢ) (§3.2), which lies above θ only if r is uniform
 * @param theta2 G − (n−1) ln(1 + tα) − ln(1 + tβ) (§3.3)
 * @param theta3 G − (‖y‖ + nȳ)t − ln(1 − t‖y‖) (§3.7)
 */
public record Theta(double theta, double theta1, double theta2, double theta3) {

  /** Returns the four values, for n ≥ 2, x &gt; 0, t ≥ 0 and an r with ρ &gt; 0. */
  public static Theta of(Objective g, double[] x, double[] r, double[] d, double t) {
    double rho = Bounds.of(r).minLower();
    if (!(rho > 0)) {
      throw new IllegalArgumentException("r gives rho = " + rho + ", which must be positive");
    }
    Line line = Line.of(g, x, r, d);
    double[] u = Vectors.of(x.length, i -> t * line.y[i]);
    if (Vectors.min(u) <= -1) {
      double outside = Double.POSITIVE_INFINITY;
      return new Theta(outside, outside, outside, outside);
    }
    int n = u.length;
    double change = (t * Vectors.dot(g.gradient(x), d) + line.remainder.value(t)) / rho;
    Coefficients scaled = Coefficients.of(u);
    double norm = MathArrays.safeNorm(u);
    return new Theta(
        change - Vectors.sum(n, i -> r[i] / rho * log1p(u[i])),
        change - Vectors.sum(n, i -> log1p(u[i])),
        change - (n - 1) * log1p(scaled.alpha()) - log1p(scaled.beta()),
        change - Vectors.sum(u) + Tangents.log(-norm));
  }

  private static double log1p(double u) {
    return u > -1 ? Math.log1p(u) : Double.NEGATIVE_INFINITY;
  }
}

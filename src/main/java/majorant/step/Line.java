package majorant.step;

import majorant.internal.Require;
import majorant.internal.Tangents;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.problem.Remainder;

/**
 * The barrier function along a Newton direction d: θ₀(t) = φ_r(x + td) − φ_r(x) (§3.2).
 *
 * <p>With y = X⁻¹d, h(u) = u − ln(1 + u) and λ² = dᵀ∇²g d + Σrᵢyᵢ², the identity (6) gives
 *
 * <pre>  θ₀(t) = −λ²t + rem(t) + Σ rᵢ h(tyᵢ).</pre>
 *
 * <p>This form keeps its digits near the optimum, where the difference of two values of φ_r has
 * none left.
 */
public final class Line {
  /** Covers the roundings of y, of −1/y and of x + td, each at most 2⁻⁵³. */
  private static final double INSIDE = 1 - 0x1p-50;

  final double[] r;
  final double[] y;
  final Remainder remainder;
  final Objective.Degree degree;
  private final double decrement;

  private Line(
      double[] r, double[] y, Remainder remainder, Objective.Degree degree, double decrement) {
    this.r = r;
    this.y = y;
    this.remainder = remainder;
    this.degree = degree;
    this.decrement = decrement;
  }

  /** Returns the line from x &gt; 0 along the Newton direction d of φ_r, for r &gt; 0. */
  public static Line of(Objective g, double[] x, double[] r, double[] d) {
    Require.size("x", x.length, "entries", g.dimension(), "the objective");
    Require.size("r", r.length, "entries", x.length, "x");
    Require.size("d", d.length, "entries", x.length, "x");
    double[] start = Require.positive("x", x);
    double[] weights = Require.positive("r", r);
    Remainder remainder = g.remainder(start, Require.finite("d", d));
    double[] y = Vectors.over(d, x);
    double decrement = remainder.curvature() + Vectors.dot(Vectors.times(r, y), y);
    return new Line(weights, y, remainder, g.degree(), decrement);
  }

  /**
   * Returns θ₀(t) = −Dt + rem(t) + Σ rᵢ h(tyᵢ) for any descent direction. The majorants bound only
   * the last sum, so they hold with D = −θ₀′(0) in place of λ².
   */
  public static Line of(
      double descent, Remainder remainder, Objective.Degree degree, double[] r, double[] y) {
    Require.size("y", y.length, "entries", r.length, "r");
    return new Line(Require.positive("r", r), Require.finite("y", y), remainder, degree, descent);
  }

  /** Returns the barrier's weights r. */
  public double[] r() {
    return r.clone();
  }

  /** Returns y = X⁻¹d. */
  public double[] y() {
    return y.clone();
  }

  /** Returns λ² = −θ₀′(0). */
  public double decrement() {
    return decrement;
  }

  /** Returns θ₀(t), which is ∞ outside the domain. */
  public double value(double t) {
    double barrier = barrier(t);
    return Double.isInfinite(barrier) ? barrier : -decrement * t + remainder.value(t) + barrier;
  }

  /** Returns Σ rᵢ h(tyᵢ), which a majorant must lie above. */
  double barrier(double t) {
    return Vectors.sum(y.length, i -> r[i] * Tangents.log(t * y[i]));
  }

  /** Returns θ₀′(t), for t inside the domain. */
  public double slope(double t) {
    double barrier = Vectors.sum(y.length, i -> r[i] * y[i] * (t * y[i]) / (1 + t * y[i]));
    return -decrement + remainder.slope(t) + barrier;
  }

  /** Returns the longest step that leaves x + td &gt; 0 after rounding; ∞ if d ≥ 0. */
  public double longestStep() {
    double least = Vectors.min(y);
    return least < 0 ? INSIDE / -least : Double.POSITIVE_INFINITY;
  }
}

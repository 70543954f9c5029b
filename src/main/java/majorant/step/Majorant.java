package majorant.step;

import majorant.internal.Tangents;

/**
 * A function M(t) that stands in for the barrier's part Σ rᵢ h(tyᵢ) of θ₀, with the same value,
 * slope and curvature at 0, and simple enough to minimise in closed form. {@link Secant#step(Line,
 * Majorant)} makes a step of it.
 */
public interface Majorant {

  /** Returns M(t) for t ≥ 0, which is ∞ outside its domain. */
  double value(double t);

  /** Returns the minimiser of −Dt + M(t) over t ≥ 0: 0 if D ≤ 0, ∞ if it falls without end. */
  double root(double descent);

  /** Returns h(u) = u − ln(1 + u) to a few ulps, also near 0. It is ∞ for u ≤ −1. */
  static double h(double u) {
    return Tangents.log(u);
  }
}

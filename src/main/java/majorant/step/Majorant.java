package majorant.step;

/**
 * A function M(t) that stands in for the barrier's part Σ rᵢ h(tyᵢ) of θ₀, with the same value,
 * slope and curvature at 0, and simple enough to minimise in closed form.
 */
interface Majorant {

  /** Returns M(t) for t ≥ 0, which is ∞ outside its domain. */
  double value(double t);

  /** Returns the minimiser of −Dt + M(t) over t ≥ 0: 0 if D ≤ 0, ∞ if it falls without end. */
  double root(double descent);
}

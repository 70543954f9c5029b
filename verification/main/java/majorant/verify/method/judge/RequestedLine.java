package majorant.verify.method.judge;

import majorant.inequality.Bounds;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Ray;

/** The line x + td of a {@code theta} or {@code step} request, and the sizes of its terms. */
public record RequestedLine(Objective g, double[] x, double[] r, double[] d, double[] y) {

  public static RequestedLine of(Request q) {
    return new RequestedLine(
        q.problem().objective(), q.vector("x"), q.vector("r"), q.vector("d"), y(q));
  }

  /** Returns y = X⁻¹d. */
  public static double[] y(Request request) {
    return Vectors.over(request.vector("d"), request.vector("x"));
  }

  /** Returns ρ over the size of its two terms, r̄ + σ_r√(n−1). */
  public static double rhoShare(double[] r) {
    Bounds bounds = Bounds.of(r);
    return bounds.minLower() / bounds.maxUpper();
  }

  public Ray ray() {
    return Ray.of(g, x, r, d);
  }

  /** Returns the size of the terms of g's slope along d, anywhere on [0, t]. */
  public double objectiveScale(double t) {
    return ObjectiveScales.of(g, x).slopeScale(d, 0)
        + ObjectiveScales.of(g, Vectors.along(x, t, d)).slopeScale(d, 0);
  }

  /** Returns the size of the terms of θ₀′, anywhere on [0, t]. */
  public double slopeScale(double t) {
    double barrier = Vectors.sum(y.length, i -> r[i] * Math.abs(y[i]) * (1 + Math.abs(y[i])));
    return objectiveScale(t) + barrier;
  }
}

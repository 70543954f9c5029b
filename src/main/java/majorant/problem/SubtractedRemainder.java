package majorant.problem;

import majorant.internal.Vectors;

/** The remainder of any g, from its values, gradients and Hessians alone. */
final class SubtractedRemainder implements Remainder {
  /** A difference below this share of its terms has under six digits left. */
  private static final double MOSTLY_ROUNDING = 1e-10;

  private final Objective g;
  private final double[] x;
  private final double[] d;
  private final double value;
  private final double slope;
  private final double size;

  SubtractedRemainder(Objective g, double[] x, double[] d) {
    this.g = g;
    this.x = x.clone();
    this.d = d.clone();
    this.value = g.value(x);
    double[] gradient = g.gradient(x);
    this.slope = along(gradient);
    // A g near 0 may itself be a difference, so its value alone understates its rounding.
    double[] bending = g.hessian(x).abs().times(Vectors.abs(x));
    double[] terms =
        Vectors.times(Vectors.along(bending, 1, Vectors.abs(gradient)), Vectors.abs(x));
    this.size =
        Math.abs(value) + Vectors.sum(x.length, i -> Double.isFinite(terms[i]) ? terms[i] : 0);
  }

  /** Returns vᵀd. A variable that is fixed on the domain's edge may have an infinite entry in v. */
  private double along(double[] v) {
    return Vectors.sum(d.length, i -> d[i] == 0 ? 0 : v[i] * d[i]);
  }

  @Override
  public double value(double t) {
    double difference = g.value(Vectors.along(x, t, d)) - value - t * slope;
    if (!Double.isFinite(difference)) {
      return Double.POSITIVE_INFINITY;
    }
    // The curvature a third of the way along makes the parabola exact for a cubic.
    return difference <= MOSTLY_ROUNDING * (size + Math.abs(t * slope))
        ? curvatureAt(t / 3) * t * t / 2
        : difference;
  }

  @Override
  public double slope(double t) {
    double[] there = Vectors.along(x, t, d);
    // The formula for a gradient often has a value where g has none.
    if (!Double.isFinite(g.value(there))) {
      return Math.copySign(Double.POSITIVE_INFINITY, t);
    }
    double difference = along(g.gradient(there)) - slope;
    return difference <= MOSTLY_ROUNDING * Math.abs(slope) ? curvatureAt(t / 2) * t : difference;
  }

  @Override
  public double curvature() {
    return curvatureAt(0);
  }

  private double curvatureAt(double t) {
    return along(g.hessian(Vectors.along(x, t, d)).times(d));
  }
}

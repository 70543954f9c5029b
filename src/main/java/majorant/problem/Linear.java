package majorant.problem;

import majorant.internal.Require;
import majorant.internal.Vectors;

/** The objective g(x) = qᵀx. */
public final class Linear implements Objective {
  private final double[] q;

  private Linear(double[] q) {
    this.q = q;
  }

  /** Returns qᵀx, for a finite q. */
  public static Linear of(double... q) {
    return new Linear(Require.finite("q", q));
  }

  /** Returns q. */
  public double[] q() {
    return q.clone();
  }

  @Override
  public int dimension() {
    return q.length;
  }

  @Override
  public double value(double[] x) {
    return Vectors.dot(q, x);
  }

  @Override
  public double[] gradient(double[] x) {
    return q();
  }

  @Override
  public Matrix hessian(double[] x) {
    return Matrix.builder(q.length, q.length).build();
  }

  @Override
  public Degree degree() {
    return Degree.LINEAR;
  }

  @Override
  public Remainder remainder(double[] x, double[] d) {
    return new Parabola(0);
  }
}

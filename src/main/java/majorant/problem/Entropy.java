package majorant.problem;

import majorant.internal.Require;
import majorant.internal.Tangents;
import majorant.internal.Vectors;

/** The objective g(x) = Σ xᵢ ln(xᵢ/aᵢ), with 0 ln 0 = 0. */
public final class Entropy implements Objective {
  private final double[] a;

  private Entropy(double[] a) {
    this.a = a;
  }

  /** Returns Σ xᵢ ln(xᵢ/aᵢ), for a finite a &gt; 0. */
  public static Entropy of(double... a) {
    return new Entropy(Require.positive("a", a));
  }

  /** Returns a. */
  public double[] a() {
    return a.clone();
  }

  @Override
  public int dimension() {
    return a.length;
  }

  @Override
  public double value(double[] x) {
    return Vectors.sum(a.length, i -> x[i] == 0 ? 0 : x[i] * logRatio(x, i));
  }

  @Override
  public double[] gradient(double[] x) {
    return Vectors.of(a.length, i -> logRatio(x, i) + 1);
  }

  private double logRatio(double[] x, int i) {
    double ratio = x[i] / a[i];
    return ratio >= Double.MIN_NORMAL && Double.isFinite(ratio)
        ? Math.log(ratio)
        : Math.log(x[i]) - Math.log(a[i]);
  }

  @Override
  public Matrix hessian(double[] x) {
    return Matrix.diagonal(Vectors.of(a.length, i -> 1 / x[i]));
  }

  /** With y = X⁻¹d, rem(t) = Σ xᵢ((1 + tyᵢ) ln(1 + tyᵢ) − tyᵢ). */
  @Override
  public Remainder remainder(double[] x, double[] d) {
    double[] y = Vectors.of(a.length, i -> d[i] / x[i]);
    return new Remainder() {
      @Override
      public double value(double t) {
        return Vectors.sum(y.length, i -> x[i] * Tangents.entropy(t * y[i]));
      }

      @Override
      public double slope(double t) {
        return Vectors.sum(y.length, i -> d[i] * Math.log1p(t * y[i]));
      }

      @Override
      public double curvature() {
        return Vectors.dot(d, y);
      }
    };
  }
}

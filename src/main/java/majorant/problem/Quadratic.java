package majorant.problem;

import majorant.internal.Require;
import majorant.internal.Vectors;

/** The objective g(x) = ½xᵀQx + qᵀx + constant. */
public final class Quadratic implements Objective {
  /** Qᵢⱼ and Qⱼᵢ may differ by this share of their scale: a computed AᵀA often does. */
  private static final double ASYMMETRY = 1e-12;

  private final Matrix matrix;
  private final double[] q;
  private final double constant;

  private Quadratic(Matrix matrix, double[] q, double constant) {
    this.matrix = matrix;
    this.q = q;
    this.constant = constant;
  }

  /** Returns ½xᵀQx. */
  public static Quadratic of(Matrix matrix) {
    return of(matrix, new double[matrix.rows()], 0);
  }

  /**
   * Returns ½xᵀQx + qᵀx + constant, for finite data and a symmetric Q. That Q is positive
   * semidefinite costs a factorisation to check, so that is left to whoever reads a file.
   */
  public static Quadratic of(Matrix matrix, double[] q, double constant) {
    Require.size("Q", matrix.columns(), "columns", matrix.rows(), "its rows");
    Require.size("q", q.length, "entries", matrix.rows(), "Q");
    if (!Double.isFinite(constant)) {
      throw new IllegalArgumentException(
          "constant is " + constant + ", but must be a finite number");
    }
    return new Quadratic(symmetric(matrix.requireFinite("Q")), Require.finite("q", q), constant);
  }

  private static Matrix symmetric(Matrix matrix) {
    Matrix.Builder result = Matrix.builder(matrix.rows(), matrix.rows());
    matrix.forEach(
        (i, j, v) -> {
          double mirror = matrix.get(j, i);
          if (v == mirror) {
            result.add(i, j, v);
            return;
          }
          double scale =
              Math.sqrt(Math.abs(matrix.get(i, i))) * Math.sqrt(Math.abs(matrix.get(j, j)));
          if (Math.abs(v - mirror) > ASYMMETRY * Math.max(scale, Math.abs(v))) {
            throw new IllegalArgumentException(
                "Q is not symmetric: Q[%s][%s] is %s, but Q[%s][%s] is %s"
                    .formatted(i, j, v, j, i, mirror));
          }
          result.add(i, j, v / 2).add(j, i, v / 2);
        });
    return result.build();
  }

  /** Returns Q. */
  public Matrix matrix() {
    return matrix;
  }

  /** Returns q. */
  public double[] q() {
    return q.clone();
  }

  /** Returns the constant term. */
  public double constant() {
    return constant;
  }

  @Override
  public int dimension() {
    return q.length;
  }

  @Override
  public double value(double[] x) {
    return Vectors.dot(x, Vectors.along(q, 0.5, matrix.times(x))) + constant;
  }

  @Override
  public double[] gradient(double[] x) {
    return Vectors.along(q, 1, matrix.times(x));
  }

  @Override
  public Matrix hessian(double[] x) {
    return matrix;
  }

  @Override
  public Degree degree() {
    return Degree.QUADRATIC;
  }

  @Override
  public Remainder remainder(double[] x, double[] d) {
    return new Parabola(Vectors.dot(d, matrix.times(d)));
  }
}

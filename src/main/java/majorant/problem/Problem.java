package majorant.problem;

import majorant.internal.Require;
import majorant.internal.Vectors;

/**
 * The paper's problem (P1), min g(x) subject to Bx = c and x ≥ 0, with the strictly feasible point
 * x₀ of assumption A3. That B has full rank (A2) and that the optimal set is bounded and not empty
 * (A4) is assumed, and not checked.
 */
public final class Problem {
  /** A row of Bx₀ may miss c by this share of its terms: x₀ is often typed to nine digits. */
  private static final double FEASIBILITY = 1e-9;

  private final Objective objective;
  private final Matrix b;
  private final double[] c;
  private final double[] x0;

  private Problem(Objective objective, Matrix b, double[] c, double[] x0) {
    this.objective = objective;
    this.b = b;
    this.c = c;
    this.x0 = x0;
  }

  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException naming the field, if the sizes disagree, a number is not
   *     finite, or x₀ is not strictly feasible
   */
  public static Problem of(Objective objective, Matrix b, double[] c, double[] x0) {
    Require.size("B", b.columns(), "columns", objective.dimension(), "the objective");
    Require.size("c", c.length, "entries", b.rows(), "the rows of B");
    Require.size("x0", x0.length, "entries", b.columns(), "the columns of B");
    Problem problem =
        new Problem(
            objective, b.requireFinite("B"), Require.finite("c", c), Require.positive("x0", x0));
    double[] left = b.times(x0);
    double[] size = b.abs().times(x0);
    for (int i = 0; i < c.length; i++) {
      if (!(Math.abs(left[i] - c[i]) <= FEASIBILITY * size[i])) {
        throw new IllegalArgumentException(
            "x0 is not feasible: row %s of B x0 is %s, but c[%s] is %s"
                .formatted(i, left[i], i, c[i]));
      }
    }
    return problem;
  }

  /** Returns g. */
  public Objective objective() {
    return objective;
  }

  /** Returns B. */
  public Matrix b() {
    return b;
  }

  /** Returns c. */
  public double[] c() {
    return c.clone();
  }

  /** Returns the strictly feasible start. */
  public double[] x0() {
    return x0.clone();
  }

  /** Returns the number of variables. */
  public int n() {
    return b.columns();
  }

  /** Returns the number of constraints. */
  public int m() {
    return b.rows();
  }

  /** Returns c − Bx. */
  public double[] residual(double[] x) {
    return Vectors.along(c, -1, b.times(x));
  }
}

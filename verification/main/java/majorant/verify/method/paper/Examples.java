package majorant.verify.method.paper;

import static majorant.internal.Vectors.filled;

import majorant.problem.Entropy;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;

/** The two examples of §5.1. The paper gives no start, so the ones here are ours. */
public final class Examples {
  public static final String PAPER =
      "B. Fellahi and B. Merikhi, “A Logarithmic Barrier Approach Via Majorant Function for Nonlinear Programming”, J. Sib. Fed. Univ. Math. Phys. 16(4), 2023, 528–539";

  private Examples() {}

  /**
   * Returns Example 1, from x₀ = e/6.
   *
   * @param corner where the second 2 on Q's diagonal stands, counted from 1. The paper prints m = n
   *     − 2, which makes Q indefinite; with n, g is the sum of the squares (xᵢ + xᵢ₊₁)².
   */
  public static Problem quadratic(int n, int corner) {
    Matrix.Builder q = Matrix.builder(n, n);
    Matrix.Builder b = Matrix.builder(n - 2, n);
    for (int i = 0; i < n; i++) {
      q.add(i, i, i == 0 || i == corner - 1 ? 2 : 4);
      if (i + 1 < n) {
        q.add(i, i + 1, 2).add(i + 1, i, 2);
      }
      if (i + 2 < n) {
        b.add(i, i, 1).add(i, i + 1, 2).add(i, i + 2, 3);
      }
    }
    return Problem.of(Quadratic.of(q.build()), b.build(), filled(n - 2, 1), filled(n, 1.0 / 6));
  }

  /** Returns Example 2 for an even n, from a start that splits each b between 1:9 and 4:6. */
  public static Problem entropy(int n, double a, double b) {
    int m = n / 2;
    Matrix.Builder rows = Matrix.builder(m, n);
    double[] x0 = new double[n];
    for (int i = 0; i < m; i++) {
      rows.add(i, i, 1).add(i, i + m, 1);
      x0[i] = b * (1 + i % 4) / 10;
      x0[i + m] = b - x0[i];
    }
    return Problem.of(Entropy.of(filled(n, a)), rows.build(), filled(m, b), x0);
  }
}

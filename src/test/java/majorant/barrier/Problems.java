package majorant.barrier;

import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;

/** Small problems, most of which can be solved by hand. */
final class Problems {
  private Problems() {}

  /** Returns min g on x₁ + x₂ = 2, from (1, 1). */
  static Problem onASegment(Objective g) {
    return Problem.of(g, Matrix.of(new double[] {1, 1}), new double[] {2}, new double[] {1, 1});
  }

  /** Returns min q₁x₁ + q₂x₂ on the same segment. */
  static Problem onASegment(double... q) {
    return onASegment(Linear.of(q));
  }

  /** Returns min −x₁ on x₁ = x₂. */
  static Problem unbounded() {
    return Problem.of(
        Linear.of(-1, 0), Matrix.of(new double[] {1, -1}), new double[] {0}, new double[] {1, 1});
  }

  /** Returns an entropy in 20 variables, whose residuals never all round to 0. */
  static Problem irrational() {
    double[] x = Vectors.of(20, i -> 1);
    Matrix b = Matrix.of(Vectors.of(20, i -> Math.sqrt(i + 2)));
    return Problem.of(Entropy.of(Vectors.of(20, i -> i + 1)), b, b.times(x), x);
  }
}

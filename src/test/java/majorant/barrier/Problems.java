package majorant.barrier;

import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;

/** Problems in two variables, which can be solved by hand. */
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
}

package majorant.verify.bench;

import java.util.Random;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;

/** Sparse problems of any size. */
final class Instances {
  private Instances() {}

  /** The paper's Example 1, with the corner of Q at i = n. */
  static Problem example1(int n) {
    Matrix.Builder q = Matrix.builder(n, n).add(0, 0, 2);
    for (int i = 1; i < n; i++) {
      q.add(i, i, i == n - 1 ? 2 : 4).add(i, i - 1, 2).add(i - 1, i, 2);
    }
    Matrix.Builder b = Matrix.builder(n - 2, n);
    for (int i = 0; i < n - 2; i++) {
      b.add(i, i, 1).add(i, i + 1, 2).add(i, i + 2, 3);
    }
    return Problem.of(
        Quadratic.of(q.build()), b.build(), Vectors.of(n - 2, i -> 1), Vectors.of(n, i -> 1.0 / 6));
  }

  /** The paper's Example 2, with the data of Table 2. */
  static Problem example2(int n) {
    return paired(Entropy.of(Vectors.of(n, i -> 1)), Vectors.of(n, i -> i < n / 2 ? 1 : 5));
  }

  /** Example 2's rows, with a random start and random data of a linear g or an entropy. */
  static Problem random(String type, int n) {
    Random random = new Random(n);
    double[] data = Vectors.of(n, i -> Math.exp(random.nextGaussian()));
    Objective g = type.equals("linear") ? Linear.of(data) : Entropy.of(data);
    return paired(g, Vectors.of(n, i -> Math.exp(random.nextGaussian())));
  }

  private static Problem paired(Objective g, double[] x0) {
    int m = x0.length / 2;
    Matrix.Builder builder = Matrix.builder(m, x0.length);
    for (int i = 0; i < m; i++) {
      builder.add(i, i, 1).add(i, i + m, 1);
    }
    Matrix b = builder.build();
    return Problem.of(g, b, b.times(x0), x0);
  }
}

package majorant.verify.bench;

import java.util.Random;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.method.paper.Examples;

/** Sparse problems of any size. */
final class Instances {
  private Instances() {}

  /** The paper's Example 1, with the corner of Q at i = n. */
  static Problem example1(int n) {
    return Examples.quadratic(n, n);
  }

  /** The paper's Example 2, with the data of Table 2. */
  static Problem example2(int n) {
    return Examples.entropy(n, 1, 6);
  }

  /** Example 2's rows, with a random start and random data of a linear g or an entropy. */
  static Problem random(String type, int n) {
    Random random = new Random(n);
    double[] data = Vectors.of(n, i -> Math.exp(random.nextGaussian()));
    Objective g = type.equals("linear") ? Linear.of(data) : Entropy.of(data);
    double[] x0 = Vectors.of(n, i -> Math.exp(random.nextGaussian()));
    Matrix b = example2(n).b();
    return Problem.of(g, b, b.times(x0), x0);
  }
}

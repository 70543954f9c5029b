package majorant.problem.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Sum;
import majorant.sparse.SaddleSystem;
import org.junit.jupiter.api.Test;

/** The Hessian in parts, beside the curvature that each objective computes with no matrix. */
class HessianTest {
  private static final int N = 120;

  private final Random random = new Random(8);
  private final double[] x = Vectors.of(N, j -> random.nextDouble(0.5, 2));
  private final double[] d = Vectors.of(N, j -> random.nextGaussian());

  /** Column 0 is full, so it is centred; row 0 has the exponent {@code lead} above the others. */
  private LogSumExp logSumExp(double lead) {
    Matrix.Builder a = Matrix.builder(80, N);
    for (int k = 0; k < 80; k++) {
      a.add(k, 0, 3).add(k, random.nextInt(N), 1).add(k, random.nextInt(N), random.nextGaussian());
    }
    return LogSumExp.of(a.build(), Vectors.of(80, k -> k == 0 ? lead : 0));
  }

  @Test
  void eachFormKeepsItsDigitsWhereOneRowDominates() {
    for (double lead : new double[] {0, 5, 40}) {
      Objective g = Sum.of(logSumExp(lead), logSumExp(lead));
      Hessian hessian = Hessian.of(g, x);
      double curvature = g.remainder(x, d).curvature();

      assertThat(hessian.covariances()).hasSize(2);
      for (double[] product :
          new double[][] {hessian.times(d), hessian.matrix().times(d), g.hessian(x).times(d)}) {
        assertThat(Vectors.dot(d, product) / curvature).isCloseTo(1, within(1e-12));
      }
    }
  }

  @Test
  void theBorderedSystemSolvesTheWholeOne() {
    Objective g = Sum.of(logSumExp(0), Entropy.of(x), logSumExp(3));
    Hessian hessian = Hessian.of(g, x);
    Matrix b = Matrix.of(x);
    double[] theta = Vectors.filled(N, 1e-3);
    double[] top = Vectors.along(Vectors.along(g.hessian(x).times(d), 1e-3, d), 7, x);
    double[] right = Vectors.joined(top, b.times(d));
    SaddleSystem system = new SaddleSystem(hessian, b, new boolean[N]);
    system.factor(hessian, theta, new double[N], 0, 1e-8);

    SaddleSystem.RefinedSolution solution = system.solve(right, Vectors.filled(N + 1, 1e-12));

    assertThat(solution.z()).containsExactly(Vectors.joined(d, new double[] {7}), within(1e-10));
    assertThat(Vectors.maxAbs(solution.miss())).isLessThan(1);
  }

  @Test
  void aSubstitutionScalesAndDropsVariables() {
    Objective g = Sum.of(logSumExp(1), Entropy.of(x));
    int[] place = new int[N];
    Arrays.setAll(place, j -> j - 1);
    double[] z = Vectors.of(N - 1, k -> d[k + 1] / x[k + 1]);
    d[0] = 0;

    double[] product = Hessian.of(g, x).substituted(N - 1, place, x, 8).times(z);

    assertThat(Vectors.dot(z, product)).isCloseTo(g.remainder(x, d).curvature() / 8, within(1e-12));
  }
}

package majorant.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Quadratic;
import org.junit.jupiter.api.Test;

/** General models whose verdict is planted. Small whole numbers make most of them degenerate. */
class PlantedModelTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Powers of two from 1e-12 to 1e12, which rescale a model without rounding it. */
  private static final int WIDEST_EXPONENT = 40;

  static LongStream seeds() {
    return Build.random().longs(Build.tries(300));
  }

  @Test
  void findsAPlantedOptimum() {
    seeds().forEach(seed -> check(seed, Verdict.OPTIMAL));
  }

  @Test
  void findsAPlantedContradiction() {
    seeds().forEach(seed -> check(seed, Verdict.INFEASIBLE));
  }

  @Test
  void findsAPlantedRay() {
    seeds().forEach(seed -> check(seed, Verdict.UNBOUNDED));
  }

  private static void check(long seed, Verdict verdict) {
    Plant plant = new Plant(new Random(seed), verdict);
    Solution solution = Solver.solve(plant.model);

    assertThat(solution.verdict()).as("seed %d: %s", seed, solution.reason()).isEqualTo(verdict);
    Certificates.assertSound(plant.model, solution);
    if (verdict == Verdict.OPTIMAL) {
      assertThat(solution.objective())
          .as("seed %d", seed)
          .isCloseTo(plant.value, within(2e-8 * Math.max(1, Math.abs(plant.value))));
    }
  }

  static final class Plant {
    private final Random random;
    final Model model;
    final double value;

    Plant(Random random, Verdict verdict) {
      this.random = random;
      int n = random.nextInt(1, 13);
      int m = random.nextInt(verdict == Verdict.INFEASIBLE ? 1 : 0, 13);
      double[] x = small(n);
      double[] u = small(m);
      double[] ray = verdict == Verdict.UNBOUNDED ? small(n) : new double[n];
      ray[0] = verdict == Verdict.UNBOUNDED ? 1 : 0;
      double[][] rows = new double[m][];
      for (int i = 0; i < m; i++) {
        rows[i] = i > 0 && random.nextInt(6) == 0 ? rows[i - 1] : small(n);
      }
      double[][] roots = new double[random.nextBoolean() ? 0 : random.nextInt(n + 1)][];
      for (int k = 0; k < roots.length; k++) {
        roots[k] = small(n);
        roots[k][0] -= Vectors.dot(roots[k], ray);
      }
      Matrix a = matrix(rows, n);
      double[] z = small(n);
      double[] q = Vectors.along(z, -1, a.transposeTimes(u));
      Matrix root = matrix(roots, n);
      q = Vectors.along(q, -1, root.transposeTimes(root.times(x)));
      double[] activity = a.times(x);
      if (verdict == Verdict.UNBOUNDED) {
        q[0] -= Vectors.dot(q, ray) + 1;
      } else if (verdict == Verdict.INFEASIBLE) {
        // With z = Aᵀu, x minimises uᵀAx within its bounds, and row 0 is then moved out of reach.
        u[0] = 1;
        z = a.transposeTimes(u);
        activity[0] -= 1;
      }
      int widest = random.nextInt(3) == 0 ? WIDEST_EXPONENT : 0;
      double[] rowUnit = units(m, widest);
      double[] unit = units(n, widest);
      Matrix.Builder scaled = Matrix.builder(m, n);
      a.forEach((i, j, v) -> scaled.add(i, j, v * rowUnit[i] / unit[j]));
      Matrix.Builder hessian = Matrix.builder(n, n);
      root.forEach(
          (k, i, v) -> {
            for (int j = 0; j < n; j++) {
              hessian.add(i, j, v * roots[k][j] / unit[i] / unit[j]);
            }
          });
      double[] costs = q;
      Quadratic g = Quadratic.of(hessian.build(), Vectors.of(n, j -> costs[j] / unit[j]), 0);
      this.model =
          Model.of(
              g,
              scaled.build(),
              ranges(activity, Vectors.of(m, i -> -u[i]), a.times(ray), rowUnit),
              ranges(x, z, ray, unit));
      this.value = g.value(Vectors.of(n, j -> x[j] * unit[j]));
    }

    private double[] small(int n) {
      return Vectors.of(n, i -> random.nextBoolean() ? 0 : random.nextInt(-4, 5));
    }

    /** One factor for all, or one for each. */
    private double[] units(int n, int widest) {
      boolean common = random.nextBoolean();
      int all = random.nextInt(-widest, widest + 1);
      return Vectors.of(
          n, i -> Math.scalb(1.0, common ? all : random.nextInt(-widest, widest + 1)));
    }

    private static Matrix matrix(double[][] rows, int n) {
      return rows.length == 0 ? Matrix.builder(0, n).build() : Matrix.of(rows);
    }

    /** A positive push needs the lower bound to hold with equality; a ray removes a bound. */
    private List<Range> ranges(double[] at, double[] push, double[] ray, double[] unit) {
      double[] room = {0, 1, 5, INFINITY, INFINITY};
      List<Range> ranges = new ArrayList<>();
      for (int i = 0; i < at.length; i++) {
        double below = ray[i] < 0 ? INFINITY : push[i] > 0 ? 0 : room[random.nextInt(room.length)];
        double above = ray[i] > 0 ? INFINITY : push[i] < 0 ? 0 : room[random.nextInt(room.length)];
        ranges.add(new Range("#" + i, (at[i] - below) * unit[i], (at[i] + above) * unit[i]));
      }
      return ranges;
    }
  }
}

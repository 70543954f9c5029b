package majorant.verify.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.barrier.Barrier;
import majorant.barrier.Settings;
import majorant.newton.NewtonSystem;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.Solution;
import majorant.verify.engine.finding.CheckVerdict;

/**
 * What code makes of a small Q when it takes a sparse path of its own. A dense or a diagonal Q
 * stays as it is.
 */
final class SparseSlips {
  static final Map<String, UnaryOperator<double[][]>> ALL =
      new TreeMap<>(
          Map.of(
              "no-fill-in-of-a-sparse-q",
              SparseSlips::withoutFillIn,
              "ring-taken-as-tridiagonal",
              SparseSlips::withoutCorners,
              "blocks-taken-as-contiguous",
              SparseSlips::inContiguousBlocks));

  private SparseSlips() {}

  static Problem of(Problem problem, UnaryOperator<double[][]> slip) {
    return Distorted.replacing(
        problem,
        Quadratic.class,
        g -> Quadratic.of(Matrix.of(slip.apply(g.matrix().toArray())), g.q(), g.constant()));
  }

  private static long entries(double[] row) {
    return Arrays.stream(row).filter(v -> v != 0).count();
  }

  /**
   * With at most three entries a row on average, and each row coupled, it takes the sparse path.
   */
  private static boolean isSparse(double[][] q) {
    return q.length >= 5
        && Stream.of(q).allMatch(row -> entries(row) > 1)
        && Stream.of(q).mapToLong(SparseSlips::entries).sum() <= 3L * q.length;
  }

  /** A Cholesky factor that keeps to Q's pattern is that of Q plus the entries that it dropped. */
  private static double[][] withoutFillIn(double[][] q) {
    if (isSparse(q) && entries(q[0]) == q.length) {
      for (int i = 1; i < q.length; i++) {
        for (int j = 1; j < q.length; j++) {
          q[i][j] += i == j ? 0 : q[i][0] * q[j][0] / q[0][0];
        }
      }
    }
    return q;
  }

  private static double[][] withoutCorners(double[][] q) {
    int last = q.length - 1;
    if (isSparse(q) && IntStream.range(0, last).allMatch(i -> q[i][i + 1] != 0)) {
      q[0][last] = 0;
      q[last][0] = 0;
    }
    return q;
  }

  /** A block is taken to end where a variable is not coupled to the next. */
  private static double[][] inContiguousBlocks(double[][] q) {
    boolean sparse = isSparse(q);
    for (int end = 1; sparse && end < q.length; end++) {
      for (int i = 0; i < end && q[end - 1][end] == 0; i++) {
        for (int j = end; j < q.length; j++) {
          q[i][j] = 0;
          q[j][i] = 0;
        }
      }
    }
    return q;
  }

  /** Returns each slip in {@code direction} and in {@code solve}. */
  static List<Fault> inTheMethod() {
    List<Fault> faults = new ArrayList<>();
    ALL.forEach(
        (name, slip) -> {
          faults.add(
              new Fault(
                  name,
                  CheckVerdict.FAILED,
                  new Implementation() {
                    @Override
                    public double[] direction(Problem problem, double[] x, double[] r) {
                      return NewtonSystem.of(of(problem, slip)).direction(x, r).d();
                    }
                  }));
          faults.add(
              new Fault(
                  name,
                  CheckVerdict.FAILED,
                  new Implementation() {
                    @Override
                    public Solution solve(Problem problem, double gap) {
                      double[] x =
                          Barrier.solve(of(problem, slip), Settings.defaults().withGap(gap)).x();
                      return Solution.optimal(x, problem.objective().value(x));
                    }
                  }));
        });
    return faults;
  }
}

package majorant.newton;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Problem;

/**
 * The Newton system (7) of one problem.
 *
 * <pre>
 *   (X∇²g X + R) y + XBᵀμ = r − X∇g
 *              BX y       = c − Bx
 * </pre>
 *
 * <p>The paper has 0 for c − Bx; keeping it stops rounding errors from adding up along a run. An
 * instance is not safe for use by several threads.
 */
public final class NewtonSystem {
  private static final int MAX_REFINEMENTS = 5;

  /** Up to this many unknowns the dense factorisation, which pivots, is always used. */
  private static final int SMALL = 100;

  /** Up to this many it is used if a tenth of the entries are not zero. */
  private static final int MEDIUM = 300;

  /** Up to this many it takes over from a sparse one that fails. */
  private static final int AFFORDABLE = 600;

  private final Problem problem;
  private LinearSystem system;

  NewtonSystem(Problem problem, LinearSystem system) {
    this.problem = problem;
    this.system = system;
  }

  /** Returns the system of {@code problem}, dense or sparse as its size and its zeros suggest. */
  public static NewtonSystem of(Problem problem) {
    int size = problem.n() + problem.m();
    if (size <= SMALL) {
      return new NewtonSystem(problem, new DenseSystem(problem.b()));
    }
    Matrix hessian = problem.objective().hessian(problem.x0());
    boolean dense =
        size <= MEDIUM && hessian.entries() + 2 * problem.b().entries() >= size * size / 10;
    return new NewtonSystem(
        problem, dense ? new DenseSystem(problem.b()) : new SparseSystem(problem, hessian));
  }

  /** Returns the Newton direction of φ_r at a feasible x &gt; 0, for r &gt; 0. */
  public Direction direction(double[] x, double[] r) {
    return direction(x, r, new double[problem.m()]);
  }

  /**
   * Returns the Newton direction, solving for the change from the multipliers {@code mu} of an
   * earlier one. ∇g + Bᵀμ is then small, so the right-hand side keeps its digits as r goes to 0.
   *
   * @throws ArithmeticException if the system is singular, as it is when B lacks full rank
   */
  public Direction direction(double[] x, double[] r, double[] mu) {
    int n = problem.n();
    int m = problem.m();
    Require.size("x", x.length, "entries", n, "the problem");
    Require.size("r", r.length, "entries", n, "the problem");
    Matrix hessian = problem.objective().hessian(x);
    double[] reduced =
        Vectors.along(problem.objective().gradient(x), 1, problem.b().transposeTimes(mu));
    double[] residual = problem.residual(x);
    double[] right = Vectors.of(n + m, i -> i < n ? r[i] - x[i] * reduced[i] : residual[i - n]);

    double[] solution = refined(system.factor(hessian, x, r), z -> times(hessian, x, r, z), right);
    // The sparse factorisation does not pivot, so nearly dependent rows can defeat it.
    if (system instanceof SparseSystem
        && n + m <= AFFORDABLE
        && missesRows(x, solution, residual)) {
      system = new DenseSystem(problem.b());
      return direction(x, r, mu);
    }
    if (!Double.isFinite(Vectors.maxAbs(solution))) {
      throw new ArithmeticException("the Newton system has no finite solution");
    }
    return new Direction(
        Vectors.of(n, i -> x[i] * solution[i]),
        Arrays.copyOf(solution, n),
        Vectors.of(m, i -> mu[i] + solution[n + i]));
  }

  /** Returns whether BXy misses c − Bx by more than the rounding of its terms. */
  private boolean missesRows(double[] x, double[] solution, double[] residual) {
    double[] y = Arrays.copyOf(solution, x.length);
    double[] missed =
        Vectors.along(residual, -1, problem.b().times(Vectors.of(x.length, i -> x[i] * y[i])));
    double[] terms = problem.b().abs().times(x);
    return !(Vectors.maxAbs(
            Vectors.of(terms.length, i -> missed[i] == 0 ? 0 : missed[i] / terms[i]))
        <= 0x1p-46 * (1 + Vectors.maxAbs(y)));
  }

  /** Solves, then solves again for the residual while the corrections to y keep shrinking. */
  private double[] refined(
      UnaryOperator<double[]> inverse, UnaryOperator<double[]> matrix, double[] right) {
    double[] solution = inverse.apply(right);
    double previous = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MAX_REFINEMENTS; k++) {
      double[] correction = inverse.apply(Vectors.along(right, -1, matrix.apply(solution)));
      double size = Vectors.maxAbs(Arrays.copyOf(correction, problem.n()));
      if (!(size < previous / 2)) {
        break;
      }
      solution = Vectors.along(solution, 1, correction);
      previous = size;
    }
    return solution;
  }

  /** Returns the left-hand side of (7) at z = (y, μ). */
  private double[] times(Matrix hessian, double[] x, double[] r, double[] z) {
    int n = x.length;
    double[] d = Vectors.of(n, i -> x[i] * z[i]);
    double[] mu = Arrays.copyOfRange(z, n, z.length);
    double[] top = Vectors.along(hessian.times(d), 1, problem.b().transposeTimes(mu));
    double[] bottom = problem.b().times(d);
    return Vectors.of(z.length, i -> i < n ? x[i] * top[i] + r[i] * z[i] : bottom[i - n]);
  }
}

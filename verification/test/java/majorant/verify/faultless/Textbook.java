package majorant.verify.faultless;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Sum;
import majorant.verify.contract.Implementation;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A sound barrier method with no numerical care: the unscaled Newton system solved once, Armijo's
 * rule on differences of φ_r, exponentials with no shift, and roots by bisection.
 */
public final class Textbook implements Implementation {
  private static final int STEPS = 500;

  /** Three ways to solve the Newton system. */
  public enum Algebra {
    WHOLE_SYSTEM,
    NORMAL_EQUATIONS,
    NULL_SPACE
  }

  private final Algebra algebra;

  public Textbook(Algebra algebra) {
    this.algebra = algebra;
  }

  @Override
  public String name() {
    return "textbook, " + algebra;
  }

  /** Welford's updates. */
  @Override
  public MeanAndSd moments(double[] z) {
    SummaryStatistics statistics = new SummaryStatistics();
    Arrays.stream(z).forEach(statistics::addValue);
    return new MeanAndSd(statistics.getMean(), Math.sqrt(statistics.getPopulationVariance()));
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    if (n * eta >= (n - 1) * alpha + beta) {
      return 0;
    }
    if (beta >= 0 && eta <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double low = 0;
    double high = beta < 0 ? -1 / beta : 1 / eta;
    for (int k = 0; k < 60; k++) {
      double t = (low + high) / 2;
      if (n * eta < (n - 1) * alpha / (1 + t * alpha) + beta / (1 + t * beta)) {
        low = t;
      } else {
        high = t;
      }
    }
    return low;
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    int n = problem.n();
    int m = problem.m();
    RealMatrix b = MatrixUtils.createRealMatrix(problem.b().toArray());
    RealMatrix h = MatrixUtils.createRealMatrix(problem.objective().hessian(x).toArray());
    double[] gradient = problem.objective().gradient(x);
    RealVector descent = new ArrayRealVector(Vectors.of(n, i -> r[i] / x[i] - gradient[i]));
    for (int i = 0; i < n; i++) {
      h.addToEntry(i, i, r[i] / (x[i] * x[i]));
    }
    return switch (algebra) {
      case WHOLE_SYSTEM -> {
        RealMatrix k = MatrixUtils.createRealMatrix(n + m, n + m);
        k.setSubMatrix(h.getData(), 0, 0);
        k.setSubMatrix(b.getData(), n, 0);
        k.setSubMatrix(b.transpose().getData(), 0, n);
        yield new LUDecomposition(k, 1e-300)
            .getSolver()
            .solve(descent.append(new ArrayRealVector(m)))
            .getSubVector(0, n)
            .toArray();
      }
      case NORMAL_EQUATIONS -> {
        DecompositionSolver inverse = cholesky(h);
        RealMatrix spread = inverse.solve(b.transpose());
        RealVector free = inverse.solve(descent);
        yield free.subtract(spread.operate(cholesky(b.multiply(spread)).solve(b.operate(free))))
            .toArray();
      }
      case NULL_SPACE -> {
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(x);
        RealMatrix z =
            scale.multiply(
                new QRDecomposition(b.multiply(scale).transpose())
                    .getQ()
                    .getSubMatrix(0, n - 1, m, n - 1));
        yield z.operate(
                cholesky(z.transpose().multiply(h).multiply(z)).solve(z.preMultiply(descent)))
            .toArray();
      }
    };
  }

  private static DecompositionSolver cholesky(RealMatrix matrix) {
    return new CholeskyDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5), 1, 0)
        .getSolver();
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    double[] gradient = problem.objective().gradient(x);
    double slope = Vectors.sum(x.length, i -> (gradient[i] - r[i] / x[i]) * d[i]);
    double start = phi(problem, x, r);
    double t = 1;
    while (t > 1e-20 && !(phi(problem, Vectors.along(x, t, d), r) <= start + 1e-4 * t * slope)) {
      t /= 2;
    }
    return t;
  }

  private static double phi(Problem problem, double[] x, double[] r) {
    return Vectors.min(x) > 0
        ? value(problem.objective(), x) - Vectors.sum(x.length, i -> r[i] * Math.log(x[i]))
        : Double.POSITIVE_INFINITY;
  }

  private static double value(Objective g, double[] x) {
    if (g instanceof LogSumExp terms) {
      double value =
          Math.log(
              Arrays.stream(Vectors.along(terms.b(), 1, terms.a().times(x))).map(Math::exp).sum());
      return Double.isFinite(value) ? value : Double.NaN;
    }
    return g instanceof Sum sum
        ? sum.terms().stream().mapToDouble(term -> value(term, x)).sum()
        : g.value(x);
  }

  @Override
  public double[] center(Problem problem, double[] r) {
    return center(problem, problem.x0(), r, 1e-8);
  }

  private double[] center(Problem problem, double[] start, double[] r, double epsilon) {
    double[] x = start;
    for (int k = 0; k < STEPS; k++) {
      double[] from = x;
      double[] d = direction(problem, x, r);
      double size = Vectors.maxAbs(Vectors.of(x.length, i -> d[i] / from[i]));
      x = Vectors.along(x, size < 1e-2 ? 1 : step(problem, x, r, d), d);
      if (size < epsilon) {
        break;
      }
    }
    return x;
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    double[] x = problem.x0();
    for (double weight = 1; ; weight /= 5) {
      double r = weight;
      x = center(problem, x, Vectors.of(x.length, i -> r), 1e-2);
      if (x.length * r <= 0.8 * gap) {
        return Solution.optimal(x, value(problem.objective(), x));
      }
    }
  }
}

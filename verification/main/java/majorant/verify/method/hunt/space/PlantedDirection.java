package majorant.verify.method.hunt.space;

import java.util.Arrays;
import java.util.Optional;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;

/**
 * A problem built so that its Newton direction at x is d = Xy, up to the rounding of its data: the
 * linear term makes ∇g + ∇²g d = RX⁻¹(e − y), and the one constraint has Bd = 0.
 *
 * @param curvature the size of g's curvature, in units of the barrier's
 * @param offset a constant that changes g's value and nothing else
 */
record PlantedDirection(double[] x, double[] r, double[] y, double curvature, double offset) {
  /** Beyond this, the rounding of Ax + b alone changes which terms of a log-sum-exp matter. */
  private static final double LARGEST_EXPONENT = 1e6;

  double[] d() {
    return Vectors.of(x.length, i -> x[i] * y[i]);
  }

  /** Returns the problem with this type of objective, if there is one that satisfies A2 to A4. */
  Optional<Problem> problem(ObjectiveKind type) {
    int n = x.length;
    double up = Vectors.sum(n, i -> Math.max(y[i], 0));
    double down = Vectors.sum(n, i -> Math.max(-y[i], 0));
    double[] row;
    boolean bounded = up > 0 && down > 0;
    if (bounded) {
      // A positive row bounds the feasible set.
      row = Vectors.of(n, i -> (y[i] > 0 ? down : up) / Math.min(up, down) / x[i]);
    } else if (y[0] != 0 && Arrays.stream(y).allMatch(v -> v < 0.9)) {

      row = new double[n];
      row[0] = y[1] / y[0] / x[0];
      row[1] = -1 / x[1];
    } else {
      return Optional.empty();
    }
    double[] c = {Vectors.dot(row, x)};
    return objective(type, bounded).map(g -> Problem.of(g, Matrix.of(row), c, x));
  }

  /** On an unbounded set g must grow everywhere: by an entropy, or a positive gradient at x + d. */
  private Optional<Objective> objective(ObjectiveKind type, boolean bounded) {
    double[] zero = new double[x.length];
    return switch (type) {
      case LINEAR -> Optional.of(Linear.of(linearTerm(Linear.of(zero))));
      case QUADRATIC -> {
        Matrix q = tridiagonal();
        yield Optional.of(Quadratic.of(q, linearTerm(Quadratic.of(q)), offset * r[0]));
      }
      case ENTROPY -> {
        double[] q = linearTerm(Entropy.of(x));
        double[] a = Vectors.of(x.length, i -> x[i] * StrictMath.exp(-q[i]));
        yield Vectors.min(a) > 1e-200 && Vectors.maxAbs(a) < 1e200
            ? Optional.of(Entropy.of(a))
            : Optional.empty();
      }
      case LOG_SUM_EXP -> {
        LogSumExp g = logSumExp(linearTerm(logSumExp(zero)));
        yield bounded
                && Vectors.maxAbs(g.a().abs().times(x)) + Vectors.maxAbs(g.b()) < LARGEST_EXPONENT
            ? Optional.of(g)
            : Optional.empty();
      }
      // The search moves the numbers of a request, and those of a formula are in its text.
      case FORMULA -> Optional.empty();
      case SUM -> Optional.of(Sum.of(Entropy.of(x), Linear.of(linearTerm(Entropy.of(x)))));
    };
  }

  private double[] linearTerm(Objective rest) {
    double[] slope = Vectors.along(rest.gradient(x), 1, rest.hessian(x).times(d()));
    return Vectors.of(x.length, i -> r[i] / x[i] * (1 - y[i]) - slope[i]);
  }

  /** The diagonal dominates, so the matrix is positive definite also after rounding. */
  private Matrix tridiagonal() {
    Matrix.Builder q = Matrix.builder(x.length, x.length);
    for (int i = 0; i < x.length; i++) {
      q.add(i, i, curvature * r[0] / (x[i] * x[i]));
      if (i > 0) {
        double beside = curvature * r[0] / (4 * x[i] * x[i - 1]);
        q.add(i, i - 1, beside).add(i - 1, i, beside);
      }
    }
    return q.build();
  }

  /**
   * Two terms, whose weights at x differ by a factor that varies with n, so that the curvature may
   * grow along d. Adding q to both rows adds qᵀx to g.
   */
  private LogSumExp logSumExp(double[] q) {
    double[] v = Vectors.of(x.length, i -> Math.sqrt(curvature * r[0]) * (1 - i % 3) / x[i]);
    double tilt = Vectors.dot(v, x) + x.length % 4;
    return LogSumExp.of(
        Matrix.of(Vectors.along(q, 1, v), Vectors.along(q, -1, v)),
        new double[] {offset - tilt, offset + tilt});
  }
}

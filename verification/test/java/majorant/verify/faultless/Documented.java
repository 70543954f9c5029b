package majorant.verify.faultless;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.contract.Implementation;

/**
 * The formulas of docs/method.md, typed in as they stand: the root, the rule sharp with its secant,
 * and the loop. The planted faults override its parts.
 */
public class Documented implements Implementation {
  private static final int MOST_STEPS = 2000;

  @Override
  public Optional<String> rule() {
    return Optional.of("sharp");
  }

  @Override
  public boolean halvesTheSecant() {
    return true;
  }

  /** The minimiser of −Dt + A·h(tα) + B·h(tβ). */
  public static double root(double descent, double wa, double alpha, double wb, double beta) {
    if (descent <= 0) {
      return 0;
    }
    if (beta >= 0 && descent >= wa * alpha + wb * beta) {
      return Double.POSITIVE_INFINITY;
    }
    double p = wa * alpha * alpha;
    double q = wb * beta * beta;
    double a = alpha * beta * (wa * alpha + wb * beta - descent);
    double b = alpha * (wa * alpha - descent) + beta * (wb * beta - descent);
    double delta = Math.pow(descent * (alpha - beta) - p + q, 2) + 4 * p * q;
    return b > 0 ? 2 * descent / (b + Math.sqrt(delta)) : (Math.sqrt(delta) - b) / (2 * a);
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    return root((n - 1) * alpha + beta - n * eta, n - 1, alpha, 1, beta);
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    double descent = n * (mean - eta);
    return descent <= 0 ? 0 : descent / (norm * norm + descent * norm);
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    return new Textbook(Textbook.Algebra.WHOLE_SYSTEM).direction(problem, x, r);
  }

  /** Returns root(D) of the rule sharp. */
  protected DoubleUnaryOperator majorant(double[] r, double[] y) {
    double mass = Vectors.sum(r);
    double beta = Vectors.min(y);
    double above = Vectors.sum(y.length, i -> r[i] * (y[i] - beta)) / mass;
    double variance = Vectors.sum(y.length, i -> r[i] * Math.pow(y[i] - beta - above, 2)) / mass;
    double p = variance == 0 ? 0 : variance / (variance + above * above);
    double alpha = beta + above + (variance == 0 ? 0 : variance / above);
    return descent -> root(descent, mass * (1 - p), alpha, mass * p, beta);
  }

  protected boolean isSafe(double secant, double descent, int halvings) {
    return secant <= 0.75 * descent;
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    Objective g = problem.objective();
    double[] y = Vectors.over(d, x);
    double descent = decrement(problem, x, r, d);
    DoubleUnaryOperator root = majorant(r, y);
    if (g instanceof Linear) {
      return root.applyAsDouble(descent);
    }
    double value = g.value(x);
    double slope = Vectors.dot(g.gradient(x), d);
    double end = Math.min(1, root.applyAsDouble(descent));
    for (int halvings = 0; end > 0; halvings++, end /= 2) {
      double secant = (g.value(Vectors.along(x, end, d)) - value) / end - slope;
      if (isSafe(secant, descent, halvings)) {
        return secant < descent ? Math.min(end, root.applyAsDouble(descent - secant)) : end;
      }
    }
    throw new ArithmeticException("no secant is safe");
  }

  /** Returns λ². */
  public static double decrement(Problem problem, double[] x, double[] r, double[] d) {
    return Vectors.dot(d, problem.objective().hessian(x).times(d))
        + Vectors.sum(x.length, i -> r[i] * Math.pow(d[i] / x[i], 2));
  }

  /** Returns whether to stop at x, before the step along d. */
  protected boolean stopsEarly(Problem problem, double[] x, double[] r, double[] d, int steps) {
    return false;
  }

  private double[] centred(Problem problem, double[] start, double[] r, double epsilon) {
    double[] x = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double[] d = direction(problem, x, r);
      if (stopsEarly(problem, x, r, d, steps)) {
        return x;
      }
      double size = Vectors.maxAbs(Vectors.over(d, x));
      x = Vectors.along(x, size < 1e-2 ? 1 : step(problem, x, r, d), d);
      if (size < epsilon) {
        return x;
      }
    }
    throw new ArithmeticException("no centre in " + MOST_STEPS + " Newton steps");
  }

  @Override
  public double[] center(Problem problem, double[] r) {
    return centred(problem, problem.x0(), r, 1e-7);
  }

  /** Returns what is compared with the gap. */
  protected double bound(Problem problem, double[] x, double r) {
    return 1.1 * x.length * r;
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    double[] x = problem.x0();
    for (double weight = 1; ; weight /= 10) {
      double r = weight;
      x = centred(problem, x, Vectors.of(x.length, i -> r), 1e-2);
      if (bound(problem, x, r) <= gap) {
        return Solution.optimal(x, problem.objective().value(x));
      }
    }
  }
}

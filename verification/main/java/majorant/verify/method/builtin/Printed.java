package majorant.verify.method.builtin;

import java.util.Optional;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.internal.Vectors;
import majorant.newton.NewtonSystem;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation;

/**
 * The paper's scalar formulas in doubles, with the second form of the variance. Its Newton
 * direction is the reference's. Where the paper is silent (no root, A₁ undefined) it answers as the
 * protocol asks. Its step takes η from §3.5 for every g and safeguards the secant, so the one
 * erratum left in it is the vector r.
 */
public class Printed implements Implementation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int STEP_LIMIT = 5000;

  @Override
  public String name() {
    return "printed";
  }

  @Override
  public Optional<String> rule() {
    return Optional.of("paper");
  }

  @Override
  public MeanAndSd moments(double[] z) {
    int n = z.length;
    double mean = Vectors.sum(z) / n;
    return new MeanAndSd(mean, Math.sqrt(Vectors.sum(n, i -> (z[i] - mean) * (z[i] - mean)) / n));
  }

  @Override
  public Bounds bounds(double[] z) {
    MeanAndSd m = moments(z);
    double root = Math.sqrt(z.length - 1);
    return new Bounds(
        m.mean() - m.sd() * root,
        m.mean() - m.sd() / root,
        m.mean() + m.sd() / root,
        m.mean() + m.sd() * root);
  }

  @Override
  public LogBounds logBounds(double[] z) {
    Bounds b = bounds(z);
    int n = z.length;
    return new LogBounds(
        b.minLower() > 0 ? (n - 1) * Math.log(b.maxLower()) + Math.log(b.minLower()) : -INFINITY,
        Math.log(b.maxUpper()) + (n - 1) * Math.log(b.minUpper()));
  }

  @Override
  public Coefficients coefficients(double[] y) {
    Bounds b = bounds(y);
    return new Coefficients(
        b.maxLower(), b.minLower(), b.minLower() < 0 ? -1 / b.minLower() : INFINITY);
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    double mean = ((n - 1) * alpha + beta) / n;
    if (eta >= mean) {
      return 0;
    }
    if (beta >= 0 && eta <= 0) {
      return INFINITY;
    }
    if (eta == 0) {
      return -mean / (alpha * beta);
    }
    if (alpha == 0 || beta == 0) {
      return (mean - eta) / (eta * (alpha == 0 ? beta : alpha));
    }
    double squares = 1 / (eta * eta) + 1 / (alpha * alpha) + 1 / (beta * beta);
    double delta =
        squares - 2 / (alpha * beta) - (2.0 * n - 4) / (n * eta) * (1 / alpha - 1 / beta);
    // Of t₁* and t₂*, the one in the domain is the one at which the quadratic rises.
    double sign = Math.signum(eta) * Math.signum(alpha) * Math.signum(beta);
    return (1 / eta - 1 / alpha - 1 / beta + sign * Math.sqrt(delta)) / 2;
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    double descent = n * (mean - eta);
    return descent <= 0 ? 0 : descent / (norm * norm + descent * norm);
  }

  @Override
  public Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
    int n = x.length;
    double[] y = Vectors.over(d, x);
    double rho = bounds(r).minLower();
    double change = change(problem.objective(), x, d, t);
    Coefficients c = coefficients(y);
    double norm = Math.sqrt(Vectors.dot(y, y));
    return Thetas.of(
        (change - Vectors.sum(n, i -> r[i] * Math.log(1 + t * y[i]))) / rho,
        change / rho - Vectors.sum(n, i -> Math.log(1 + t * y[i])),
        1 + t * c.beta() > 0
            ? change / rho - (n - 1) * Math.log(1 + t * c.alpha()) - Math.log(1 + t * c.beta())
            : INFINITY,
        1 - t * norm > 0
            ? change / rho - (norm + Vectors.sum(y)) * t - Math.log(1 - t * norm)
            : INFINITY);
  }

  private static double change(Objective g, double[] x, double[] d, double t) {
    return g.value(Vectors.along(x, t, d)) - g.value(x);
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    return NewtonSystem.of(problem).direction(x, r).d();
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    int n = x.length;
    Objective g = problem.objective();
    double[] y = Vectors.over(d, x);
    double rho = bounds(r).minLower();
    Coefficients c = coefficients(y);
    double tangent = Vectors.dot(g.gradient(x), d) / (n * rho);
    double root = root(n, tangent, c.alpha(), c.beta());
    if (g.degree() == Objective.Degree.LINEAR || !(root > 0)) {
      return root;
    }
    double most = tangent + 0.75 * (moments(y).mean() - tangent);
    for (double end = Math.min(1, root); end > 0; end /= 2) {
      double eta = change(g, x, d, end) / (n * rho * end);
      if (eta <= most) {
        return Math.min(end, root(n, eta, c.alpha(), c.beta()));
      }
    }
    return 0;
  }

  @Override
  public double[] center(Problem problem, double[] r) {
    return center(problem, problem.x0(), r, 1e-9);
  }

  /** Step (a) of Algorithm 4.1. Close to the centre η is all rounding, so there t = 1 (§3.5). */
  private double[] center(Problem problem, double[] start, double[] r, double epsilon) {
    double[] x = start;
    for (int k = 0; k < STEP_LIMIT; k++) {
      double[] d = direction(problem, x, r);
      double[] y = Vectors.over(d, x);
      double norm = Math.sqrt(Vectors.dot(y, y));
      double t = norm < 0.01 ? 1 : step(problem, x, r, d);
      if (!(t > 0 && Double.isFinite(t))) {
        throw new ArithmeticException("the printed rule gives the step " + t);
      }
      x = Vectors.along(x, t, d);
      if (norm <= epsilon) {
        return x;
      }
    }
    throw new ArithmeticException("no centre was reached in " + STEP_LIMIT + " Newton steps");
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    int n = problem.n();
    double[] x = problem.x0();
    for (double r = 1; ; r /= 4) {
      x = center(problem, x, Vectors.filled(n, r), 0.01);
      if (n * r <= gap / 2) {
        return Solution.optimal(x, problem.objective().value(x));
      }
    }
  }
}

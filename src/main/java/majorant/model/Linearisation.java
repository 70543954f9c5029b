package majorant.model;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.sparse.SaddleSystem;

/**
 * The optimality conditions of a model with equations, linearised at a {@link Point}:
 *
 * <pre>  (∇²g + S⁻¹V) d + Bᵀu⁺ = S⁻¹r − ∇g,   Bd = c − Bx.</pre>
 *
 * <p>This is the paper's system (7) at the weights s × v, plus the predictor that (5) gives toward
 * the weights r. One factorisation serves any number of targets r.
 */
final class Linearisation {
  /** A solve may miss by this share of the residual that it is to remove... */
  private static final double REDUCTION = 1e-4;

  /** ...or by this share of an equation's terms. */
  private static final double ROUNDING = 1e-13;

  /** A solve that misses by this many times more is worth another factorisation. */
  private static final double POOR = 1e3;

  /** A free variable is held as by a wall at its own distance, with this share of the weight. */
  private static final double TETHER = 1e-4;

  private static final double LEAST_DAMPING = 1e-16;
  private static final double MOST_DAMPING = 1e-4;
  private static final double MOST_ROW_SHIFT = 1e-8;

  private final Form form;
  private final Walls walls;
  private final int n;
  private final Lines rows;
  private final Lines columns;
  private final SaddleSystem system;
  private final double[] residual;
  private final double[] wallResidual;
  private final double[] weights;
  private Matrix hessian;
  private Lines curvature;
  private Point point;
  private double primalResidual;
  private double dualResidual;
  private boolean careful;

  /** What the factorisation, but not the refinement, adds to the variables' diagonal. */
  private double damping = 1e-10;

  Linearisation(Form form, Walls walls, Tactic tactic) {
    this.form = form;
    this.walls = walls;
    this.n = form.n();
    this.rows = Lines.rowsOf(form.a());
    this.columns = rows.transposed(n);
    this.hessian = form.g().hessian(form.inside(new double[n], 1));
    this.curvature = Lines.rowsOf(hessian);
    boolean[] late = new boolean[n];
    for (int j = 0; j < n && tactic.freeLast(); j++) {
      boolean free = Double.isInfinite(form.lower()[j]) && Double.isInfinite(form.upper()[j]);
      late[j] = free && curvature.length(j) == 0;
    }
    this.system = new SaddleSystem(hessian, form.a(), late);
    this.residual = new double[n + form.m()];
    this.weights = new double[residual.length];
    this.wallResidual = new double[walls.count()];
    this.point = Start.of(form, walls, system, hessian, tactic.boldness());
    measure();
  }

  Point point() {
    return point;
  }

  boolean isCurved() {
    return hessian.entries() > 0;
  }

  double primalResidual() {
    return primalResidual;
  }

  double dualResidual() {
    return dualResidual;
  }

  /** Asks for all the accuracy that doubles have, from the next point on. */
  void takeCare() {
    careful = true;
  }

  void moveTo(Point next) {
    point = next;
    if (form.g().degree() == Objective.Degree.GENERAL) {
      hessian = form.g().hessian(point.x());
      curvature = Lines.rowsOf(hessian);
    }
    measure();
  }

  /** Computes the residuals, and the accuracy that each equation needs. */
  private void measure() {
    double[] x = point.x();
    double[] u = point.u();
    double[] gradient = form.g().gradient(x);
    for (int j = 0; j < n; j++) {
      residual[j] = -gradient[j] - columns.dot(j, u);
      weights[j] = Math.abs(gradient[j]) + curvature.terms(j, x) + columns.terms(j, u);
    }
    double[] c = form.rowLower();
    for (int i = 0; i < c.length; i++) {
      residual[n + i] = c[i] - rows.dot(i, x);
      weights[n + i] = rows.terms(i, x);
    }
    measureWalls();
    dualResidual = largest(residual, 0, n);
    primalResidual = Math.max(largest(residual, n, residual.length), Vectors.maxAbs(wallResidual));
    if (!Double.isFinite(primalResidual + dualResidual)) {
      throw new ArithmeticException("the iterates leave the range of doubles");
    }
    double rounding = careful ? ROUNDING / 100 : ROUNDING;
    for (int i = 0; i < weights.length; i++) {
      double removed = i < n ? dualResidual : primalResidual;
      weights[i] = 1 / Math.max(REDUCTION * removed, rounding * (weights[i] + 0.1));
    }
  }

  private void measureWalls() {
    double[] distances = walls.distances(point.x());
    double[] s = point.s();
    double[] v = point.v();
    double[] bound = walls.bound();
    double[] sign = walls.sign();
    int[] variable = walls.variable();
    for (int k = 0; k < s.length; k++) {
      residual[variable[k]] += sign[k] * v[k];
      // A distance is known more finely than x can show beside a bound that is not 0.
      double miss = distances[k] - s[k];
      wallResidual[k] = Math.abs(miss) <= 0x1p-50 * Math.abs(bound[k]) ? 0 : miss;
    }
  }

  private static double largest(double[] values, int from, int to) {
    return Vectors.maxAbs(Arrays.copyOfRange(values, from, to));
  }

  /**
   * Factors the system, and returns the direction toward r = 0. Too little damping loses the rows
   * to rounding, and too much loses the reduced costs; so whichever is missed moves it.
   */
  Point predictor(double meanWeight) {
    double[] theta = new double[n];
    double[] s = point.s();
    double[] v = point.v();
    int[] variable = walls.variable();
    for (int k = 0; k < s.length; k++) {
      theta[variable[k]] += v[k] / s[k];
    }
    double[] x = point.x();
    for (int j = 0; j < n; j++) {
      double size = 1 + Math.abs(x[j]);
      theta[j] = Math.max(theta[j], TETHER * meanWeight / size / size);
    }
    double[] right = right(new double[s.length]);
    SaddleSystem.Answer answer = factorAndSolve(theta, right, damping);
    for (int tries = 0; tries < 3 && !(Vectors.maxAbs(answer.miss()) < POOR); tries++) {
      boolean less = largest(answer.miss(), 0, n) > largest(answer.miss(), n, right.length);
      double other = less ? damping / 100 : damping * 100;
      if (other < LEAST_DAMPING || other > MOST_DAMPING) {
        break;
      }
      SaddleSystem.Answer next = factorAndSolve(theta, right, other);
      if (Vectors.maxAbs(next.miss()) >= Vectors.maxAbs(answer.miss())) {
        factor(theta, damping);
        break;
      }
      answer = next;
      damping = other;
    }
    return completed(answer.z(), new double[s.length]);
  }

  private SaddleSystem.Answer factorAndSolve(double[] theta, double[] right, double amount) {
    factor(theta, amount);
    return system.solve(right, weights);
  }

  private void factor(double[] theta, double amount) {
    double[] x = point.x();
    double[] shift = new double[n];
    for (int j = 0; j < n; j++) {
      shift[j] = amount / (1 + Math.abs(x[j]));
    }
    system.factor(hessian, theta, shift, MOST_ROW_SHIFT);
  }

  /** Returns the direction toward the weights r, from the {@link #predictor}'s factorisation. */
  Point direction(double[] r) {
    return completed(system.solve(right(r), weights).z(), r);
  }

  private double[] right(double[] r) {
    double[] right = residual.clone();
    double[] s = point.s();
    double[] v = point.v();
    double[] sign = walls.sign();
    int[] variable = walls.variable();
    for (int k = 0; k < r.length; k++) {
      right[variable[k]] += sign[k] * ((r[k] - v[k] * wallResidual[k]) / s[k] - v[k]);
    }
    return right;
  }

  private Point completed(double[] z, double[] r) {
    double[] s = point.s();
    double[] v = point.v();
    double[] sign = walls.sign();
    int[] variable = walls.variable();
    double[] ds = new double[r.length];
    double[] dv = new double[r.length];
    for (int k = 0; k < r.length; k++) {
      ds[k] = sign[k] * z[variable[k]] + wallResidual[k];
      dv[k] = (r[k] - v[k] * ds[k]) / s[k] - v[k];
    }
    return new Point(Arrays.copyOf(z, n), ds, Arrays.copyOfRange(z, n, z.length), dv);
  }
}

package majorant.model.internal.path;

import static majorant.internal.Vectors.abs;
import static majorant.internal.Vectors.addTo;
import static majorant.internal.Vectors.along;
import static majorant.internal.Vectors.filled;
import static majorant.internal.Vectors.joined;
import static majorant.internal.Vectors.max;
import static majorant.internal.Vectors.maxAbs;
import static majorant.internal.Vectors.over;
import static majorant.internal.Vectors.times;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.ReducedModel;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.internal.Hessian;
import majorant.sparse.SaddleSystem;

/**
 * The optimality conditions of a model with equations, linearised at a {@link PrimalDualPoint}:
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

  /** A free variable is held as by a bound at its own distance, with this share of the weight. */
  private static final double TETHER = 1e-4;

  /** Where an arbitrary g is straight, no step is more than this many times a variable's size. */
  private static final double LONGEST = 1e6;

  /** Multipliers this many times g's slopes come from the barrier, and not from g. */
  private static final double EXPLODING = 1e3;

  private static final double LEAST_DAMPING = 1e-16;
  private static final double MOST_DAMPING = 1e-4;

  /** The factorisation moves a row's diagonal no further than this from 0. */
  static final double MOST_ROW_SHIFT = 1e-8;

  private final ModelArrays model;
  private final boolean arbitrary;
  private final FiniteBounds bounds;
  private final int n;
  private final double leastRowShift;
  private final SaddleSystem system;

  /** The sizes of the entries of B and of the bounds' normals. */
  private final Matrix rowSizes;

  private final Matrix normalSizes;

  private Hessian hessian;
  private PrimalDualPoint point;
  private Residuals residuals;
  private boolean careful;

  /** What the factorisation, but not the refinement, adds to the variables' diagonal. */
  private double damping = 1e-10;

  /** The size of the costs. An arbitrary g may flatten by many orders on the way to its optimum. */
  private double costUnit = 1;

  /**
   * What a point leaves of the conditions.
   *
   * @param dual Wᵀv − ∇g − Bᵀu
   * @param primal c − Bx
   * @param bounds x's own distances to the bounds, less s
   * @param slopes the sizes of the terms of ∇g + Bᵀu
   * @param allowed by how much a solve may miss each equation of the first two kinds
   */
  private record Residuals(
      double[] dual, double[] primal, double[] bounds, double[] slopes, double[] allowed) {}

  Linearisation(ReducedModel reduced, PathStrategy strategy) {
    this.model = reduced.equations();
    this.arbitrary = reduced.isArbitrary();
    this.bounds = FiniteBounds.of(model);
    this.n = model.n();
    this.leastRowShift = strategy.rowShift();
    this.rowSizes = model.a().abs();
    this.normalSizes = bounds.normals().abs();
    this.hessian = Hessian.of(model.g(), reduced.intoDomain(model.inside(new double[n], 1)));
    double[] bending = hessian.terms(filled(n, 1));
    boolean[] late = new boolean[n];
    for (int j = 0; j < n && strategy.freeLast(); j++) {
      boolean free = Double.isInfinite(model.lower()[j]) && Double.isInfinite(model.upper()[j]);
      late[j] = free && bending[j] == 0;
    }
    this.system = new SaddleSystem(hessian, model.a(), late);
    this.point = StartingPoint.of(reduced, bounds, system, hessian, strategy.boldness());
    this.residuals = measure();
  }

  PrimalDualPoint point() {
    return point;
  }

  boolean isCurved() {
    return !hessian.isZero();
  }

  double primalResidual() {
    return Math.max(maxAbs(residuals.primal), maxAbs(residuals.bounds));
  }

  double dualResidual() {
    return maxAbs(residuals.dual);
  }

  /** Asks for all the accuracy that doubles have, from the next point on. */
  void takeCare() {
    careful = true;
  }

  void moveTo(PrimalDualPoint next) {
    point = next;
    if (model.g().degree() == Objective.Degree.GENERAL) {
      hessian = Hessian.of(model.g(), point.x());
    }
    residuals = measure();
  }

  private Residuals measure() {
    double[] x = point.x();
    double[] gradient = model.g().gradient(x);
    double[] reduced = addTo(model.a().transposeTimes(point.u()), 1, gradient);
    double[] dual = addTo(bounds.normals().transposeTimes(point.v()), -1, reduced);
    double[] primal = along(model.rowLower(), -1, model.a().times(x));
    double[] size = abs(x);
    double[] rowTerms = rowSizes.times(size);
    if (arbitrary) {
      spare(primal, rowTerms, maxAbs(gradient));
    }
    double[] atBounds = addTo(bounds.distances(x), -1, point.s());
    double[] bound = bounds.bound();
    for (int k = 0; k < atBounds.length; k++) {
      // A distance is known more finely than x can show beside a bound that is not 0.
      if (bound[k] != 0 && Math.abs(atBounds[k]) <= 0x1p-50 * Math.abs(bound[k])) {
        atBounds[k] = 0;
      }
    }
    double worstDual = maxAbs(dual);
    double worstPrimal = Math.max(maxAbs(primal), maxAbs(atBounds));
    if (!Double.isFinite(worstPrimal + worstDual)) {
      throw new ArithmeticException("the iterates leave the range of doubles");
    }
    double[] ofRows = rowSizes.transposeTimes(abs(point.u()));
    double[] dualTerms = addTo(addTo(abs(gradient), 1, hessian.terms(size)), 1, ofRows);
    if (arbitrary) {
      double largest = Math.max(maxAbs(times(dualTerms, sizes())), maxAbs(point.products()));
      costUnit = largest > 0 ? Math.min(1, largest) : 1;
    }
    return new Residuals(
        dual,
        primal,
        atBounds,
        addTo(ofRows, 1, abs(gradient)),
        joined(
            allowed(dualTerms, costUnits(), worstDual),
            allowed(rowTerms, filled(model.m(), 1), worstPrimal)));
  }

  /**
   * Sets residuals to 0 that are not worth removing now. Where the rows leave no interior, removing
   * them drives x into the bounds faster than the weights shrink, and the multipliers explode.
   */
  private void spare(double[] primal, double[] terms, double slope) {
    double[] u = abs(point.u());
    boolean ahead =
        maxAbs(u) > EXPLODING * slope
            && Vectors.dot(u, abs(primal)) <= 10 * Vectors.sum(point.products())
            && maxAbs(primal) < 1 / EXPLODING;
    for (int i = 0; i < primal.length; i++) {
      double miss = Math.abs(primal[i]);
      boolean spent = miss <= 0x1p-50 && miss * u[i] <= ROUNDING * costUnit;
      primal[i] = ahead || spent || miss <= 0x1p-50 * terms[i] ? 0 : primal[i];
    }
  }

  private double[] sizes() {
    return addTo(filled(n, 1), 1, abs(point.x()));
  }

  private double[] costUnits() {
    return arbitrary ? over(filled(n, costUnit), sizes()) : filled(n, 1);
  }

  private double[] allowed(double[] terms, double[] units, double residual) {
    double rounding = careful ? ROUNDING / 100 : ROUNDING;
    return max(
        addTo(addTo(new double[terms.length], rounding / 10, units), rounding, terms),
        filled(terms.length, REDUCTION * residual));
  }

  /**
   * Factors the system, and returns the direction toward r = 0. Too little damping loses the rows
   * to rounding, and too much loses the reduced costs; so whichever is missed moves it.
   *
   * @param restraint the least weight with which each variable is held
   */
  PrimalDualPoint predictor(double meanWeight, double restraint) {
    double[] size = sizes();
    double[] ofBounds = normalSizes.transposeTimes(over(point.v(), point.s()));
    double weight = Math.max(TETHER * meanWeight, restraint);
    weight = arbitrary ? Math.max(weight, pull() / LONGEST) : weight;
    double[] theta = max(ofBounds, over(over(filled(n, weight), size), size));
    double[] r = new double[bounds.count()];
    double[] right = right(r);
    factor(theta, size, damping);
    SaddleSystem.RefinedSolution answer = system.solve(right, residuals.allowed);
    for (int tries = 0; tries < 3 && !(maxAbs(answer.miss()) < POOR); tries++) {
      boolean less = maxAbs(variables(answer.miss())) > maxAbs(rows(answer.miss()));
      double other = less ? damping / 100 : damping * 100;
      if (other < LEAST_DAMPING || other > MOST_DAMPING) {
        break;
      }
      factor(theta, size, other);
      SaddleSystem.RefinedSolution next = system.solve(right, residuals.allowed);
      if (maxAbs(next.miss()) >= maxAbs(answer.miss())) {
        factor(theta, size, damping);
        break;
      }
      answer = next;
      damping = other;
    }
    return completed(answer.z(), r);
  }

  private void factor(double[] theta, double[] size, double amount) {
    system.factor(
        hessian,
        theta,
        over(addTo(new double[n], amount, costUnits()), size),
        leastRowShift,
        MOST_ROW_SHIFT);
  }

  /**
   * Returns by how much the Lagrangian falls faster along d than this curvature and the bounds
   * account for, if that is more than rounding. It does where the variables are held, or where the
   * system is so near to singular that d solves a damped one.
   */
  double surplus(PrimalDualPoint d, double curvature) {
    double[] pull =
        addTo(bounds.normals().transposeTimes(d.v()), -1, model.a().transposeTimes(d.u()));
    double surplus = Vectors.dot(addTo(pull, 1, residuals.dual), d.x()) - curvature;
    double[] terms =
        addTo(normalSizes.transposeTimes(along(point.v(), 1, abs(d.v()))), 1, residuals.slopes);
    terms = addTo(terms, 1, rowSizes.transposeTimes(abs(d.u())));
    return Math.abs(surplus) > ROUNDING * Vectors.dot(terms, abs(d.x())) ? surplus : 0;
  }

  /** Returns the largest gain that the dual residual promises for a variable's own size. */
  double pull() {
    return maxAbs(times(residuals.dual, sizes()));
  }

  /** Returns the square of d's length, in the variables' own sizes. */
  double squaredLength(double[] d) {
    double[] shares = over(d, sizes());
    return Vectors.dot(shares, shares);
  }

  /** Returns whether the rows are met up to rounding, and what is left is nothing beside a gain. */
  boolean isFeasible(double gain) {
    return primalResidual() <= ROUNDING * maxAbs(sizes())
        && Vectors.dot(abs(point.u()), abs(residuals.primal)) <= gain / 10;
  }

  /** Returns the direction toward the weights r, from the {@link #predictor}'s factorisation. */
  PrimalDualPoint direction(double[] r) {
    return completed(system.solve(right(r), residuals.allowed).z(), r);
  }

  private double[] right(double[] r) {
    double[] push = bounds.normals().transposeTimes(changeOfV(r, residuals.bounds));
    return joined(addTo(push, 1, residuals.dual), residuals.primal);
  }

  private PrimalDualPoint completed(double[] z, double[] r) {
    double[] dx = variables(z);
    double[] ds = addTo(bounds.normals().times(dx), 1, residuals.bounds);
    return new PrimalDualPoint(dx, ds, rows(z), changeOfV(r, ds));
  }

  /** To first order, (s + ds)(v + dv) = r. */
  private double[] changeOfV(double[] r, double[] ds) {
    double[] v = point.v();
    double[] s = point.s();
    double[] dv = new double[v.length];
    for (int k = 0; k < dv.length; k++) {
      dv[k] = (r[k] - v[k] * ds[k]) / s[k] - v[k];
    }
    return dv;
  }

  private double[] variables(double[] z) {
    return Arrays.copyOf(z, n);
  }

  private double[] rows(double[] z) {
    return Arrays.copyOfRange(z, n, z.length);
  }
}

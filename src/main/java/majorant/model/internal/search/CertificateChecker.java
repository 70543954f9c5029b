package majorant.model.internal.search;

import majorant.barrier.Settings;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.Scaling;
import majorant.problem.internal.Hessian;
import majorant.problem.internal.Summands;

/**
 * Checks certificates on a model as it was given. A tolerance is a share of the terms of the sum
 * that it applies to, so rescaling a row or a variable changes no verdict.
 */
public final class CertificateChecker {
  /** A row may be missed by this share of its size. */
  static final double PRIMAL = 1e-9;

  /** A reduced cost may have the wrong sign by this share of its terms. */
  static final double DUAL = 1e-8;

  /** Terms that cancel count only by this share, so a point gains little by drifting far out. */
  private static final double CANCELLING = 1e-3;

  /** A sum of a Farkas vector or a ray may have the wrong sign by this share of its terms. */
  static final double CONE = 1e-13;

  /** What such a certificate gains must exceed what its errors could explain by this factor. */
  private static final double MARGIN = 1e3;

  /** The most by which rounding to a double changes a number, as a share of it. */
  private static final double ROUNDING = 0x1p-53;

  /**
   * A reduced cost within this share of its terms is 0 as far as multipliers in doubles can tell.
   */
  private static final double NOISE = 32 * ROUNDING;

  /**
   * Where g's terms cancel its constant, as in an exact fit, the default gap is taken of this share
   * of the constant. That makes it 1e-12 of the constant: room for 9,000 roundings of such terms.
   */
  private static final double OF_THE_CONSTANT = 1e-4;

  /**
   * Beside a kink or an edge, rounding x alone gives reduced costs that no double can remove. They
   * are left out of the gap, up to this share of g.
   */
  static final double STEEP = 1e-6;

  public final ModelArrays model;
  final SparseRows rows;
  final SparseRows columns;
  public final Scaling scaling;
  private final AccurateObjective objective;
  private final boolean arbitrary;

  public CertificateChecker(ModelArrays model) {
    this(model, Scaling.of(model));
  }

  CertificateChecker(ModelArrays model, Scaling scaling) {
    this.model = model;
    this.rows = MatrixStorage.of(model.a());
    this.columns = rows.transposed();
    this.scaling = scaling;
    this.arbitrary = Summands.isArbitrary(model.g());
    this.objective = new AccurateObjective(model.g());
  }

  /**
   * A point within its bounds, multipliers, and what they show.
   *
   * @param value g(x)
   * @param size the size of g for a relative gap: |g(x)|, or more where it cancels its constant
   * @param residual the most by which a row is missed
   * @param primalError the most by which a row is missed, as a share of its terms
   * @param dualError the most by which a reduced cost has the wrong sign, as a share of its terms
   * @param gap the bound on |g(x) − g*|, up to those two errors
   */
  public record CheckedPair(
      double[] x,
      double[] u,
      double value,
      double size,
      double residual,
      double primalError,
      double dualError,
      double gap) {

    /** Returns the same pair with another value and gap. */
    public CheckedPair with(double otherValue, double otherGap) {
      return new CheckedPair(x, u, otherValue, size, residual, primalError, dualError, otherGap);
    }

    public boolean isFeasible() {
      return primalError <= PRIMAL;
    }

    public boolean provesGap() {
      return dualError <= DUAL && !Double.isNaN(gap);
    }

    public boolean provesOptimal(Settings settings) {
      return shortfall(settings) <= 1;
    }

    /** Returns by what factor the worst of the three errors exceeds what is allowed. */
    double shortfall(Settings settings) {
      double errors = Math.max(primalError / PRIMAL, dualError / DUAL);
      double worst = Math.max(gap / settings.gap(size), errors);
      return Double.isNaN(worst) || !Double.isFinite(value) ? Double.POSITIVE_INFINITY : worst;
    }
  }

  /**
   * What the rows, or the variables, add to a pair's errors.
   *
   * @param error the worst miss, or wrong sign, as a share of its terms
   * @param above the bound on how far g(x) lies above g*
   * @param below the bound, to first order, on how far it lies below
   */
  private record Shortfalls(double residual, double error, double above, double below) {}

  /**
   * With z = ∇g(x) + Aᵀu, convexity bounds g(x) − g* by the sum of each uᵢ and zⱼ times the
   * distance to the bound that it presses on. And to first order, g(x) lies below g* by no more
   * than the sum of each uᵢ times what its row is missed by. The gap is the larger of the two, plus
   * one rounding of each of g's terms, for its data, and one of its value.
   */
  public CheckedPair pair(double[] x, double[] u) {
    return pair(x, u, STEEP);
  }

  /** Returns the pair, with another share in the place of {@link #STEEP}. */
  CheckedPair pair(double[] x, double[] u, double steep) {
    Shortfalls ofRows = ofRows(x, u);
    double value = objective.value(x);
    Shortfalls ofVariables = ofVariables(x, u, value, steep);
    double rounding = ROUNDING * (objective.terms(x) + Math.abs(value));
    return new CheckedPair(
        x,
        u,
        value,
        Math.max(Math.abs(value), OF_THE_CONSTANT * objective.constant(x)),
        ofRows.residual,
        ofRows.error,
        ofVariables.error,
        Math.max(ofRows.above + ofVariables.above, ofRows.below) + rounding);
  }

  private Shortfalls ofRows(double[] x, double[] u) {
    double residual = 0;
    double error = 0;
    double above = 0;
    double below = 0;
    for (int i = 0; i < u.length; i++) {
      double over = rows.excess(i, x, model.rowUpper()[i]);
      double under = -rows.excess(i, x, model.rowLower()[i]);
      double miss = Math.max(Math.max(over, under), 0);
      if (miss != 0) {
        double side = Math.abs(over == miss ? model.rowUpper()[i] : model.rowLower()[i]);
        double size = side + CANCELLING * rows.terms(i, x) + floor(scaling.row()[i]);
        residual = Math.max(residual, miss);
        error = Math.max(error, miss / size);
      }
      double pressed = u[i] == 0 ? 0 : Math.abs(u[i]) * (u[i] > 0 ? over : under);
      above += Math.max(-pressed, 0);
      below += Math.max(pressed, 0);
    }
    return new Shortfalls(residual, error, above, below);
  }

  /**
   * A zⱼ that presses on no bound, or is mere noise, counts as an error in the cost qⱼ, and adds
   * what that error changes in g(x). Any other adds its whole distance to the bound.
   *
   * <p>The natural units of an arbitrary g say little of its optimum. So they excuse no more than
   * g's own size does, and a zⱼ that only they excuse counts over g's own Newton step in xⱼ.
   */
  private Shortfalls ofVariables(double[] x, double[] u, double value, double steep) {
    double[] gradient = objective.gradient(x);
    Hessian hessian = Hessian.of(model.g(), x);
    double[] bending = hessian.terms(x);
    double[] diagonal = arbitrary ? hessian.diagonalTerms() : new double[x.length];
    double unit =
        arbitrary
            ? Math.min(scaling.objective(), Math.max(1, Math.abs(value)))
            : scaling.objective();
    double error = 0;
    double above = 0;
    double ofRounding = 0;
    for (int j = 0; j < x.length; j++) {
      if (model.lower()[j] == model.upper()[j]) {
        continue;
      }
      double z = columns.excess(j, u, -gradient[j]);
      double distance = z > 0 ? x[j] - model.lower()[j] : model.upper()[j] - x[j];
      double floor = floor(unit / scaling.column()[j]);
      double terms = Math.abs(gradient[j]) + bending[j] + columns.terms(j, u);
      double share = Math.abs(z) / (terms + (objective.hasFixedCost(j) ? CANCELLING : 1) * floor);
      if (Double.isInfinite(distance) || (share <= NOISE && distance > Math.abs(x[j]))) {
        error = Math.max(error, share);
        boolean excused = diagonal[j] > 0 && Math.abs(z) > DUAL * terms;
        distance =
            Math.max(
                Math.abs(x[j]),
                excused ? Math.min(Math.abs(z), Math.abs(gradient[j])) / diagonal[j] : 0);
      }
      above += Math.abs(z) * distance;
      ofRounding += arbitrary ? Math.min(Math.abs(z), 2 * ROUNDING * bending[j]) * distance : 0;
    }
    return new Shortfalls(
        0, error, above - Math.min(ofRounding, steep * Math.max(1, Math.abs(value))), 0);
  }

  /**
   * Returns the size of a sum whose terms all vanish: a tenth of its natural unit, or less of a
   * unit so large that a reader would not take the error for 0.
   */
  private static double floor(double unit) {
    return Math.max(Math.min(unit, 100), CANCELLING * unit) / 10;
  }

  /**
   * Returns whether u is a Farkas vector: within the bounds on x, uᵀAx stays above all that the
   * rows' bounds allow it to be. {@code x} tells how large a feasible point could be.
   */
  boolean provesInfeasible(double[] u, double[] x) {
    double gain = 0;
    double doubt = 0;
    for (int i = 0; i < u.length; i++) {
      double term = u[i] == 0 ? 0 : u[i] * (u[i] > 0 ? model.rowUpper() : model.rowLower())[i];
      gain -= term;
      doubt += ROUNDING * Math.abs(term);
    }
    for (int j = 0; j < model.n(); j++) {
      double z = columns.dot(j, u);
      double terms = columns.terms(j, u);
      double bound = z > 0 ? model.lower()[j] : model.upper()[j];
      double size = Math.abs(x[j]) + scaling.column()[j];
      if (Math.abs(z) <= CONE * terms && Math.abs(bound) > MARGIN * size) {
        doubt += (Math.abs(z) + ROUNDING * terms) * size;
      } else {
        gain += z * bound;
        doubt += ROUNDING * terms * Math.abs(bound);
      }
    }
    return gain > MARGIN * doubt;
  }

  /**
   * Returns whether x + td stays feasible for all t ≥ 0 from any feasible x, while g falls without
   * end.
   */
  boolean provesUnbounded(double[] d, Recession recession) {
    return isRay(d, recession) && recession.slope(d) < -MARGIN * CONE * recession.terms(d);
  }

  /**
   * Returns whether x + td stays feasible for all t ≥ 0, and the quadratic part of g is straight.
   */
  boolean isRay(double[] d, Recession recession) {
    for (int j = 0; j < d.length; j++) {
      if (d[j] != 0 && Double.isFinite((d[j] > 0 ? model.upper() : model.lower())[j])) {
        return false;
      }
    }
    for (int i = 0; i < model.m(); i++) {
      double change = rows.dot(i, d);
      if (Double.isFinite((change > 0 ? model.rowUpper() : model.rowLower())[i])
          && !isZero(change, rows.terms(i, d))) {
        return false;
      }
    }
    SparseRows curvature = MatrixStorage.of(recession.curvature());
    double bending = 0;
    double bendingTerms = 0;
    for (int j = 0; j < d.length; j++) {
      double change = curvature.excess(j, d, 0);
      if (!isZero(change, curvature.terms(j, d))) {
        return false;
      }
      bending += d[j] * change;
      bendingTerms += Math.abs(d[j]) * curvature.terms(j, d);
    }
    // An error in a true ray enters dᵀQd squared, so there only the rounding of Q is allowed for.
    return bending <= 2 * ROUNDING * bendingTerms && Double.isFinite(Vectors.maxAbs(d));
  }

  /**
   * Returns the slope of a linear form along a ray, or 0 if a ray may have that much as an error.
   */
  static double level(double slope, double terms) {
    return isZero(slope, terms) ? 0 : slope;
  }

  private static boolean isZero(double sum, double terms) {
    return Math.abs(sum) <= CONE * terms;
  }
}

package majorant.verify.model.judge;

import java.util.Optional;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.Tolerance;

/**
 * How much an answer to one model may err. A solver's tolerance τ is absolute on a model that it
 * has scaled, or relative to the terms, so each sum Σ aⱼvⱼ may be off by τ(unit + Σ |aⱼ|(unit +
 * |vⱼ|)).
 */
final class ModelTolerance {
  private final ProvedModel truth;
  private final Matrix sizes;
  private final NearbyValues values;
  private final boolean formula;
  private final double tau;
  private final double primalUnit;
  private final double dualUnit;
  private final boolean ordinary;

  /**
   * Some solvers measure every row against the largest bound or variable, so that is the unit on
   * the ordinary tier. On the hard tier it would excuse anything.
   */
  ModelTolerance(ProvedModel truth, Tier tier, LimitRules rules) {
    Model model = truth.model();
    this.truth = truth;
    this.values = new NearbyValues(truth);
    this.formula = ModelData.isFormula(model);
    this.sizes = model.matrix().abs();
    this.tau = honest(rules) + rules.printing();
    this.ordinary = tier == Tier.ORDINARY;
    double largest =
        Math.max(
            Vectors.maxAbs(ModelData.ends(model).toArray()), Vectors.maxAbs(truth.answer().x()));
    this.primalUnit = ordinary ? Math.max(1, largest) : 1;
    this.dualUnit = Math.max(1, Vectors.maxAbs(ModelData.costs(model)));
  }

  /** Returns the feasibility tolerance that a solver may use: the usual one, or what it states. */
  static double honest(LimitRules rules) {
    return Math.max(Tolerance.ORDINARY, rules.tolerance());
  }

  /** Returns how far each row, and then each variable, may be beyond its bounds at x. */
  double[] primal(double[] x) {
    return alongRows(x, primalUnit);
  }

  /** Returns the same for a ray, whose length is arbitrary. */
  double[] ray(double[] d) {
    return alongRows(d, certificateUnit(d));
  }

  private double[] alongRows(double[] x, double unit) {
    double[] size = padded(x, unit);
    return Vectors.joined(scaled(sizes.times(size), unit), scaled(size, 0));
  }

  /** Returns how far from 0 each entry of Qd may be, for a ray d. */
  double[] curvature(double[] d) {
    double unit = certificateUnit(d);
    return scaled(ModelData.curvature(truth.model()).abs().times(padded(d, unit)), unit);
  }

  /**
   * Returns the error that each multiplier, and then each reduced cost at x, may have. A QP solver
   * may add τ to the diagonal of Q. And its multipliers may belong to another point than x: one
   * whose value is within ε of the optimum has a gradient within √(2εQⱼⱼ) of the optimum's.
   */
  double[] dual(double[] x, double[] u, double gap) {
    Objective g = truth.model().objective();
    // A formula's curvature varies, so it is taken at both ends of the way to the optimum.
    Matrix curvature = g.hessian(x);
    Matrix atBest =
        formula ? g.hessian(truth.answer().x()) : Matrix.builder(x.length, x.length).build();
    double[] size = padded(u, dualUnit);
    double[] terms =
        Vectors.along(sizes.transposeTimes(size), curvature.entries() > 0 ? 1 : 0, Vectors.abs(x));
    double[] linear = scaled(terms, 2 * dualUnit);
    double epsilon = gap + value(x);
    return Vectors.joined(
        scaled(size, 0),
        Vectors.of(
            x.length,
            j -> linear[j] + Math.sqrt(2 * epsilon * (curvature.get(j, j) + atBest.get(j, j)))));
  }

  /** Returns the same for a Farkas vector, whose length is arbitrary. */
  double[] farkas(double[] u) {
    double unit = certificateUnit(u);
    double[] size = padded(u, unit);
    return Vectors.joined(scaled(size, 0), scaled(sizes.transposeTimes(size), unit));
  }

  /** Solvers scale a certificate so that what it proves is 1, which takes in the data's size. */
  private double certificateUnit(double[] certificate) {
    return Vectors.maxAbs(certificate) * (ordinary ? Math.max(primalUnit, dualUnit) : 1);
  }

  /** Returns the point at which x is valued: x, or one in the domain that x may stand for. */
  Optional<double[]> inside(double[] x) {
    return formula ? values.inside(x, scaled(padded(x, primalUnit), 0)) : Optional.of(x);
  }

  /** Returns whether a formula is finite wherever the tolerance can move its optimum. */
  boolean isInterior(double[] x) {
    return !formula
        || ModelData.around(x, scaled(padded(x, primalUnit), 0))
            .allMatch(y -> Double.isFinite(values.at(y)));
  }

  /** Returns how far g(x) may be from what a solver takes it for. */
  double value(double[] x) {
    return polynomial(x) + ofFormula(inside(x).orElse(x), x);
  }

  private double polynomial(double[] x) {
    return tau * (1 + truth.terms(padded(x, 1)));
  }

  /**
   * A formula may be off by τ of its value, and by what it does within τ(1 + |xⱼ|) of a point; and
   * further out by as much as x had to be moved into the domain.
   */
  private double ofFormula(double[] at, double[] x) {
    if (!formula) {
      return 0;
    }
    double[] moved = Vectors.abs(Vectors.along(inside(x).orElse(x), -1, x));
    double[] radius = Vectors.along(moved, tau, padded(at, 1));
    return tau * Math.abs(values.at(at)) + 2 * values.swing(at, radius);
  }

  /**
   * Returns by how much a formula rises from the witness along a direction. It is followed only so
   * far that an error of τ in it moves x by a thousandth.
   */
  double rise(double[] d) {
    double[] from = truth.point().doubles();
    double[] to = Vectors.along(from, Math.max(1, 1e-3 / tau) / Vectors.maxAbs(d), d);
    return inside(to).map(values::at).orElse(Double.NaN)
        - inside(from).map(values::at).orElse(Double.NaN);
  }

  /**
   * Returns how far above the optimum x may be, beyond the gap. On the ordinary tier a reduced cost
   * that is within the dual tolerance may keep x anywhere along its edge. A formula counts at the
   * optimum, so that a steep x excuses nothing.
   */
  double excess(double[] x) {
    double[] best = truth.answer().x();
    double distance = Vectors.sum(x.length, j -> Math.abs(x[j] - best[j]));
    return polynomial(Vectors.max(Vectors.abs(x), Vectors.abs(best)))
        + ofFormula(inside(best).orElse(best), x)
        + (ordinary ? tau * distance : 0);
  }

  private static double[] padded(double[] v, double unit) {
    return Vectors.of(v.length, j -> unit + Math.abs(v[j]));
  }

  private double[] scaled(double[] terms, double unit) {
    return Vectors.of(terms.length, k -> tau * (unit + terms[k]));
  }
}

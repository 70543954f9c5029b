package majorant.verify.model.judge;

import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.problem.Matrix;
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
    Matrix curvature = ModelData.curvature(truth.model());
    double[] size = padded(u, dualUnit);
    double[] terms =
        Vectors.along(sizes.transposeTimes(size), curvature.entries() > 0 ? 1 : 0, Vectors.abs(x));
    double[] linear = scaled(terms, 2 * dualUnit);
    double epsilon = gap + value(x);
    return Vectors.joined(
        scaled(size, 0),
        Vectors.of(x.length, j -> linear[j] + Math.sqrt(2 * epsilon * curvature.get(j, j))));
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

  /** Returns how far g(x) may be from what a solver takes it for. */
  double value(double[] x) {
    return tau * (1 + truth.terms(padded(x, 1)));
  }

  /**
   * Returns how far above the optimum x may be, beyond the gap. On the ordinary tier a reduced cost
   * that is within the dual tolerance may keep x anywhere along its edge.
   */
  double excess(double[] x) {
    double[] best = truth.answer().x();
    double distance = Vectors.sum(x.length, j -> Math.abs(x[j] - best[j]));
    return value(Vectors.max(Vectors.abs(x), Vectors.abs(best))) + (ordinary ? tau * distance : 0);
  }

  private static double[] padded(double[] v, double unit) {
    return Vectors.of(v.length, j -> unit + Math.abs(v[j]));
  }

  private double[] scaled(double[] terms, double unit) {
    return Vectors.of(terms.length, k -> tau * (unit + terms[k]));
  }
}

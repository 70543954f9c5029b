package majorant.verify.method.judge;

import java.util.List;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Ray;

/**
 * The step of a named rule, as docs/method.md gives it. The descent D may err by τ of itself and by
 * the rounding of ∇gᵀd, and α and β by τ of the spread that they stand for. A range is as wide as
 * those changes move the root.
 */
record RuleStep(StepCase at, MajorantRoot root, double tau) {
  /** The secant may take this share of the descent. */
  private static final double MOST_OF_THE_DESCENT = 0.75;

  /** With ρ below this share of max r, the paper's rule is not clearly defined. */
  private static final double LEAST_RHO = 1e-3;

  static Optional<RuleStep> of(StepCase at, NamedRule rule) {
    Ray ray = at.point().ray();
    double[] weights = at.r();
    int n = weights.length;
    double tau = Tolerance.of(at.tier(), n);
    Real[] r = Reals.of(weights);
    Real[] y = ray.y();
    double terms =
        at.point.newton().scales().slopeScale(at.d(), 0)
            + Reals.dot(r, Reals.of(n, i -> y[i].abs())).toDouble();
    Real descent = ray.curvature();
    Real allowed = descent.times(tau).plus(Tolerance.rounding(n) * terms);
    Real error = allowed.plus(ray.slope().plus(descent).abs());
    if (rule == NamedRule.PAPER) {
      Real rho = ray.rho();
      if (!(rho.toDouble() > LEAST_RHO * Vectors.maxAbs(weights))) {
        return Optional.empty();
      }
      descent = rule.descent(ray, r);
      tau *= Vectors.maxAbs(weights) / rho.toDouble();
    }
    double reach =
        rule == NamedRule.SHARP ? 1 : 1 + Math.sqrt(Vectors.sum(weights) / Vectors.min(weights));
    double betaError = tau * Reals.maxAbs(y).toDouble() * reach;
    return Optional.of(
        new RuleStep(
            at, new MajorantRoot(rule.majorant(r, y), descent, error, tau, betaError), tau));
  }

  AcceptedRange closedForm() {
    return range(root);
  }

  private AcceptedRange range(MajorantRoot doubted) {
    List<Real> span = doubted.span();
    return AcceptedRange.widened(doubted.exact(), span.get(0), span.get(1), 4 * tau);
  }

  /**
   * Halves t̄ = min(1, root(D)) until k = rem(t̄)/t̄ ≤ ¾D, and takes min(t̄, root(D − k)). Since k
   * grows with t̄, its values at the ends of t̄'s own range enclose it. Returns nothing where they
   * leave a halving in doubt, or where g is so nearly linear that root(D) itself may be taken.
   */
  Optional<AcceptedRange> halvedSecant() {
    AcceptedRange first = closedForm();
    AcceptedRange end = first.atMost(AcceptedRange.around(Real.ONE, tau));
    double most = MOST_OF_THE_DESCENT * root.descent().toDouble();
    double doubt = root.descentError().toDouble();
    for (; end.low() > 0 && isInside(end.high()); end = end.halved()) {
      double error = secantError(end.value());
      double low = secant(end.low()) - error;
      double high = secant(end.high()) + error;
      if (high < most - doubt) {
        double k = secant(end.value());
        MajorantRoot rest = root.less(k, Math.max(high - k, k - low));
        return low <= 0 && first.high() > 1
            ? Optional.empty()
            : Optional.of(range(rest).atMost(end));
      }
      if (low <= most + doubt) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean isInside(double t) {
    return at.point().ray().isInside(Real.of(t));
  }

  private double secant(double t) {
    Ray ray = at.point().ray();
    return ray.change(Real.of(t)).over(Real.of(t)).minus(ray.objectiveSlope()).toDouble();
  }

  /** The secant may be taken from two values of g and its slope, each with its own rounding. */
  private double secantError(double t) {
    Objective g = at.problem().objective();
    ObjectiveScales from = at.point.newton().scales();
    ObjectiveScales to = ObjectiveScales.of(g, Vectors.along(at.x(), t, at.d()));
    return Tolerance.rounding(at.x().length)
        * ((from.valueScale() + to.valueScale()) / t + from.slopeScale(at.d(), t));
  }
}

package majorant.verify.engine.judge;

import java.util.function.IntToDoubleFunction;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The row of a linear system that is missed by the most, for its tolerance.
 *
 * @param row its index, from 0
 * @param residual by how much it is missed, computed in high precision
 * @param allowed by how much it may be missed
 */
public record Feasibility(int row, double residual, double allowed) {

  /**
   * Judges Bx = c. An iteration carries along the rounding of every point since x₀, so a row may be
   * missed by τ times its terms at x and at x₀.
   */
  public static Feasibility ofPoint(Matrix b, double[] c, double[] x0, double[] x, double tau) {
    return ofPoint(b, c, x0, x, tau, row -> 0);
  }

  private static Feasibility ofPoint(
      Matrix b, double[] c, double[] x0, double[] x, double tau, IntToDoubleFunction more) {
    double[] size = Vectors.of(x.length, j -> x0[j] + Math.abs(x[j]));
    return worst(b, Reals.minus(Reals.times(b, Reals.of(x)), Reals.of(c)), size, tau, more);
  }

  /** Judges the Bx = c of {@code problem}. */
  public static Feasibility ofPoint(Problem problem, double[] x, double tau) {
    return ofPoint(problem, x, tau, row -> 0);
  }

  /** Likewise, where each row is allowed so much more. */
  public static Feasibility ofPoint(
      Problem problem, double[] x, double tau, IntToDoubleFunction more) {
    return ofPoint(problem.b(), problem.c(), problem.x0(), x, tau, more);
  }

  /** Judges Bd = 0. y = X⁻¹d may err by τ(1 + ‖y‖∞) in each entry, as may a d that mends c − Bx. */
  public static Feasibility ofDirection(Matrix b, double[] x, double[] d, double tau) {
    double longest = Vectors.maxAbs(Vectors.of(x.length, j -> d[j] / x[j]));
    return worst(b, Reals.times(b, Reals.of(d)), x, tau * (1 + longest), row -> 0);
  }

  private static Feasibility worst(
      Matrix b, Real[] residual, double[] size, double tau, IntToDoubleFunction more) {
    double[] terms = b.abs().times(size);
    Feasibility worst = new Feasibility(0, 0, 0);
    for (int i = 0; i < residual.length; i++) {
      Feasibility row =
          new Feasibility(i, residual[i].toDouble(), tau * terms[i] + more.applyAsDouble(i));
      worst = row.share() > worst.share() ? row : worst;
    }
    return worst;
  }

  /** Returns the residual as a share of what is allowed. */
  public double share() {
    return residual == 0 ? 0 : Math.abs(residual) / allowed;
  }

  /** Says in words by how much {@code system}, such as "Bx = c", is missed. */
  public String describe(String system) {
    return "%s is missed by %s in row %s, where %s is allowed"
        .formatted(system, residual, row, allowed);
  }
}

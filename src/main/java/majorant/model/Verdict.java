package majorant.model;

import java.util.Locale;

/**
 * What doubles can tell of a model. The first three rest on a certificate that is checked within
 * tolerances, so each is true of some model near the one given. If that is ill-conditioned, its own
 * verdict and value may be quite different. The distances are shares of the terms of each sum, with
 * a small floor where those vanish; docs/solve.md has them in full.
 */
public enum Verdict {
  /**
   * The point is feasible, and its value is within the gap of the optimum, once each row's bounds
   * may move by 1e-9 of themselves plus 1e-12 of the row's terms, and each cost by 1e-8 of the
   * terms of its reduced cost.
   */
  OPTIMAL,
  /**
   * A lower bound is above its upper one; or a Farkas vector shows that no point is feasible, once
   * each entry of A may move by 1e-13 of itself. The objective's domain counts as a constraint.
   */
  INFEASIBLE,
  /**
   * The point is feasible as for {@link #OPTIMAL}, and the objective improves without end along a
   * ray from it, once each entry of A and Q may move by 1e-13 of itself. A formula is followed
   * along the ray as far as doubles reach: see docs/formulas.md.
   */
  UNBOUNDED,
  /** The method could go no further, and has no verdict. */
  STALLED,
  /** The allowed time or number of Newton steps is used up. */
  LIMIT;

  /** Returns the word that {@code solve} prints. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

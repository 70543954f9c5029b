package majorant.model;

import java.util.Locale;

/**
 * What is known of a model. The first three rest on a certificate, checked on the model as given.
 */
public enum Verdict {
  /** The point is feasible, and its multipliers prove it optimal within the gap that was asked. */
  OPTIMAL,
  /** A Farkas vector, or a lower bound above its upper one, proves that no point is feasible. */
  INFEASIBLE,
  /** The point is feasible, and the objective improves without end along a ray from it. */
  UNBOUNDED,
  /** The method could go no further, and proved nothing. */
  STALLED,
  /** The allowed time or number of Newton steps is used up. */
  LIMIT;

  /** Returns the word that {@code solve} prints. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package majorant.barrier;

/** Why a run of {@link Barrier} stopped. */
public enum Status {
  /** The computed bound on g(x) − g* is within the gap that was asked. */
  OPTIMAL,
  /** The step rule had no step that lowers φ_r. */
  NO_STEP,
  /** φ_r falls without end along a direction, so assumption A4 fails. */
  NO_CENTER,
  /** The Newton system is singular, or rounding keeps the gap from closing. */
  STALLED,
  /** The allowed number of Newton steps is used up. */
  STEP_LIMIT,
  /** The allowed time is used up. */
  TIME_LIMIT
}

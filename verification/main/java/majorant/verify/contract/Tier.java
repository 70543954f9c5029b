package majorant.verify.contract;

import java.util.Locale;

/** How demanding the inputs and the tolerances are. */
public enum Tier {
  /**
   * Well-conditioned inputs with n ≤ 64 and magnitudes from 1e-3 to 1e3. Any faithful
   * implementation in doubles passes, so a failure is a bug.
   */
  ORDINARY,
  /**
   * The whole range of doubles, cancellation and ill-conditioning. Only a numerically careful
   * implementation passes.
   */
  HARD;

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

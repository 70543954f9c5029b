package majorant.verify.method.claim.run;

import java.util.Locale;

/** What the tests of a claim show. */
public enum ClaimVerdict {
  /** No counterexample turned up. */
  HOLDS,
  /** There is a counterexample as printed, and none under the claim's condition. */
  CONDITIONAL,
  /** There is a counterexample. */
  REFUTED,
  /** No counterexample turned up, but the inputs were too few, or missed a case that matters. */
  UNDECIDED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package majorant.verify.engine.judge;

import majorant.verify.contract.Tier;

/**
 * The relative tolerances of the two tiers. An answer passes if it lies within τ of the exact
 * answer to some input within τ of the one sent; each {@link Case} works out what that allows.
 */
public final class Tolerance {
  /** The unit roundoff of doubles. */
  static final double ROUNDOFF = 0x1p-53;

  /**
   * τ on the ordinary tier: a formula may lose ten of its sixteen digits, and a wrong one shows.
   */
  public static final double ORDINARY = 1e-6;

  /**
   * Half the digits: what is asked of an iteration on the hard tier, where no accuracy is named.
   */
  public static final double ITERATION = 1e-8;

  /** A result below the normal range may be off by this many of the least doubles. */
  static final double UNDERFLOW = 4 * Double.MIN_VALUE;

  private Tolerance() {}

  /**
   * Returns τ on the hard tier: a sum of n terms errs by n roundoffs, and 32 such sums may chain.
   */
  public static double rounding(int n) {
    return 32.0 * n * ROUNDOFF;
  }

  /** Returns τ for a formula of n terms. */
  public static double of(Tier tier, int n) {
    return tier == Tier.ORDINARY ? ORDINARY : rounding(n);
  }

  /** Returns τ for the result of an iteration. */
  public static double ofIteration(Tier tier) {
    return tier == Tier.ORDINARY ? ORDINARY : ITERATION;
  }
}

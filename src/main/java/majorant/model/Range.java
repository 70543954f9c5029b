package majorant.model;

/**
 * The bounds on one row or one variable. A lower bound above the upper one is allowed, and makes
 * the model infeasible.
 *
 * @param name what the row or variable is called in messages
 * @param lower the lower bound, or −∞
 * @param upper the upper bound, or ∞
 */
public record Range(String name, double lower, double upper) {

  /** Checks that each bound is a number, or infinite on its own side. */
  public Range {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          name + " has the bounds " + lower + " and " + upper + ", which no number can meet");
    }
  }
}

package majorant.verify.method.term;

import majorant.internal.ObjectiveKind;

/**
 * What a generator must know of a kind of term before it draws one.
 *
 * @param endsAtZero whether its domain ends at x = 0 with the slope −∞, so that no optimum lies
 *     there
 * @param definite whether its Hessian can be definite
 */
public record TermTraits(Unit unit, boolean endsAtZero, boolean definite) {

  /** The unit of a term's value. */
  public enum Unit {
    /** Any, as for a polynomial, which takes a linear part of any size into its coefficients. */
    ANY,
    OF_THE_VARIABLES,
    NONE;

    /** Returns whether σ·g(x/s) is again of g's kind. */
    public boolean allows(double s, double sigma) {
      return switch (this) {
        case ANY -> true;
        case OF_THE_VARIABLES -> sigma == s;
        case NONE -> sigma == 1;
      };
    }
  }

  /** Returns those of a kind. A sum adds no restriction to those of its terms. */
  public static TermTraits of(ObjectiveKind kind) {
    return switch (kind) {
      case LINEAR -> new TermTraits(Unit.ANY, false, false);
      case QUADRATIC, SUM -> new TermTraits(Unit.ANY, false, true);
      case ENTROPY -> new TermTraits(Unit.OF_THE_VARIABLES, true, true);
      case LOG_SUM_EXP, FORMULA -> new TermTraits(Unit.NONE, false, false);
    };
  }
}

package majorant.verify.method.hunt.loss;

import java.util.Comparator;

/**
 * How wrong one reply is.
 *
 * @param kind what is wrong
 * @param field the field of the reply that is worst
 * @param bits log₂ of the error over what a change of one ulp in the input and the answer explains
 */
public record Loss(Kind kind, String field, double bits) {
  /** More bits than these make a finding. Dozens of roundings in a stable formula lose fewer. */
  public static final int TOLERATED = 8;

  /** All the bits of a double. */
  public static final int TOTAL = 53;

  /** A loss of this many bits tells the reader as much as a total one. */
  public static final int NEARLY_ALL = 44;

  /** The change in an input that is tolerated, in ulps. */
  public static final double ULPS = 1 << TOLERATED;

  /** The same, as a share of the input. */
  static final double EPSILON = ULPS * 0x1p-52;

  public static final Comparator<Loss> WORST_FIRST =
      Comparator.comparing(Loss::kind).thenComparing(Loss::bits, Comparator.reverseOrder());

  /** The ways to be wrong, worst first. */
  public enum Kind {
    OUTSIDE("is outside ]0,T["),
    NOT_A_NUMBER("is NaN"),
    WRONG_INFINITY("is a wrong infinity"),
    FINITE("should be infinite"),
    UPHILL("raises the barrier function"),
    NO_ANSWER("is missing"),
    INACCURATE("is inaccurate");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /**
   * Returns the ulps for a series. The error of a plain sum grows with n, and beyond 64 so do they.
   */
  public static double ulps(int n) {
    return ULPS * Math.max(1, n / 64.0);
  }

  static Loss total(Kind kind, String field) {
    return new Loss(kind, field, TOTAL);
  }

  public boolean isFinding() {
    return bits > TOLERATED;
  }

  /** Returns whether the answer left the doubles, which rounding alone does not do. */
  public boolean isNotFinite() {
    return kind == Kind.NOT_A_NUMBER || kind == Kind.WRONG_INFINITY;
  }

  /** Returns a few words, such as "t is NaN". */
  public String symptom() {
    return field + " " + kind.words;
  }
}

package majorant.verify.engine.judge;

import java.util.function.Supplier;
import majorant.exact.ExactVectors;
import majorant.verify.proof.exact.NumberInProse;

/**
 * The place at which an answer is furthest from right, for what it is allowed there.
 *
 * @param field the field of the reply
 * @param share the error over its allowance: above 1, or NaN, if the answer is wrong
 * @param words what is wrong
 */
public record WorstError(String field, double share, Supplier<String> words) {
  /** An error that is this many powers of ten beyond its allowance is no matter of tolerance. */
  public static final int CLEAR = 2;

  /** Returns the error of a field that is exactly right. */
  public static WorstError none(String field) {
    return new WorstError(field, 0, () -> field + " is right");
  }

  /** Returns an error that {@code words} describe. An allowance that overflows allows nothing. */
  public static WorstError of(String field, double error, double allowed, Supplier<String> words) {
    if (error <= 0) {
      return none(field);
    }
    Supplier<String> all =
        () ->
            words.get() + " (off by " + rough(error) + ", where " + rough(allowed) + " is allowed)";
    return new WorstError(field, Double.isFinite(allowed) ? error / allowed : Double.NaN, all);
  }

  /** Returns the error of a field that could not be read as finite numbers. */
  public static WorstError unreadable(String field) {
    return new WorstError(field, Double.NaN, () -> field + " is NaN");
  }

  public boolean isTolerable() {
    return share <= 1;
  }

  /**
   * Returns by how many whole powers of ten the error passes its allowance, up to {@link #CLEAR}.
   */
  public int clarity() {
    return Double.isNaN(share) ? CLEAR : (int) Math.min(CLEAR, Math.log10(share));
  }

  public WorstError worse(WorstError other) {
    return Double.compare(other.share, share) > 0 ? other : this;
  }

  public WorstError better(WorstError other) {
    return Double.compare(other.share, share) < 0 ? other : this;
  }

  private static String rough(double value) {
    return Double.isFinite(value)
        ? NumberInProse.shown(ExactVectors.shortest(value), 2)
        : Double.toString(value);
  }
}

package majorant.verify.method.review.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.review.reading.SheetPoint;
import org.jspecify.annotations.Nullable;

/**
 * What the search found of one value that must be accurate.
 *
 * @param tries the different inputs that met the assumptions and were judged
 * @param skipped the inputs that met them, but at which the value could not be worked out
 * @param bitsLost those of the counterexample, or else the most that were seen
 */
public record AccuracyReview(
    String id,
    int tries,
    int skipped,
    boolean hasEvidence,
    double bitsLost,
    @Nullable Fragility fragility,
    Supplier<List<Plot>> plots) {

  /** The verdicts on a value. */
  public enum Grade {
    ACCURATE,
    FRAGILE,
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * An input at which too many bits are lost.
   *
   * @param culprit the text of the part that loses them
   * @param mishap what that part does, such as "cancels"
   */
  public record Fragility(
      SheetPoint point,
      double inDoubles,
      double exact,
      String culprit,
      String mishap,
      String region,
      @Nullable Cure cure) {}

  /**
   * A rewriting that has the same value, and loses no more than is tolerated at the counterexample.
   *
   * @param rewrites each as "write NEW for OLD"
   * @param tries the inputs on which the rewritten value was judged
   * @param left the part that still loses too much elsewhere; empty if the value is now accurate
   */
  public record Cure(List<String> rewrites, int tries, String left) {}

  public Grade verdict() {
    return fragility != null ? Grade.FRAGILE : hasEvidence ? Grade.ACCURATE : Grade.UNDECIDED;
  }
}

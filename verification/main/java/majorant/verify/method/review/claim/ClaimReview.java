package majorant.verify.method.review.claim;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.review.reading.SheetPoint;
import org.jspecify.annotations.Nullable;

/**
 * What the search found of one claim.
 *
 * @param tries the different inputs that met the assumptions and were judged
 * @param skipped the inputs that met them, but took more digits than there was time for
 * @param point the counterexample; or where the claim comes closest, or could not be decided
 * @param sides both sides at that point
 * @param reason why it is undefined or undecided; else empty
 */
public record ClaimReview(
    String id,
    Status verdict,
    int tries,
    int skipped,
    @Nullable SheetPoint point,
    @Nullable Sides sides,
    String reason,
    Supplier<List<Plot>> plots) {

  /** The verdicts on a claim. */
  public enum Status {
    HOLDS,
    REFUTED,
    UNDEFINED,
    UNDECIDED;

    public boolean hasCounterexample() {
      return this == REFUTED || this == UNDEFINED;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}

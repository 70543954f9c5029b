package majorant.verify.model.certify;

import java.math.BigDecimal;
import majorant.barrier.Settings;
import majorant.verify.model.answer.PrintedVector;

/**
 * What an answer is held to.
 *
 * @param settings the gap that is allowed, and the time that solving and proving may each take
 * @param tolerance the share of its size by which a row or a bound may be missed
 * @param needsProof whether a verdict that would rest on doubles is withheld
 */
public record Criteria(Settings settings, double tolerance, boolean needsProof) {

  /** Returns the distance that is allowed from an optimal value of about this size. */
  BigDecimal gap(BigDecimal value) {
    return BigDecimal.valueOf(settings.gap(Math.min(Double.MAX_VALUE, value.abs().doubleValue())));
  }

  /** A tolerance of 0 asks for exactness, so it allows nothing for printing either. */
  PrintedVector reading(PrintedVector printed) {
    return tolerance == 0 ? printed.unrounded() : printed;
  }
}

package majorant.verify.engine.finding;

import java.util.OptionalDouble;

/**
 * What was seen in the tries of a check, before any shrinking.
 *
 * @param judged the inputs, on all tiers, on which its assertions were made
 * @param worstShare the greatest error of an accepted answer, as a share of its tolerance
 * @param gaveUp the long or large problems on which the implementation gave up or timed out
 * @param unanswered the models left unjudged by a crash or a hang, which is another check's finding
 * @param progress for a check of steps, the median share of the exact line search's decrease
 */
public record Measures(
    long judged, double worstShare, int gaveUp, int unanswered, OptionalDouble progress) {
  static final Measures NONE = new Measures(0, 0, 0, 0, OptionalDouble.empty());
}

package majorant.verify.engine.finding;

import java.util.OptionalDouble;

/**
 * What was seen in the tries of a check, before any shrinking.
 *
 * @param judged the inputs, on all tiers, on which its assertions were made
 * @param worstShare the greatest error of an accepted answer, as a share of its tolerance
 * @param gaveUp the long or large problems on which the implementation gave up or timed out
 * @param withinLimits the models on which it gave up, as its limits allow
 * @param unanswered the inputs that crashes or hangs left unjudged
 * @param progress for a check of steps, the median share of the exact line search's decrease
 */
public record Measures(
    long judged,
    double worstShare,
    int gaveUp,
    int withinLimits,
    int unanswered,
    OptionalDouble progress) {
  static final Measures NONE = new Measures(0, 0, 0, 0, 0, OptionalDouble.empty());
}

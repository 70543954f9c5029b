package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What a solver says of a model. Vectors are in the order of the model's variables or rows, and
 * have the signs of {@link majorant.model.Solution}, whatever the solver's own convention is.
 *
 * @param form the kind of file, in words
 * @param status what it claims
 * @param statusWords the same as the file spells it
 * @param x the point; always there if the status is optimal or unstated, and it is finite
 * @param notFinite where its point has a NaN or an infinity, in words
 * @param objective the value that it states, in the model's own sense
 * @param multipliers one for each row
 * @param farkas its evidence that the model is infeasible
 * @param ray its evidence that the model is unbounded
 * @param doubts what the file leaves open
 * @param notes what was assumed in reading it
 */
public record Answer(
    String form,
    AnswerStatus status,
    String statusWords,
    Optional<PrintedVector> x,
    Optional<String> notFinite,
    Optional<StatedValue> objective,
    Optional<PrintedVector> multipliers,
    Optional<PrintedVector> farkas,
    Optional<PrintedVector> ray,
    Doubts doubts,
    List<String> notes) {
  static final String PLAIN = "plain text";

  /** Returns whether it is lines of text in no solver's own form. */
  public boolean isPlain() {
    return form.equals(PLAIN);
  }

  /** A number in print, and how far from it the solver's own number may have been. */
  public record StatedValue(BigDecimal value, BigDecimal radius) {
    public boolean differsFrom(StatedValue other) {
      return value.subtract(other.value).abs().compareTo(radius.add(other.radius)) > 0;
    }
  }
}

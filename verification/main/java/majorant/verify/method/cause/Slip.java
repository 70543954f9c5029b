package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;

/**
 * A wrong formula for some fields of a reply.
 *
 * @param formula gives the fields' numbers, or nothing on a case where the slip does not act
 */
record Slip(KnownCause cause, List<String> fields, Function<Case, Optional<double[]>> formula) {
  static Slip ofNumber(KnownCause cause, String field, ToDoubleFunction<Case> formula) {
    return new Slip(
        cause, List.of(field), c -> Optional.of(new double[] {formula.applyAsDouble(c)}));
  }

  /** Returns what the slip answers, unless it has no number for an answer. */
  Optional<double[]> answer(Case c) {
    try {
      return formula.apply(c).filter(own -> Arrays.stream(own).noneMatch(Double::isNaN));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Returns the numbers of this slip's fields in a reply. */
  double[] numbers(Reply reply) {
    return fields.stream().map(reply::vector).flatMapToDouble(Arrays::stream).toArray();
  }
}

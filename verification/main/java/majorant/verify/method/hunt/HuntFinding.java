package majorant.verify.method.hunt;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;

/**
 * One cause of failure in one operation, with a shrunk example.
 *
 * @param loss how wrong the example's reply is
 * @param region where such failures were seen
 * @param hazard the known hazard that the example cannot be rid of, if there is one
 */
record HuntFinding(Counterexample example, Loss loss, String region, Optional<KnownCause> hazard) {
  /** Data, and the residues that rounding leaves of them, lie within this factor of 1. */
  private static final double ORDINARY = 1e30;

  /** What users will meet comes first, however grave a failure at the end of the range is. */
  static final Comparator<HuntFinding> WORST_FIRST =
      Comparator.comparing(HuntFinding::isExtreme)
          .thenComparing(HuntFinding::loss, Loss.WORST_FIRST);

  private static final Cause UNKNOWN =
      new Cause(
          "no known hazard of rounding fits: a wrong formula or branch, or too few digits",
          "work this request by hand, and see what 'majorant check' says of the operation");

  static HuntFinding of(
      Evaluation failure, String region, Optional<KnownCause> hazard, Optional<Cause> cause) {
    Counterexample example =
        new Counterexample(
            List.of(),
            failure.request(),
            failure.reply(),
            failure.truth().expected(),
            failure.loss().symptom(),
            Optional.of(cause.orElse(UNKNOWN)),
            Map.of("region", region));
    return new HuntFinding(example, failure.loss(), region, hazard);
  }

  private boolean isExtreme() {
    return Json.numbers(example.request().json())
        .map(Math::abs)
        .anyMatch(v -> v > ORDINARY || (v != 0 && v < 1 / ORDINARY));
  }

  Operation operation() {
    return example.request().operation();
  }

  Cause cause() {
    return example.cause().orElseThrow();
  }
}

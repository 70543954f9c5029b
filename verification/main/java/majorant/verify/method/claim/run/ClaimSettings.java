package majorant.verify.method.claim.run;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import majorant.verify.engine.check.Plan;

/**
 * The terms on which claims are tried.
 *
 * @param tries the inputs for each property; 0 for each one's default
 * @param comparers makes the comparer of one try, given its digits
 * @param listener receives the end of each property
 */
public record ClaimSettings(
    long seed, int tries, IntFunction<Comparer> comparers, Consumer<Evidence> listener) {

  /** Returns the terms of a run under JUnit, from the system properties seed and tries. */
  static ClaimSettings underJUnit() {
    return new ClaimSettings(
        Long.getLong("seed", Plan.DEFAULT_SEED),
        Integer.getInteger("tries", 0),
        Comparer::new,
        evidence -> {});
  }
}

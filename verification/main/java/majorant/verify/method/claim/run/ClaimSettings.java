package majorant.verify.method.claim.run;

import java.util.function.IntFunction;
import majorant.verify.engine.report.OwnErrors;

/**
 * The terms on which claims are tried.
 *
 * @param tries the inputs for each property; 0 for each one's default
 * @param comparers makes the comparer of one try, given its digits
 * @param errors gets an error in shrinking, which leaves the counterexample as it was drawn
 */
public record ClaimSettings(
    long seed, int tries, IntFunction<Comparer> comparers, OwnErrors errors) {}

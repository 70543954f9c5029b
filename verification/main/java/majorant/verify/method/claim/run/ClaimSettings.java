package majorant.verify.method.claim.run;

import java.util.function.IntFunction;

/**
 * The terms on which claims are tried.
 *
 * @param tries the inputs for each property; 0 for each one's default
 * @param comparers makes the comparer of one try, given its digits
 */
public record ClaimSettings(long seed, int tries, IntFunction<Comparer> comparers) {}

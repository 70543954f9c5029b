/**
 * Proofs of optimal values, and judgements of other solvers' answers. Not part of the API.
 *
 * <p>Only {@code Witness}, {@code Convexity} and {@code Interval} carry a proof. The rest searches
 * for a witness, and a fault there can cost the answer but cannot make it wrong.
 */
package majorant.verify.certify;

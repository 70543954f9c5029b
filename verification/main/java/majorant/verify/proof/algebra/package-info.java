/**
 * Formulas in a normal form with exact coefficients, their derivatives, and their ranges on a
 * region. The kernel trusts this package. Not part of the API.
 *
 * <p>Whatever is too long or undefined throws {@link ArithmeticException}.
 */
package majorant.verify.proof.algebra;

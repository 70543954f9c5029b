/**
 * The terms of an objective, each with its lower bounds and its growth along a ray, and the
 * splitting of a formula into them. The kernel trusts this package. Not part of the API.
 */
package majorant.verify.proof.term;

/** Rationals, intervals and models with a file's exact numbers. Not part of the API. */
package majorant.verify.proof.exact;

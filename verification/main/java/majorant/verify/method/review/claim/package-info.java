/** The search for a counterexample to a claim of a sheet. */
package majorant.verify.method.review.claim;

/** Refines an answer in doubles until it gives a witness. Nothing here is trusted. */
package majorant.verify.proof.search.refine;

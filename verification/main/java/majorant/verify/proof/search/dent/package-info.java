/** Searches for a place where an objective is not convex. Nothing here is trusted. */
package majorant.verify.proof.search.dent;

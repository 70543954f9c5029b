/** Intervals, and how far a point misses a model. Not part of the API. */
package majorant.verify.proof.exact;

/** What all shrinking shares: the descent, chunks, and simpler numbers. Not part of the API. */
package majorant.verify.engine.shrink;

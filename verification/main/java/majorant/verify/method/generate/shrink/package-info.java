/** Shrinks a planted problem beyond its recipe, and proves the new optimum. Not part of the API. */
package majorant.verify.method.generate.shrink;

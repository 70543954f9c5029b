/** The moves that make a general model simpler. Not part of the API. */
package majorant.verify.model.shrink;

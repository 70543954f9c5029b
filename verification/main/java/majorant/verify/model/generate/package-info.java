/** Draws general models. Not part of the API. */
package majorant.verify.model.generate;

/** Judges another solver's answer. Not part of the API. */
package majorant.verify.model.certify;

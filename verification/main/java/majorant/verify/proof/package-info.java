/** From a model to what exact arithmetic says of it. Not part of the API. */
package majorant.verify.proof;

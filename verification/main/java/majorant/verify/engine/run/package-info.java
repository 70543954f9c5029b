/**
 * Runs checks on an implementation, and shrinks and repeats their failures. Not part of the API.
 */
package majorant.verify.engine.run;

/** Drives a solver that has only a command line. Not part of the API. */
package majorant.verify.model.profile;

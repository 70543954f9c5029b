/** Reads the files in which solvers write their answers. Not part of the API. */
package majorant.verify.model.answer;

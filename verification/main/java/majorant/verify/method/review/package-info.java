/**
 * The command {@code review}: judges each line of a sheet, races its step, and shows the result.
 */
package majorant.verify.method.review;

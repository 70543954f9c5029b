/** Sheets: their lines, and what each line asks at one n. */
package majorant.verify.method.review.sheet;

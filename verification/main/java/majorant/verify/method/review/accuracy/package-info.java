/** The bits that a value of a sheet loses in doubles, the part that loses them, and its cure. */
package majorant.verify.method.review.accuracy;

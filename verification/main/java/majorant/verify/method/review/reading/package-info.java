/** The values of a sheet's formulas at one input: in doubles, in many digits, and exactly. */
package majorant.verify.method.review.reading;

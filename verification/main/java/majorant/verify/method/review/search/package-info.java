/** Finds inputs that meet a sheet's assumptions, moves among them, and shrinks them. */
package majorant.verify.method.review.search;

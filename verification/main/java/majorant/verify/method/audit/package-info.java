/** Judges a recorded run. Not part of the API: it may change in any release. */
package majorant.verify.method.audit;

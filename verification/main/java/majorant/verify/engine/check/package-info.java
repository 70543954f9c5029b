/** What a check is, and one attempt at it. Not part of the API. */
package majorant.verify.engine.check;

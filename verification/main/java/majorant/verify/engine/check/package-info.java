/** Runs the properties under jqwik, collects their verdicts and shows them. Not part of the API. */
package majorant.verify.engine.check;

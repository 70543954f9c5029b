/**
 * Runs the contracts under jqwik and collects their verdicts. Not part of the API: it may change in
 * any release.
 */
package majorant.verify.run;

/** Runs the tests of the claims, and turns their evidence into verdicts. Not part of the API. */
package majorant.verify.method.claim.run;

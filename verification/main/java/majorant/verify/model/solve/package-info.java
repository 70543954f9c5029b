/** The command {@code solve}: when it proves, what a proof overrules, and what it prints. */
package majorant.verify.model.solve;

/** The command {@code reduce}: shrinks a user's model for as long as a solver errs on it. */
package majorant.verify.model.reduce;

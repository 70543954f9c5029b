/**
 * An objective's formula in doubles. Its tree is compiled to a {@link
 * majorant.formula.doubles.Tape} of steps, from which come the value, the gradient, the Hessian,
 * the remainder along a line, and the domain. Not part of the API.
 */
package majorant.formula.doubles;

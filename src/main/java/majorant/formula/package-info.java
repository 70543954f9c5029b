/**
 * The language of formulas. {@link majorant.formula.FormulaParser} reads text into {@link
 * majorant.formula.Syntax}, which still speaks of vectors. {@link majorant.formula.Expander} writes
 * that out, for given sizes, as one tree of scalar {@link majorant.formula.Node}s, which each
 * arithmetic reads for itself. Not part of the API.
 *
 * <p>No library serves: exp4j and Javaluator evaluate and keep no tree of exact decimals, ANTLR
 * would add a build step and still leave the messages to write, and Commons Math's {@code
 * DerivativeStructure} is dense.
 */
package majorant.formula;

/**
 * Inputs for the properties: series, roots, and problems whose answer is planted. Not part of the
 * API: it may change in any release.
 */
package majorant.verify.generate;

/**
 * The paper's mathematics in BigDecimal. It shares data types with the solver, and no arithmetic.
 * Not part of the API: it may change in any release.
 */
package majorant.verify.method.oracle;

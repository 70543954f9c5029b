/**
 * Arithmetic that the solver’s packages share. Not part of the API: it may change in any release.
 */
package majorant.internal;

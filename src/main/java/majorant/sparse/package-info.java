/**
 * Sparse symmetric linear algebra behind the Newton systems. Not part of the API: it may change in
 * any release.
 */
package majorant.sparse;

/** Solves linear equations exactly, by p-adic lifting. Nothing here is trusted. */
package majorant.verify.proof.search.lifting;

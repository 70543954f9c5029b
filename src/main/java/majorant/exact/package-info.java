/**
 * A model in the exact decimals of its file: what the readers give, the writers take, and proofs
 * are about. Not part of the API.
 */
package majorant.exact;

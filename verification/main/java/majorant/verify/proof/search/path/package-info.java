/**
 * Follows the central path of an objective with terms in high precision, and makes a witness of its
 * end. Nothing here is trusted. Not part of the API.
 */
package majorant.verify.proof.search.path;

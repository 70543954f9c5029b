/** The simplex methods, in whole numbers. Nothing here is trusted. */
package majorant.verify.proof.search.simplex;

/** Repairs a model that is flawed only by the rounding of its data. Nothing here is trusted. */
package majorant.verify.proof.search.repair;

/** The known slips and hazards, with their cures. Not part of the API. */
package majorant.verify.method.cause;

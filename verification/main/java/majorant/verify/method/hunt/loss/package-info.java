/** How many bits a reply has lost, beyond what its conditioning explains. Not part of the API. */
package majorant.verify.method.hunt.loss;

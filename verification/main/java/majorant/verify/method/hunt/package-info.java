/** The search for inputs on which a formula loses the most bits. Not part of the API. */
package majorant.verify.method.hunt;

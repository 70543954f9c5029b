/**
 * The cases of the method's operations, with the answers that are accepted. Not part of the API.
 */
package majorant.verify.method.judge;

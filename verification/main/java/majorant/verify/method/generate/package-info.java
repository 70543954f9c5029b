/** Series, and the arguments of roots. Not part of the API. */
package majorant.verify.method.generate;

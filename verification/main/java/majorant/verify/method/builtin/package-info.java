/** The implementations that ship with the suite. Not part of the API. */
package majorant.verify.method.builtin;

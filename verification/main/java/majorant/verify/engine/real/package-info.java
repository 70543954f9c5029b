/** Real numbers to 60 digits and more, for the oracle and the tolerances. Not part of the API. */
package majorant.verify.engine.real;

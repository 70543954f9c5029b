/** The assertions of the properties, which know tolerances. Not part of the API. */
package majorant.verify.engine.assertion;

/** A run of checks as a table, JSON, XML, a page and files. Not part of the API. */
package majorant.verify.engine.output;

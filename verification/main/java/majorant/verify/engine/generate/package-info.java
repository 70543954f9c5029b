/** What the generators of both wings share. Not part of the API. */
package majorant.verify.engine.generate;

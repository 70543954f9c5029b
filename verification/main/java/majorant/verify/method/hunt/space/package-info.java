/** The inputs that a hunt searches, for each operation. Not part of the API. */
package majorant.verify.method.hunt.space;

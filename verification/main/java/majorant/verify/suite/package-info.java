/** Hands the engine the checks of both wings. Not part of the API. */
package majorant.verify.suite;

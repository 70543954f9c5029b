/** What a case, a stream of cases and a counterexample are, in either wing. Not part of the API. */
package majorant.verify.engine.judge;

/** Offline HTML pages, their plots, and the folders they go in. Not part of the API. */
package majorant.verify.engine.report;

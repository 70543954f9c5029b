/** Reports as one offline HTML page, and as JUnit XML. Not part of the API. */
package majorant.verify.report;

/** The paper's examples and tables, and their rerun. Not part of the API. */
package majorant.verify.method.paper;

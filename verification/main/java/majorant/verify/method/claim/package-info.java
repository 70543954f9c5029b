/** The paper's statements as properties, and the verdicts that they give. Not part of the API. */
package majorant.verify.method.claim;

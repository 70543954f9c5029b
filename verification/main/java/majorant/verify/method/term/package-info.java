/** An objective as its terms, and what the generators and the causes do to each kind. */
package majorant.verify.method.term;

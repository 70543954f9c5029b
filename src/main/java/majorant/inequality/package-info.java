/** What a mean and a standard deviation say about a series (§2). */
package majorant.inequality;

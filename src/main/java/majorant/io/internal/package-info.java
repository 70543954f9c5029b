/** The readers and writers of each format. Not part of the API: it may change in any release. */
package majorant.io.internal;

/**
 * What is asked of an implementation, and which answers are accepted. Not part of the API: it may
 * change in any release.
 */
package majorant.verify.judge;

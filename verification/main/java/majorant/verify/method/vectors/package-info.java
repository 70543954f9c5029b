/** The suite's questions as files. The files are the API; these classes are not. */
package majorant.verify.method.vectors;

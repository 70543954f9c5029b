/** The command line. Its commands, flags and output are the API; its classes are not. */
package majorant.verify.cli;

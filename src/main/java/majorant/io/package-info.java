/** Problems as files. */
package majorant.io;

/**
 * General problems, with bounds on rows and variables and no start, and their certified answers.
 */
package majorant.model;

/** The Newton direction of the barrier function (§3.1). */
package majorant.newton;

/** The step size along a direction (§3.2 to §3.7). */
package majorant.step;

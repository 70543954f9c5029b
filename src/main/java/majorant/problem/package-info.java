/** The problem min g(x) subject to Bx = c and x ≥ 0, and the kinds of g (§1.1). */
package majorant.problem;

/**
 * The rules by which a formula is convex. The kernel trusts this package. Not part of the API.
 *
 * <p>A rule speaks of any convex set within its region on which the form is defined. Start with
 * {@code CurvatureRules}.
 */
package majorant.verify.proof.curvature;

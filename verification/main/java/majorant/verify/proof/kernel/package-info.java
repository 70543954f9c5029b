/**
 * The trusted kernel: it checks a witness, and searches for nothing. Not part of the API.
 *
 * <p>A {@link majorant.verify.proof.kernel.Proof} can be made only by passing its check here. So a
 * proved verdict is true of a file if these are right, and nothing else is trusted:
 *
 * <ul>
 *   <li>every class of this package: {@code Optimality}, {@code Farkas} and {@code ImprovingRay};
 *       the duality that the first two share, in {@code Lagrangian}; and {@code Convexity}, with
 *       {@code Definiteness}, {@code FixedCholesky} and {@code PivotOrder};
 *   <li>the package {@code majorant.verify.exact}, and the JDK's big numbers under it;
 *   <li>the reader that turns the file's text into decimals, and the code that prints the result.
 * </ul>
 *
 * <p>The order of pivots comes from a library, but is checked to be an order, and any will do.
 */
package majorant.verify.proof.kernel;

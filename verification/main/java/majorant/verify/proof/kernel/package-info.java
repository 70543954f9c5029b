/**
 * The trusted kernel: it checks a witness, and searches for nothing. Not part of the API.
 *
 * <p>A {@link majorant.verify.proof.kernel.Proof} can be made only by {@link
 * majorant.verify.proof.kernel.Kernel#check}. So a proved verdict is true of a file if these are
 * right, and nothing else is trusted:
 *
 * <ul>
 *   <li>this package, and beneath it {@code term}, {@code curvature}, {@code algebra}, both
 *       packages {@code exact} and the JDK's big numbers under them;
 *   <li>the file readers in {@code majorant.io}, which turn the text into the exact model;
 *   <li>the kinds of {@code Settlement}, which only restate a proof in the file's own names and
 *       sense, and the code that prints them.
 * </ul>
 *
 * <p>The order of pivots comes from a library, but is checked to be an order, and any will do.
 */
package majorant.verify.proof.kernel;

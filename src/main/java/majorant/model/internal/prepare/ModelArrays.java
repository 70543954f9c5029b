package majorant.model.internal.prepare;

import java.util.stream.IntStream;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * A model as arrays: min g(x) with rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper.
 *
 * @param interior a point of the domain, once that is found for a formula or a user's own g
 */
public record ModelArrays(
    Objective g,
    Matrix a,
    double[] rowLower,
    double[] rowUpper,
    double[] lower,
    double[] upper,
    @Nullable Interior interior) {

  public ModelArrays(
      Objective g, Matrix a, double[] rowLower, double[] rowUpper, double[] lower, double[] upper) {
    this(g, a, rowLower, rowUpper, lower, upper, null);
  }

  /** Returns the same rows and bounds with another objective. */
  public ModelArrays with(Objective other) {
    return new ModelArrays(other, a, rowLower, rowUpper, lower, upper);
  }

  /** Returns the same rows and bounds with the objective that has this interior. */
  public ModelArrays with(Interior inside) {
    return new ModelArrays(inside.g(), a, rowLower, rowUpper, lower, upper, inside);
  }

  public int n() {
    return a.columns();
  }

  public int m() {
    return a.rows();
  }

  /** Returns whether some lower bound of a row or a variable is above its upper one. */
  public boolean crosses() {
    return IntStream.range(0, n()).anyMatch(j -> lower[j] > upper[j])
        || IntStream.range(0, m()).anyMatch(i -> rowLower[i] > rowUpper[i]);
  }

  /** Returns the point within the variables' bounds that is nearest to the first n entries of x. */
  public double[] clipped(double[] x) {
    return inside(x, 0);
  }

  /** Returns the nearest point that keeps {@code margin} from the bounds, or else their middle. */
  public double[] inside(double[] x, double margin) {
    double[] inside = new double[n()];
    for (int j = 0; j < inside.length; j++) {
      double room = Math.min(margin, (upper[j] - lower[j]) / 2);
      inside[j] = Math.max(lower[j] + room, Math.min(upper[j] - room, x[j]));
    }
    return inside;
  }
}

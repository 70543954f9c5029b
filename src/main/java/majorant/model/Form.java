package majorant.model;

import java.util.List;
import majorant.problem.Matrix;
import majorant.problem.Objective;

/** A model as arrays: min g(x) with rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper. */
record Form(
    Objective g, Matrix a, double[] rowLower, double[] rowUpper, double[] lower, double[] upper) {

  static Form of(Model model) {
    return new Form(
        model.objective(),
        model.matrix(),
        bounds(model.rows(), true),
        bounds(model.rows(), false),
        bounds(model.columns(), true),
        bounds(model.columns(), false));
  }

  private static double[] bounds(List<Range> ranges, boolean lower) {
    double[] bounds = new double[ranges.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = lower ? ranges.get(i).lower() : ranges.get(i).upper();
    }
    return bounds;
  }

  int n() {
    return a.columns();
  }

  int m() {
    return a.rows();
  }

  /** Returns the point within the variables' bounds that is nearest to the first n entries of x. */
  double[] clipped(double[] x) {
    return inside(x, 0);
  }

  /** Returns the nearest point that keeps {@code margin} from the bounds, or else their middle. */
  double[] inside(double[] x, double margin) {
    double[] inside = new double[n()];
    for (int j = 0; j < inside.length; j++) {
      double room = Math.min(margin, (upper[j] - lower[j]) / 2);
      inside[j] = Math.max(lower[j] + room, Math.min(upper[j] - room, x[j]));
    }
    return inside;
  }
}

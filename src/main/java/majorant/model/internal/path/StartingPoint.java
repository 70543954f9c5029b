package majorant.model.internal.path;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.ReducedModel;
import majorant.problem.Objective;
import majorant.problem.internal.Hessian;
import majorant.sparse.SaddleSystem;

/**
 * The first iterate, after S. Mehrotra (SIAM J. Optim. 2, 1992): least-squares estimates of x and
 * u, with every distance and multiplier then raised by a common amount.
 */
record StartingPoint(ModelArrays model, FiniteBounds bounds, PrimalDualPoint point, double far) {
  /** A bound this many times further off than any variable's size is left out of the averages. */
  private static final double FAR = 1e3;

  /** The least size of anything, in natural units. */
  private static final double LEAST = 1e-3;

  /** {@code boldness} multiplies the common amounts. */
  static PrimalDualPoint of(
      ReducedModel reduced,
      FiniteBounds bounds,
      SaddleSystem system,
      Hessian hessian,
      double boldness) {
    ModelArrays model = reduced.equations();
    int n = model.n();
    int m = model.m();
    system.factor(hessian, Vectors.filled(n, 1), new double[n], 0, Linearisation.MOST_ROW_SHIFT);

    double[] near = model.clipped(new double[n]);
    double[] right =
        Vectors.joined(new double[n], Vectors.along(model.rowLower(), -1, model.a().times(near)));
    double[] x = Vectors.along(near, 1, system.solveRoughly(right));
    double outside = Math.max(-1.5 * Vectors.min(bounds.distances(x)), 0);
    double size = Math.max(LEAST, Math.max(Vectors.maxAbs(x), outside));
    // Where neither the rows nor the bounds give x a size, it starts a whole unit inside.
    size = reduced.isArbitrary() && size == LEAST ? 10 : size;
    // A general g may be undefined beyond the bounds, so there x itself must keep off them.
    boolean within = model.g().degree() == Objective.Degree.GENERAL;
    x = within ? reduced.intoDomain(model.inside(x, Math.max(outside, size / 10))) : x;

    double[] gradient = model.g().gradient(x);
    double[] fit = system.solveRoughly(Arrays.copyOf(gradient, n + m));
    double[] u = Vectors.along(new double[m], -1, Arrays.copyOfRange(fit, n, n + m));
    double[] costs = Vectors.along(gradient, 1, model.a().transposeTimes(u));

    PrimalDualPoint first =
        new PrimalDualPoint(x, bounds.distances(x), u, new double[bounds.count()]);
    StartingPoint start = new StartingPoint(model, bounds, first, FAR * size);
    double negative = start.share(costs);
    double dual = Math.max(negative, LEAST * Math.max(1, Vectors.maxAbs(costs)));
    start.raise(within ? 0 : Math.max(outside, LEAST * size), dual, boldness);
    return start.point;
  }

  /**
   * Gives each bound its variable's reduced cost, and returns what would make them all positive.
   */
  private double share(double[] reduced) {
    double[] v = point.v();
    double negative = 0;
    for (int k = 0; k < v.length; k++) {
      int j = bounds.variable()[k];
      v[k] = bounds.sign()[k] * reduced[j];
      if (model.upper()[j] - model.lower()[j] <= far) {
        v[k] = Math.max(v[k], 0);
      }
      negative = point.s()[k] > far ? negative : Math.max(negative, -1.5 * v[k]);
    }
    return negative;
  }

  /** Raises s and v by these amounts, and by more that evens out their products. */
  private void raise(double primal, double dual, double boldness) {
    double[] s = point.s();
    double[] v = point.v();
    double products = 0;
    double sumS = 0;
    double sumV = 0;
    int count = 0;
    for (int k = 0; k < v.length; k++) {
      if (s[k] <= far) {
        products += (s[k] + primal) * (v[k] + dual);
        sumS += s[k] + primal;
        sumV += v[k] + dual;
        count++;
      }
    }
    double mean = boldness * boldness * (count == 0 ? far * dual : products / count);
    for (int k = 0; k < v.length; k++) {
      int j = bounds.variable()[k];
      if (s[k] > far * boldness || count == 0) {
        v[k] = mean / s[k];
      } else {
        v[k] = Math.max(v[k], -dual) + boldness * (dual + products / sumS / 2);
        s[k] += primal == 0 ? 0 : boldness * (primal + products / sumV / 2);
        if (Double.isInfinite(model.upper()[j] - model.lower()[j])) {
          point.x()[j] = bounds.bound()[k] + bounds.sign()[k] * s[k];
        }
      }
    }
  }
}

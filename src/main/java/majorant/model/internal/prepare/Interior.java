package majorant.model.internal.prepare;

import java.util.function.Predicate;
import majorant.internal.Vectors;
import majorant.problem.Objective;

/**
 * A point inside the domain of a g that need not be finite everywhere within the bounds.
 *
 * @param point a point strictly within the bounds and the domain, which need not meet the rows
 * @param inside whether a point is strictly inside the domain
 * @param regular whether g has finite derivatives at such a point
 * @param rows how many of the model's last rows stand for the domain, and so must always hold
 */
public record Interior(
    Objective g,
    double[] point,
    Predicate<double[]> inside,
    Predicate<double[]> regular,
    int rows) {
  /** A guess may use up this share of the way from the point to the domain's edge. */
  private static final double MOST_OF_THE_WAY = 0.9;

  /** A guess at which g is this many times larger has run into an exponential. */
  private static final double EXPLOSION = 1e12;

  /** Returns the guess, drawn toward the point until it is well inside the domain. */
  public double[] toward(double[] guess) {
    double[] way = Vectors.along(guess, -1, point);
    double value = g.value(point);
    for (double share = 1; share > 0x1p-60; share /= 2) {
      double[] x = share == 1 ? guess : Vectors.along(point, share, way);
      if (inside.test(Vectors.along(point, share / MOST_OF_THE_WAY, way))
          && g.value(x) - value <= EXPLOSION * (1 + Math.abs(value))
          && regular.test(x)) {
        return x;
      }
    }
    return point.clone();
  }
}

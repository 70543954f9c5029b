package majorant.verify.model.judge;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;

/**
 * A formula's values around a point. A solver that may miss a bound by its tolerance may be just
 * outside the domain, and at the edge a small move changes g by far more than any slope says.
 */
record NearbyValues(ProvedModel truth) {
  double at(double[] x) {
    return truth.model().objective().value(x);
  }

  /** Returns x if g is finite there, or else such a point within these distances of it. */
  Optional<double[]> inside(double[] x, double[] radius) {
    if (Double.isFinite(at(x))) {
      return Optional.of(x);
    }
    double[] clipped = ModelData.withinBounds(truth.model(), x);
    return Stream.concat(
            Stream.of(clipped).filter(y -> share(x, y, radius) <= 1),
            DoubleStream.of(1e-6, 1e-3, 1)
                .mapToObj(part -> Vectors.times(radius, Vectors.filled(x.length, part)))
                .flatMap(near -> Stream.concat(inward(x, near), ModelData.around(x, near))))
        .filter(y -> Double.isFinite(at(y)))
        .findFirst();
  }

  /** Returns how far g moves within these distances of x: the sum over each variable and inward. */
  double swing(double[] x, double[] radius) {
    double value = at(x);
    return Stream.concat(inward(x, radius), ModelData.around(x, radius))
        .mapToDouble(y -> Math.abs(at(y) - value))
        .filter(Double::isFinite)
        .sum();
  }

  /** The domain is convex, so the ways to the witness and to the start lead into it. */
  private Stream<double[]> inward(double[] x, double[] radius) {
    return Stream.of(truth.point().doubles(), truth.start())
        .filter(y -> y.length == x.length)
        .map(y -> Vectors.along(x, 1 / Math.max(1, share(x, y, radius)), Vectors.along(y, -1, x)));
  }

  private static double share(double[] x, double[] y, double[] radius) {
    return Vectors.maxAbs(Vectors.over(Vectors.along(y, -1, x), radius));
  }
}

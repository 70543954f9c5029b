package majorant.verify.method.hunt;

import majorant.internal.Vectors;
import majorant.verify.method.builtin.Printed;

/** The printed formulas, with the paper's first form of the variance. */
final class OnePass extends Printed {
  @Override
  public MeanAndSd moments(double[] z) {
    double mean = Vectors.sum(z) / z.length;
    return new MeanAndSd(mean, Math.sqrt(Vectors.dot(z, z) / z.length - mean * mean));
  }
}

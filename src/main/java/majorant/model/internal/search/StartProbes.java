package majorant.model.internal.search;

import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;

/**
 * Tries points strictly within the bounds, for a g whose domain shows only in its values. They need
 * not meet the rows, so a domain that is a cone or a shifted orthant is soon hit.
 */
public final class StartProbes {
  /** The sizes that are tried run from 2 to minus this power to 2 to this power. */
  private static final int OCTAVES = 60;

  private static final int MOST_TRIES = 200_000;

  /** The random tries together set at most this many entries. */
  private static final int MOST_WORK = 20_000_000;

  private StartProbes() {}

  /** Tries points of ever more extreme sizes around a centre, and then random ones. */
  public static Optional<double[]> around(
      double[] centre, ModelArrays model, Predicate<double[]> wanted) {
    int n = model.n();
    for (int k = 0; k <= 2 * OCTAVES; k++) {
      double size = Math.scalb(1.0, k % 2 == 0 ? -k / 2 : (k + 1) / 2);
      for (double way : new double[] {0, size, -size}) {
        for (boolean uneven : new boolean[] {false, true}) {
          double[] x = Vectors.of(n, j -> centre[j] + way * (uneven ? (j + 1.0) / n : 1));
          x = model.inside(x, way == 0 ? size : Math.min(size, 1) / 1024);
          if (wanted.test(x)) {
            return Optional.of(x);
          }
        }
      }
    }
    Random random = new Random(1);
    for (int k = 0;
        k < Math.min(MOST_TRIES, MOST_WORK / (n + 1)) && TimeLimit.allows("seeking a start");
        k++) {
      double size = Math.pow(2, 2 + 5 * random.nextGaussian());
      double[] x =
          Vectors.of(n, j -> draw(random, centre[j], size, model.lower()[j], model.upper()[j]));
      if (wanted.test(x)) {
        return Optional.of(x);
      }
    }
    return Optional.empty();
  }

  private static double draw(
      Random random, double centre, double size, double lower, double upper) {
    double middle = Math.max(lower, Math.min(upper, centre));
    double from = Math.max(lower, middle - size);
    return from + random.nextDouble() * (Math.min(upper, middle + size) - from);
  }
}

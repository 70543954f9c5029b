package majorant.inequality;

import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.internal.Wide;

/**
 * The mean z̄ and the standard deviation σ (divisor n) of a series (§2). Neither overflows, and
 * each is within a small multiple of n·2⁻⁵³·max|zᵢ| of the exact value.
 */
public final class Moments {
  private final int n;
  private final Wide mean;
  private final Wide sd;

  private Moments(int n, Wide mean, Wide sd) {
    this.n = n;
    this.mean = mean;
    this.sd = sd;
  }

  /** Returns the moments of one or more finite numbers. */
  public static Moments of(double... z) {
    int n = z.length;
    if (n == 0) {
      throw new IllegalArgumentException("z is empty, but needs at least one entry");
    }
    int exponent = Math.getExponent(Vectors.maxAbs(Require.finite("z", z)));
    double[] scaled = Vectors.of(n, i -> Math.scalb(z[i], -exponent));
    double rough = Vectors.sum(scaled) / n;
    // The correction is 0 in exact arithmetic; in doubles it gives tied values their own mean.
    double mean = rough + Vectors.sum(n, i -> scaled[i] - rough) / n;
    // The paper's second form of the variance. The first, Σz²/n − z̄², cancels.
    double variance = Vectors.sum(n, i -> (scaled[i] - mean) * (scaled[i] - mean)) / n;
    return new Moments(n, Wide.of(mean, exponent), Wide.of(Math.sqrt(variance), exponent));
  }

  /** Returns the length of the series. */
  public int n() {
    return n;
  }

  /** Returns z̄. */
  public double mean() {
    return mean.toDouble();
  }

  /** Returns σ. */
  public double sd() {
    return sd.toDouble();
  }

  /** Returns z̄ + kσ. */
  Wide shifted(double k) {
    return mean.plus(sd.times(k));
  }
}

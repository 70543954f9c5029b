package majorant.step;

import majorant.internal.Tangents;
import majorant.internal.Wide;

/**
 * The auxiliary function ω₂(t) = nηt − (‖y‖ + nȳ)t − ln(1 − t‖y‖) of §3.7.1.
 *
 * @param n the number of variables, at least 1
 * @param eta η, the slope of g's secant over nρ
 * @param mean ȳ
 * @param norm ‖y‖
 */
public record Omega2(int n, double eta, double mean, double norm) {

  /** Checks the domain. */
  public Omega2 {
    boolean finite = Double.isFinite(eta) && Double.isFinite(mean) && Double.isFinite(norm);
    if (n < 1 || !finite || norm < 0) {
      throw new IllegalArgumentException(
          "omega2 needs n >= 1 and finite eta, mean and norm >= 0, but has n = %s, eta = %s, mean = %s, norm = %s"
              .formatted(n, eta, mean, norm));
    }
  }

  /** Returns ω₂(t) for t ≥ 0, which is ∞ from 1/‖y‖ on. */
  public double value(double t) {
    return n * (eta - mean) * t + Tangents.log(-t * norm);
  }

  /**
   * Returns the minimiser of ω₂, which the paper leaves out: D/(‖y‖² + D‖y‖) with D = n(ȳ − η). It
   * is 0 if D ≤ 0, and ∞ if ‖y‖ = 0 &lt; D.
   *
   * <p>Over the whole double range the result is within 6 ulps of the exact answer. A finite result
   * has t‖y‖ &lt; 1 after rounding.
   */
  public double root() {
    Wide descent = Wide.of(mean).minus(Wide.of(eta)).times(n);
    return Omega.before(new OneLogarithm(1, norm).root(descent), -norm);
  }
}

package majorant.verify.method.oracle;

import java.util.Arrays;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The statistics of §2 for one series z. The sums are exact and no difference cancels, so the mean,
 * σ and each bound have full relative precision and the right sign.
 */
public final class Series {
  private final int n;
  private final Real sum;

  /** n²σ² = nΣz² − (Σz)². */
  private final Real spread;

  private final int digits;

  private Series(Real[] z) {
    this.n = z.length;
    this.digits = z[0].digits();
    this.sum = Reals.sum(n, i -> z[i].exactly());
    this.spread = Reals.sum(n, i -> z[i].exactly().squared()).times(n).minus(sum.squared());
  }

  public static Series of(double... z) {
    return new Series(Reals.of(z));
  }

  public static Series of(Real[] z) {
    return new Series(z);
  }

  public Real mean() {
    return sum.withDigits(digits).over(n);
  }

  public Real sd() {
    return spread.withDigits(digits).sqrt().over(n);
  }

  /** Returns z̄ − σ√(n−1), which is also the paper's β and ρ. */
  public Real minLower() {
    return shifted(-1, n - 1, 1);
  }

  /** Returns z̄ − σ/√(n−1). */
  public Real minUpper() {
    return shifted(-1, 1, n - 1);
  }

  /** Returns z̄ + σ/√(n−1), which is also the paper's α. */
  public Real maxLower() {
    return shifted(1, 1, n - 1);
  }

  /** Returns z̄ + σ√(n−1). */
  public Real maxUpper() {
    return shifted(1, n - 1, 1);
  }

  /** Returns A₁ of Theorem 2.1, or −∞ where it does not exist. */
  public Real logLower() {
    return maxLower().log().times(n - 1).plus(minLower().log());
  }

  /** Returns A₂ of Theorem 2.1. */
  public Real logUpper() {
    return maxUpper().log().plus(minUpper().log().times(n - 1));
  }

  /** Returns T of §3.3: −1/β, or ∞ if β ≥ 0. */
  public Real limit() {
    return Roots.limit(minLower());
  }

  /** Returns Σ ln zᵢ, as the logarithm of one product. */
  public static Real sumOfLogs(Real[] z) {
    return Arrays.stream(z).map(value -> value.max(Real.ZERO)).reduce(Real.ONE, Real::times).log();
  }

  /** Returns z̄ ± σ√(p/q); where the two terms oppose, by way of their exact squares. */
  private Real shifted(int sign, int p, int q) {
    Real total = sum.withDigits(digits);
    Real shift = spread.times(p).withDigits(digits).over(q).sqrt().times(sign);
    if (sum.signum() * shift.signum() >= 0) {
      return total.plus(shift).over(n);
    }
    Real squares = sum.squared().times(q).minus(spread.times(p)).withDigits(digits);
    return squares.over(total.minus(shift).times(q).times(n));
  }
}

package majorant.step;

import java.util.List;
import majorant.internal.Tangents;
import majorant.internal.Vectors;
import majorant.internal.Wide;
import org.apache.commons.math3.util.MathArrays;

/**
 * The majorant A·h(tα) + B·h(tβ). It lies above Σ rᵢ h(tyᵢ) whenever β ≤ min y and the points (α,
 * β) under the weights (A, B) have the mass, mean and variance of y under r: the Gauss–Radau rule.
 */
record TwoLogarithms(double weightA, double alpha, double weightB, double beta)
    implements Majorant {

  /** Takes β = min y, the tightest choice. The domain is θ's own. */
  static TwoLogarithms sharp(double[] r, double[] y) {
    Spread spread = Spread.of(r, y);
    return spread.withBetaBelowMeanBy(spread.meanAboveMin, spread.min);
  }

  /** Takes β = ȳ − σ√(Σr/min r − 1). For uniform r this is the paper's θ₂. */
  static TwoLogarithms weighted(double[] r, double[] y) {
    Spread spread = Spread.of(r, y);
    double below = spread.sd * Math.sqrt(spread.mass / Vectors.min(r) - 1);
    // β ≤ min y holds exactly; the maximum keeps it so after rounding.
    below = Math.max(below, spread.meanAboveMin);
    return spread.withBetaBelowMeanBy(below, spread.min - (below - spread.meanAboveMin));
  }

  /** The r-weighted moments of y. ȳ − min y is a sum of its own, since the difference cancels. */
  private record Spread(double mass, double min, double meanAboveMin, double mean, double sd) {
    static Spread of(double[] r, double[] y) {
      double mass = 0;
      double total = 0;
      double min = Double.POSITIVE_INFINITY;
      for (int i = 0; i < y.length; i++) {
        mass += r[i];
        total += r[i] * y[i];
        min = y[i] < min ? y[i] : min;
      }
      double mean = total / mass;
      double above = 0;
      double squares = 0;
      for (int i = 0; i < y.length; i++) {
        double deviation = y[i] - mean;
        above += r[i] * (y[i] - min);
        squares += r[i] * deviation * deviation;
      }
      double variance = squares / mass;
      boolean inRange = Math.min(squares, variance) > 1e-200 && variance < 1e200;
      double sd = inRange ? Math.sqrt(variance) : carefulSd(r, y, mass, mean);
      return new Spread(mass, min, above / mass, mean, sd);
    }

    /** The norm, unlike a sum of squares, neither overflows nor underflows. */
    private static double carefulSd(double[] r, double[] y, double mass, double mean) {
      return MathArrays.safeNorm(Vectors.of(y.length, i -> Math.sqrt(r[i] / mass) * (y[i] - mean)));
    }

    TwoLogarithms withBetaBelowMeanBy(double below, double beta) {
      if (meanAboveMin == 0) {
        return new TwoLogarithms(mass, min, 0, min);
      }
      double ratio = sd / below;
      double weightA = mass / (1 + ratio * ratio);
      return new TwoLogarithms(weightA, mean + sd * ratio, weightA * ratio * ratio, beta);
    }
  }

  @Override
  public double value(double t) {
    return t * beta <= -1
        ? Double.POSITIVE_INFINITY
        : weightA * Tangents.log(t * alpha) + weightB * Tangents.log(t * beta);
  }

  /**
   * The minimiser solves at² + bt − D = 0, where a = αβ(Aα + Bβ − D) and b = α(Aα − D) + β(Bβ − D).
   * The discriminant is a sum of squares: that of the difference of b's two terms, and 4AB(αβ)².
   */
  @Override
  public double root(double descent) {
    Wide d = Wide.of(descent);
    // Aα − D may cancel. Rounding Aα only once makes a, b and the discriminant agree on the result.
    Wide pullA = Wide.of(alpha).times(weightA);
    Wide pullB = Wide.of(beta).times(weightB);
    Wide first = pullA.minus(d).times(alpha);
    Wide second = pullB.minus(d).times(beta);
    Wide product = Wide.of(alpha).times(beta);
    return root(
        Wide.sum(3, List.of(pullA, pullB, Wide.of(-descent))::get).times(product),
        first.plus(second),
        d,
        first.minus(second).squared().plus(pullA.times(pullB).times(product).times(4)));
  }

  /** Returns the first positive root of at² + bt − D, by whichever formula does not cancel. */
  static double root(Wide a, Wide b, Wide descent, Wide discriminant) {
    if (!descent.isPositive()) {
      return 0;
    }
    if (b.isPositive()) {
      return descent.times(2).over(b.plus(discriminant.sqrt())).toDouble();
    }
    return a.isPositive()
        ? discriminant.sqrt().minus(b).over(a.times(2)).toDouble()
        : Double.POSITIVE_INFINITY;
  }
}

package majorant.step;

import majorant.internal.Wide;

/**
 * The auxiliary function ω(t) = nηt − (n−1) ln(1 + tα) − ln(1 + tβ) of §3.6.
 *
 * @param n the number of variables, at least 2
 * @param eta η, the slope of g's secant over nρ
 * @param alpha α, at least β
 * @param beta β
 */
public record Omega(int n, double eta, double alpha, double beta) {

  /** Checks the domain. */
  public Omega {
    boolean finite = Double.isFinite(eta) && Double.isFinite(alpha) && Double.isFinite(beta);
    if (n < 2 || !finite || alpha < beta) {
      throw new IllegalArgumentException(
          "omega needs n >= 2 and finite eta and alpha >= beta, but has n = %s, eta = %s, alpha = %s, beta = %s"
              .formatted(n, eta, alpha, beta));
    }
  }

  /** Returns ω(t) for t ≥ 0, which is ∞ from T on. */
  public double value(double t) {
    return t * beta <= -1
        ? Double.POSITIVE_INFINITY
        : n * eta * t - (n - 1) * Math.log1p(t * alpha) - Math.log1p(t * beta);
  }

  /**
   * Returns the minimiser of ω on [0, T[: 0 if ω′(0) ≥ 0, and ∞ if ω falls without end.
   *
   * <p>ω′(t) = 0 is at² + bt − D = 0, with a = nηαβ, b = n(η(α + β) − αβ) and D = n(ȳ − η). The
   * discriminant is (nη(α − β) + (n−2)αβ)² + 4(n−1)(αβ)². The paper's four cases divide by η, α and
   * β, and lose every digit when one of them is small; this form divides by none.
   *
   * <p>Over the whole double range, and for n up to 10⁶, the result is within 16 ulps of the exact
   * answer to an input within 16 ulps. A finite result has tβ &gt; −1 after rounding.
   */
  public double root() {
    Wide alphaW = Wide.of(alpha);
    Wide betaW = Wide.of(beta);
    Wide etaW = Wide.of(eta);
    // α − η may cancel. Taking it once, before any product, makes b, D and the discriminant agree.
    Wide gap = alphaW.minus(etaW);
    Wide etaAlpha = etaW.times(alphaW);
    Wide product = alphaW.times(betaW);
    Wide cross = etaAlpha.times(n).plus(gap.times(n).minus(alphaW.times(2)).times(betaW));
    double t =
        TwoLogarithms.root(
            etaAlpha.times(betaW).times(n),
            etaAlpha.minus(gap.times(betaW)).times(n),
            gap.times(n - 1).plus(betaW.minus(etaW)),
            cross.squared().plus(product.squared().times(4.0 * (n - 1))));
    return before(t, beta);
  }

  /** Returns t, unless rounding has put it on the pole of ln(1 + tβ): then the double before. */
  static double before(double t, double beta) {
    if (Double.isInfinite(t) || t * beta > -1) {
      return t;
    }
    // −1/β may be off by half an ulp and the product rounds again, so one ulp may not be enough.
    return before(Math.nextDown(Math.min(t, -1 / beta)), beta);
  }
}

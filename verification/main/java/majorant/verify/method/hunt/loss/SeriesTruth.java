package majorant.verify.method.hunt.loss;

import majorant.internal.Vectors;
import majorant.verify.contract.Operation;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.loss.FieldTruth.Span;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;

/**
 * The truth about the four operations on a series. Each answer is built from values of z̄ + kσ. How
 * far those move with the input is worked out in doubles, on z scaled to size 1.
 */
public final class SeriesTruth {
  private final Series series;
  private final int n;
  private final int exponent;
  private final double[] deviations;
  private final double sd;

  /** How far each entry may move. */
  private final double[] perturbation;

  private SeriesTruth(double[] z) {
    series = Series.of(z);
    n = z.length;
    exponent = Math.getExponent(Vectors.maxAbs(z));
    double[] shifted = Vectors.of(n, i -> scaled(z[i]) - scaled(z[0]));
    double mean = Vectors.sum(shifted) / n;
    deviations = Vectors.of(n, i -> shifted[i] - mean);
    sd = Math.sqrt(Vectors.dot(deviations, deviations) / n);
    double ulps = Loss.ulps(n);
    perturbation = Vectors.of(n, i -> z[i] == 0 ? 0 : ulps * scaled(Math.ulp(z[i])));
  }

  public static Truth of(Operation operation, double[] z) {
    return new SeriesTruth(z).fields(operation);
  }

  private Truth fields(Operation operation) {
    double root = Math.sqrt(n - 1);
    return switch (operation) {
      case MOMENTS ->
          ReplyTruth.of(field("mean", series.mean(), 1, 0), field("sd", series.sd(), 0, 1));
      case BOUNDS ->
          ReplyTruth.of(
              field("minLower", series.minLower(), 1, -root),
              field("minUpper", series.minUpper(), 1, -1 / root),
              field("maxLower", series.maxLower(), 1, 1 / root),
              field("maxUpper", series.maxUpper(), 1, root));
      case LOG_BOUNDS ->
          ReplyTruth.of(
              logs("lower", series.logLower(), series.minLower(), series.maxLower(), -root),
              logs("upper", series.logUpper(), series.maxUpper(), series.minUpper(), root));
      default -> {
        Real beta = series.minLower();
        yield ReplyTruth.of(
            field("alpha", series.maxLower(), 1, 1 / root),
            field("beta", beta, 1, -root),
            new FieldTruth("T", Roots.limit(beta).toDouble(), () -> limits(span(beta, 1, -root))));
      }
    };
  }

  private double scaled(double value) {
    return Math.scalb(value, -exponent);
  }

  private FieldTruth field(String name, Real exact, double m, double k) {
    return new FieldTruth(name, exact.toDouble(), () -> unscaled(span(exact, m, k)));
  }

  private Span unscaled(Span span) {
    return new Span(Math.scalb(span.low(), exponent), Math.scalb(span.high(), exponent));
  }

  /**
   * Returns the scaled span of mz̄ + kσ: its gradient times the perturbation, plus the most by
   * which σ, a seminorm, can leave its tangent.
   */
  private Span span(Real exact, double m, double k) {
    double first =
        Vectors.sum(
            n, i -> perturbation[i] * Math.abs(m + (sd > 0 ? k * deviations[i] / sd : 0)) / n);
    double rms = Math.sqrt(Vectors.dot(perturbation, perturbation) / n);
    double second = rms < 4 * sd ? rms * rms / (2 * sd) : 2 * rms;
    return Span.around(exact.times(scaled(1)).toDouble(), first + Math.abs(k) * second);
  }

  private FieldTruth logs(String name, Real exact, Real outer, Real inner, double k) {
    return new FieldTruth(name, exact.toDouble(), () -> logs(outer, inner, k));
  }

  /** Returns the span of ln(z̄ + kσ) + (n−1) ln(z̄ − σ/k), with each term's own rounding. */
  private Span logs(Real outer, Real inner, double k) {
    Span once = span(outer, 1, k);
    Span often = span(inner, 1, -1 / k);
    return new Span(
        log(once.low(), -1) + (n - 1) * log(often.low(), -1),
        log(once.high(), 1) + (n - 1) * log(often.high(), 1));
  }

  private double log(double scaled, int outward) {
    if (scaled <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double log = Math.log(scaled) + exponent * Math.log(2);
    return log + outward * Loss.EPSILON * Math.abs(log);
  }

  private Span limits(Span beta) {
    return new Span(limit(beta.low()), limit(beta.high()));
  }

  private double limit(double beta) {
    return beta < 0 ? scaled(-1 / beta) : Double.POSITIVE_INFINITY;
  }
}

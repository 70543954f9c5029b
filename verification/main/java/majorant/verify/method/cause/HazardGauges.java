package majorant.verify.method.cause;

import java.util.Arrays;
import majorant.inequality.Moments;
import majorant.internal.Vectors;
import majorant.step.Coefficients;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.method.judge.RequestedLine;
import majorant.verify.method.judge.RootArguments;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Series;
import majorant.verify.method.term.LogSumExpTerm;

/**
 * How near a request is to each {@link KnownCause}. Each gauge is a log₁₀, since the ratio of two
 * doubles need not be one. Gauges only sort inputs: no verdict rests on them.
 */
final class HazardGauges {
  private HazardGauges() {}

  /** Returns log₁₀(|part|/max|whole|); −∞ if the part is 0. */
  private static double ratio(double part, double... whole) {
    return part == 0 ? Double.NEGATIVE_INFINITY : log(part) - log(Vectors.maxAbs(whole));
  }

  /** Returns log₁₀|value|. Zero is at no end of the range, so counts as 1. */
  private static double size(double value) {
    return value == 0 ? 0 : log(value);
  }

  private static double log(double value) {
    return StrictMath.log10(Math.abs(value));
  }

  private static double least(double... values) {
    return Arrays.stream(values).map(Math::abs).min().orElseThrow();
  }

  static double seriesSize(Request q) {
    return size(Vectors.maxAbs(q.series()));
  }

  static double seriesSpread(Request q) {
    double[] z = q.series();
    return ratio(Moments.of(z).sd(), z);
  }

  static double leastEntry(Request q) {
    double[] z = q.series();
    return ratio(least(z), z);
  }

  private static double[] arguments(Request q) {
    return RootArguments.of(q).values();
  }

  static double greatestArgument(Request q) {
    return size(Vectors.maxAbs(arguments(q)));
  }

  static double leastArgument(Request q) {
    return Arrays.stream(arguments(q)).filter(v -> v != 0).map(HazardGauges::log).min().orElse(0);
  }

  /** Returns the share that η (0), α (1) or β (2) is of the other two. */
  static double share(Request q, int index) {
    double[] v = arguments(q);
    return ratio(v[index], v[(index + 1) % 3], v[(index + 2) % 3]);
  }

  static double alphaMinusBeta(Request q) {
    double[] v = arguments(q);
    return ratio(v[1] - v[2], v[1], v[2]);
  }

  static double meanMinusEta(Request q) {
    double[] v = arguments(q);
    return ratio(RootArguments.mean(q.n(), v[1], v[2]) - v[0], v[1], v[2]);
  }

  static double normOverDescent(Request q) {
    double[] v = arguments(q);
    return ratio(v[2], v[1] - v[0]) - log(q.n());
  }

  static double descentOverNorm(Request q) {
    double[] v = arguments(q);
    return ratio(v[1] - v[0], v[2]) + log(q.n());
  }

  static double variables(Request q) {
    return log(q.n());
  }

  static double exponent(Request q) {
    return LogSumExpTerm.in(q.problem().objective())
        .mapToDouble(g -> size(Vectors.maxAbs(g.exponents(q.vector("x")))))
        .max()
        .orElse(0);
  }

  static double direction(Request q) {
    return log(Vectors.maxAbs(RequestedLine.y(q)));
  }

  static double stepLength(Request q) {
    return log(q.number("t")) + direction(q);
  }

  static double valueOverSlope(Request q) {
    double[] x = q.vector("x");
    ObjectiveScales g = ObjectiveScales.of(q.problem().objective(), x);
    double slope = g.slopeScale(RequestedLine.of(q).d(), 0) / Vectors.maxAbs(RequestedLine.y(q));
    return ratio(g.valueScale(), slope);
  }

  static double toBoundary(Request q) {
    double[] y = RequestedLine.y(q);
    double t = q.number("t");
    double norm = Math.sqrt(Vectors.dot(y, y));
    return log(least(1 + t * Vectors.min(y), 1 + t * Coefficients.of(y).beta(), 1 - t * norm));
  }

  static double rho(Request q) {
    return log(RequestedLine.rhoShare(q.vector("r")));
  }

  static double leastOfTheRoot(Request q) {
    RequestedLine line = RequestedLine.of(q);
    Coefficients c = Coefficients.of(line.y());
    double eta = Vectors.dot(line.g().gradient(line.x()), line.d()) / Vectors.sum(line.r());
    return ratio(least(eta, c.alpha(), c.beta()), c.alpha(), c.beta());
  }

  static double weights(Request q) {
    double[] r = q.vector("r");
    return ratio(Vectors.maxAbs(r), Vectors.min(r));
  }

  static boolean lacksA1(Request q) {
    return Series.of(q.series()).minLower().signum() <= 0;
  }

  static boolean lacksALimit(Request q) {
    return Series.of(q.series()).minLower().signum() >= 0;
  }

  static boolean lacksARoot(Request q) {
    Real root = RootArguments.of(q).root();
    return root.signum() == 0 || !root.isFinite();
  }

  static boolean hasAZeroArgument(Request q) {
    return least(arguments(q)) == 0;
  }
}

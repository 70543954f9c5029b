package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.inequality.Moments;
import majorant.internal.Vectors;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.MeanAndSd;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.method.builtin.Printed;

/** Faults in moments, bounds, logBounds and coefficients. */
final class SeriesFaults {
  private static final Printed PRINTED = new Printed();
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private SeriesFaults() {}

  static List<Fault> all() {
    return List.of(
        moments(
            "sample-divisor",
            FAILED,
            z ->
                new MeanAndSd(
                    mean(z), z.length == 1 ? 0 : sd(z) * Math.sqrt(z.length / (z.length - 1.0)))),
        moments("variance-for-sd", FAILED, z -> new MeanAndSd(mean(z), sd(z) * sd(z))),
        moments("one-pass-nan", FAILED, z -> new MeanAndSd(mean(z), Math.sqrt(onePass(z)))),
        moments(
            "nan-at-n-1", FAILED, z -> new MeanAndSd(mean(z), z.length == 1 ? Double.NaN : sd(z))),
        moments(
            "unrolled-tail-above-16",
            FAILED,
            z -> PRINTED.moments(z.length > 16 ? Arrays.copyOf(z, z.length / 4 * 4) : z)),
        moments(
            "zeros-skipped",
            FAILED,
            z ->
                PRINTED.moments(
                    Vectors.maxAbs(z) == 0 ? z : Arrays.stream(z).filter(v -> v != 0).toArray())),
        moments(
            "epsilon-under-the-root",
            FAILED,
            z -> new MeanAndSd(mean(z), Math.sqrt(sd(z) * sd(z) + 1e-12))),
        moments(
            "one-pass-clamped",
            FRAGILE,
            z -> new MeanAndSd(mean(z), Math.sqrt(Math.max(0, onePass(z))))),
        moments("squares-overflow", FRAGILE, PRINTED::moments),
        moments("single-precision", FRAGILE, z -> new MeanAndSd((float) mean(z), (float) sd(z))),
        bounds("root-of-n", FAILED, z -> bounds(z, Math.sqrt(z.length))),
        bounds("whole-number-root", FAILED, z -> bounds(z, (int) Math.sqrt(z.length - 1))),
        bounds("wrong-only-at-n-2", FAILED, z -> bounds(z, Math.sqrt(Math.max(2, z.length - 1)))),
        bounds("factors-swapped", FAILED, z -> bounds(z, 1 / Math.sqrt(z.length - 1))),
        bounds(
            "clamped-at-zero",
            FAILED,
            z -> {
              Bounds b = Bounds.of(z);
              return new Bounds(
                  Vectors.min(z) >= 0 ? Math.max(0, b.minLower()) : b.minLower(),
                  b.minUpper(),
                  b.maxLower(),
                  b.maxUpper());
            }),
        bounds("product-overflows", FRAGILE, z -> bounds(z, Math.sqrt(z.length - 1))),
        logBounds(
            "corollary-without-n",
            FAILED,
            z -> new LogBounds(log(Bounds.of(z).minLower()), log(Bounds.of(z).maxUpper()))),
        logBounds(
            "raises-at-the-log-of-zero",
            FAILED,
            z -> {
              MeanAndSd m = new Printed().moments(z);
              if (m.mean() - m.sd() * Math.sqrt(z.length - 1) == 0) {
                throw new ArithmeticException("math domain error");
              }
              return LogBounds.of(z);
            }),
        logBounds(
            "nan-where-a1-is-undefined",
            FAILED,
            z ->
                new LogBounds(
                    LogBounds.of(z).lower() + 0 * Math.sqrt(Bounds.of(z).minLower()),
                    LogBounds.of(z).upper())),
        logBounds(
            "absolute-value-in-a1",
            FAILED,
            z ->
                new LogBounds(
                    (z.length - 1) * log(Bounds.of(z).maxLower())
                        + log(Math.abs(Bounds.of(z).minLower())),
                    LogBounds.of(z).upper())),
        logBounds(
            "weight-n-in-a2",
            FAILED,
            z ->
                new LogBounds(
                    LogBounds.of(z).lower(),
                    LogBounds.of(z).upper() + log(Bounds.of(z).minUpper()))),
        logBounds(
            "a1-wrong-above-16",
            FAILED,
            z ->
                new LogBounds(
                    z.length > 16 ? -INFINITY : LogBounds.of(z).lower(), LogBounds.of(z).upper())),
        logBounds(
            "log-of-a-power",
            FRAGILE,
            z -> {
              Bounds b = Bounds.of(z);
              return new LogBounds(
                  LogBounds.of(z).lower(),
                  Math.log(b.maxUpper() * Math.pow(b.minUpper(), z.length - 1)));
            }),
        coefficients(
            "alpha-with-root-of-n",
            FAILED,
            y -> coefficients(mean(y) + sd(y) / Math.sqrt(y.length), Bounds.of(y).minLower())),
        coefficients(
            "beta-sign",
            FAILED,
            y -> coefficients(Bounds.of(y).maxLower(), Bounds.of(y).maxUpper())),
        coefficients(
            "beta-is-min-y", FAILED, y -> coefficients(Bounds.of(y).maxLower(), Vectors.min(y))),
        coefficients("negative-limit", FAILED, y -> withLimit(y, -1 / Coefficients.of(y).beta())),
        coefficients(
            "limit-at-beta-zero",
            FAILED,
            y ->
                withLimit(
                    y,
                    Coefficients.of(y).beta() > 0
                        ? INFINITY
                        : -1 / (Coefficients.of(y).beta() + 0.0))),
        coefficients(
            "large-number-for-infinity",
            FAILED,
            y -> withLimit(y, Math.min(1e30, Coefficients.of(y).limit()))),
        coefficients(
            "absolute-threshold",
            FRAGILE,
            y ->
                withLimit(
                    y,
                    Coefficients.of(y).beta() > -1e-14 ? INFINITY : Coefficients.of(y).limit())));
  }

  private static double mean(double[] z) {
    return Moments.of(z).mean();
  }

  private static double sd(double[] z) {
    return Moments.of(z).sd();
  }

  private static double onePass(double[] z) {
    double mean = Vectors.sum(z) / z.length;
    return Vectors.dot(z, z) / z.length - mean * mean;
  }

  private static double log(double value) {
    return value > 0 ? Math.log(value) : -INFINITY;
  }

  private static Coefficients withLimit(double[] y, double limit) {
    return new Coefficients(Coefficients.of(y).alpha(), Coefficients.of(y).beta(), limit);
  }

  private static Fault moments(String name, CheckVerdict verdict, Function<double[], MeanAndSd> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public MeanAndSd moments(double[] z) {
            return f.apply(z);
          }
        });
  }

  private static Bounds bounds(double[] z, double root) {
    return new Bounds(
        mean(z) - sd(z) * root,
        mean(z) - sd(z) / root,
        mean(z) + sd(z) / root,
        mean(z) + sd(z) * root);
  }

  private static Fault bounds(String name, CheckVerdict verdict, Function<double[], Bounds> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public Bounds bounds(double[] z) {
            return f.apply(z);
          }
        });
  }

  private static Fault logBounds(
      String name, CheckVerdict verdict, Function<double[], LogBounds> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public LogBounds logBounds(double[] z) {
            return f.apply(z);
          }
        });
  }

  private static Coefficients coefficients(double alpha, double beta) {
    return new Coefficients(alpha, beta, beta < 0 ? -1 / beta : INFINITY);
  }

  private static Fault coefficients(
      String name, CheckVerdict verdict, Function<double[], Coefficients> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public Coefficients coefficients(double[] y) {
            return f.apply(y);
          }
        });
  }
}

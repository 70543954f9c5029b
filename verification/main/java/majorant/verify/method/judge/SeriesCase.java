package majorant.verify.method.judge;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;

/**
 * {@code moments}, {@code bounds}, {@code logBounds} or {@code coefficients}. A change of τ·rms(z)
 * in z, in the root mean square, moves z̄ and σ by at most that much each, and z̄ + kσ by 1 + |k|
 * times that. The logarithms and T are monotone in those, so their ranges follow from the ends.
 */
public final class SeriesCase extends Case {
  private final double[] z;

  SeriesCase(Operation operation, double[] z, Tier tier) {
    super(Request.ofSeries(operation, z), tier);
    this.z = z;
    double tau = Tolerance.of(tier, z.length);
    Series series = Series.of(z);
    Real mean = series.mean();
    Real sd = series.sd();
    Real size = mean.squared().plus(sd.squared()).sqrt().times(tau);
    // Below the normal range a double's own spacing is the limit.
    boolean relative = size.signum() == 0 || operation == Operation.LOG_BOUNDS;
    Real shift = relative ? size : size.plus(Double.MIN_VALUE);
    double root = Math.sqrt(z.length - 1);
    Real far = shift.times(1 + root);
    Real near = shift.times(2);
    switch (operation) {
      case MOMENTS -> {
        accept("mean", AcceptedRange.around(mean, shift));
        accept("sd", AcceptedRange.around(sd, shift));
      }
      case BOUNDS -> {
        accept("minLower", AcceptedRange.around(series.minLower(), far));
        accept("minUpper", AcceptedRange.around(series.minUpper(), near));
        accept("maxLower", AcceptedRange.around(series.maxLower(), near));
        accept("maxUpper", AcceptedRange.around(series.maxUpper(), far));
      }
      case LOG_BOUNDS -> {
        accept("lower", logs(series.maxLower(), near, series.minLower(), far));
        accept("upper", logs(series.minUpper(), near, series.maxUpper(), far));
      }
      default -> {
        Real beta = series.minLower();
        accept("alpha", AcceptedRange.around(series.maxLower(), near));
        accept("beta", AcceptedRange.around(beta, far));
        Real low = Roots.limit(beta.minus(far));
        accept("T", AcceptedRange.between(Roots.limit(beta), low, Roots.limit(beta.plus(far))));
      }
    }
  }

  /** Returns the range of (n−1) ln(many) + ln(one), with the logarithms' own rounding besides. */
  private AcceptedRange logs(Real many, Real manyShift, Real one, Real oneShift) {
    int others = z.length - 1;
    Real logMany = many.log().times(others);
    Real logOne = one.log();
    Real high = many.plus(manyShift).log().times(others).plus(one.plus(oneShift).log());
    Real low = many.minus(manyShift).log().times(others).plus(one.minus(oneShift).log());
    Real size = logMany.abs().plus(logOne.isFinite() ? logOne.abs() : Real.ZERO);
    Real slack = size.times(Tolerance.rounding(1));
    return AcceptedRange.between(logMany.plus(logOne), low.minus(slack), high.plus(slack));
  }

  /** Returns the series. */
  public double[] z() {
    return z.clone();
  }

  /** Returns Σ ln zᵢ. */
  public double sumOfLogs() {
    return Series.sumOfLogs(Reals.of(z)).toDouble();
  }

  public double min() {
    return Vectors.min(z);
  }

  public double max() {
    return Arrays.stream(z).max().orElseThrow();
  }
}

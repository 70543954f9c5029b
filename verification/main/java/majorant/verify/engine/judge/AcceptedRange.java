package majorant.verify.engine.judge;

import majorant.verify.engine.real.Real;

/**
 * The right value of one number, and the least and the greatest that are accepted. All three are
 * rounded to nearest, which keeps their order, so a correctly rounded answer is always accepted.
 */
public record AcceptedRange(double value, double low, double high) {

  public static AcceptedRange between(Real value, Real low, Real high) {
    double slack = low.signum() == 0 && high.signum() == 0 ? 0 : Tolerance.UNDERFLOW;
    return new AcceptedRange(
        value.toDouble(), low.min(value).toDouble() - slack, high.max(value).toDouble() + slack);
  }

  public static AcceptedRange around(Real value, Real radius) {
    return value.isFinite()
        ? between(value, value.minus(radius), value.plus(radius))
        : between(value, value, value);
  }

  public static AcceptedRange around(Real value, double radius) {
    return around(value, Real.of(radius));
  }

  /** Returns the range from {@code low} to {@code high}, each moved outward by the share τ. */
  public static AcceptedRange widened(Real value, Real low, Real high, double tau) {
    return between(
        value,
        low.times(low.signum() < 0 ? 1 + tau : 1 - tau),
        high.times(high.signum() < 0 ? 1 - tau : 1 + tau));
  }

  /** Returns the range of a number that is known exactly. */
  public static AcceptedRange exactly(double value) {
    return new AcceptedRange(value, value, value);
  }

  /** Returns the range of the lesser of two numbers. */
  public AcceptedRange atMost(AcceptedRange other) {
    return new AcceptedRange(
        Math.min(value, other.value), Math.min(low, other.low), Math.min(high, other.high));
  }

  public AcceptedRange halved() {
    return new AcceptedRange(value / 2, low / 2, high / 2);
  }

  /** Returns how far an accepted number here may lie above one that {@code upper} accepts. */
  public double overlap(AcceptedRange upper) {
    return high > upper.low ? Math.nextUp(high - upper.low) : 0;
  }

  /** Returns whether {@code answer} is accepted. NaN never is. */
  public boolean contains(double answer) {
    return low <= answer && answer <= high;
  }

  /** Returns the error of {@code answer} as a share of the error allowed: at most 1 if accepted. */
  public double share(double answer) {
    if (answer == value) {
      return 0;
    }
    double share = (answer - value) / (answer < value ? low - value : high - value);
    return Double.isNaN(share)
        ? (contains(answer) ? 0 : Double.POSITIVE_INFINITY)
        : Math.abs(share);
  }
}

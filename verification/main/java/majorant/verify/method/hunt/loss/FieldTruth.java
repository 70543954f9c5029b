package majorant.verify.method.hunt.loss;

import java.util.function.Supplier;
import majorant.verify.method.hunt.loss.Loss.Kind;

/**
 * One number of a reply, as the oracle has it.
 *
 * @param name its name in the protocol
 * @param exact the exact answer, rounded
 * @param nearby the span of the exact answers to the inputs within {@link Loss#ULPS}. It is costly,
 *     and is computed only for an answer that is not as good as correctly rounded.
 */
public record FieldTruth(String name, double exact, Supplier<Span> nearby) {

  /** A closed interval, whose ends may be infinite. */
  public record Span(double low, double high) {
    public static Span around(double centre, double radius) {
      return Double.isFinite(radius)
          ? new Span(centre - radius, centre + radius)
          : new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns the span with each end moved out by {@code ulps}; ∞ follows the last double. */
    public Span widened(double ulps) {
      double from = Math.min(low, Double.MAX_VALUE);
      double to = Math.max(high, -Double.MAX_VALUE);
      return new Span(from - ulps * Math.ulp(from), to + ulps * Math.ulp(to));
    }

    public boolean contains(double value) {
      return low <= value && value <= high;
    }
  }

  /** The loss exceeds {@link Loss#TOLERATED} just when {@code got} is beyond the widened span. */
  public Loss judge(double got) {
    if (Double.isNaN(got)) {
      return Loss.total(Kind.NOT_A_NUMBER, name);
    }
    if (new Span(exact, exact).widened(1).contains(got)) {
      return new Loss(Kind.INACCURATE, name, 0);
    }
    Span span = nearby.get();
    Span allowed =
        new Span(Math.min(span.low, exact), Math.max(span.high, exact)).widened(Loss.ULPS);
    if (Double.isInfinite(got) || Double.isInfinite(exact)) {
      return allowed.contains(got)
          ? new Loss(Kind.INACCURATE, name, 0)
          : Loss.total(Double.isInfinite(got) ? Kind.WRONG_INFINITY : Kind.FINITE, name);
    }
    // Halving keeps the difference of two huge numbers finite.
    double half = Math.abs(exact) > 1 ? 0.5 : 1;
    double above = half * allowed.high - half * exact;
    double below = half * exact - half * allowed.low;
    double onItsSide = got > exact ? above : below;
    // Where 0 cuts the span short, an answer inside it is measured by the other side.
    double room = allowed.contains(got) ? Math.max(above, below) : onItsSide;
    double share = Math.abs(half * got - half * exact) / room;
    double bits = Loss.TOLERATED + StrictMath.log(share) / StrictMath.log(2);
    return new Loss(Kind.INACCURATE, name, Math.max(0, Math.min(Loss.TOTAL, bits)));
  }
}

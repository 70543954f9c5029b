package majorant.verify.method.review.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.hunt.space.DoubleSampler;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a function of one double changes its sign, or is least. The function may be NaN or
 * infinite anywhere, and the places may lie hundreds of decades apart, which the solvers of Commons
 * Math do not allow.
 */
public final class LineSearch {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** They narrow a bracket to 2⁻²⁶ of its width, where a smooth minimum is flat in doubles. */
  private static final int GOLDEN_STEPS = 38;

  /** A root is taken to be the short decimal that lies this near. */
  private static final double SNAP = 0x1p-47;

  private final DoubleUnaryOperator f;
  private final double[] places;
  private final double[] values;
  private final boolean[] known;
  private final int start;

  public LineSearch(Slide slide, DoubleSampler dice, DoubleUnaryOperator f) {
    this.f = f;
    places = slide.samples(dice);
    values = new double[places.length];
    known = new boolean[places.length];
    start = Arrays.binarySearch(places, slide.start());
  }

  /** Two places, with f ≤ 0 at the first and f &gt; 0 at the second. */
  record Crossing(double outside, double inside) {}

  public int count() {
    return places.length;
  }

  public int start() {
    return start;
  }

  public double place(int k) {
    return places[k];
  }

  public double value(int k) {
    if (!known[k]) {
      values[k] = f.applyAsDouble(places[k]);
      known[k] = true;
    }
    return values[k];
  }

  /** Returns the change of sign between samples that is nearest to the start. */
  @Nullable Crossing crossing() {
    for (int away = 1; away < count(); away++) {
      for (int side = -1; side <= 1; side += 2) {
        int far = start + side * away;
        if (far >= 0 && far < count()) {
          int near = far - side;
          if (value(near) <= 0 && value(far) > 0) {
            return new Crossing(places[near], places[far]);
          }
          if (value(far) <= 0 && value(near) > 0) {
            return new Crossing(places[far], places[near]);
          }
        }
      }
    }
    return null;
  }

  /** Looks for a narrow window of positive values, around the greatest sample. */
  @Nullable Crossing peak() {
    int best = start;
    for (int k = 0; k < count(); k++) {
      best = value(k) > value(best) ? k : best;
    }
    double top = least(s -> -f.applyAsDouble(s), best, 2 * GOLDEN_STEPS);
    return f.applyAsDouble(top) > 0 ? new Crossing(places[best], top) : null;
  }

  /** Closes in by the Illinois rule, and at each third step by halving the count of doubles. */
  double root(Crossing crossing) {
    double[] ends = {crossing.outside, crossing.inside};
    double[] at = {f.applyAsDouble(ends[0]), f.applyAsDouble(ends[1])};
    int last = -1;
    for (int step = 1; at[0] != 0; step++) {
      long low = ordinal(Math.min(ends[0], ends[1]));
      long high = ordinal(Math.max(ends[0], ends[1]));
      if (low + 1 >= high) {
        break;
      }
      double secant = ends[0] + (ends[1] - ends[0]) * (at[0] / (at[0] - at[1]));
      boolean halves = step % 3 == 0 || !Double.isFinite(secant + at[0] + at[1]);
      long next = halves ? (low >> 1) + (high >> 1) : ordinal(secant);
      double place = fromOrdinal(Math.max(low + 1, Math.min(high - 1, next)));
      double value = f.applyAsDouble(place);
      int side = value > 0 ? 1 : 0;
      at[1 - side] /= side == last && Math.abs(at[1 - side]) > Double.MIN_NORMAL ? 2 : 1;
      ends[side] = place;
      at[side] = value;
      last = side;
    }
    double brief = ShortDecimals.round(ends[0], 11);
    boolean atZero = crossing.outside * crossing.inside <= 0 && f.applyAsDouble(0) == 0;
    if (atZero || Math.abs(brief) < Double.MIN_NORMAL) {
      return 0;
    }
    return Math.abs(brief - ends[0]) <= SNAP * Math.abs(brief) ? brief : ends[0];
  }

  private static long ordinal(double value) {
    return (value < 0 ? -1 : 1) * Double.doubleToLongBits(Math.abs(value));
  }

  private static double fromOrdinal(long ordinal) {
    return Long.signum(ordinal) * Double.longBitsToDouble(Math.abs(ordinal));
  }

  /** Returns a least place between the neighbours of sample k, by golden section. */
  public double least(int k) {
    return least(f, k, GOLDEN_STEPS);
  }

  private double least(DoubleUnaryOperator g, int k, int steps) {
    double low = places[Math.max(0, k - 1)];
    double high = places[Math.min(count() - 1, k + 1)];
    double best = places[k];
    double least = g.applyAsDouble(best);
    for (int step = 0; step < steps; step++) {
      boolean upward = high - best > best - low;
      double end = upward ? high : low;
      boolean decades = end / best > 4 || (end / best > 0 && end / best < 0.25);
      double next =
          decades && best != 0 ? best * Math.pow(end / best, GOLDEN) : best + GOLDEN * (end - best);
      double value = g.applyAsDouble(next);
      if (value < least) {
        low = upward ? best : low;
        high = upward ? high : best;
        best = next;
        least = value;
      } else {
        low = upward ? low : next;
        high = upward ? next : high;
      }
    }
    return best;
  }
}

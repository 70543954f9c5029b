package majorant.verify.method.review.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import majorant.formula.Node;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.loss.FieldTruth;
import majorant.verify.method.hunt.loss.FieldTruth.Span;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.NoValueException.Obstacle;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Examiner;
import majorant.verify.method.review.search.Explorer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bits that a value loses in doubles, as {@code hunt} does: against the span of its
 * exact values when each input moves by {@link Loss#ULPS}. A sheet has no oracle that knows this
 * span, so each input is moved in turn, and the changes are added.
 */
final class LostBits {
  /** The digits to which a value is worked out, and the decade below all doubles. */
  private static final double DIGITS = 20;

  private static final double BELOW_DOUBLES = -330;

  /** A quick count moves the inputs in so many groups, and stops once it is this low. */
  private static final int GROUPS = 6;

  private static final double QUICK_SHARE = 0x1p-3;

  private static final Span ANYTHING = Span.around(0, Double.POSITIVE_INFINITY);

  /** The loss in one value, at the doubles of a point. */
  record Measure(SheetPoint point, Node value, double inDoubles, double exact, double bits) {
    boolean isFinding() {
      return bits > Loss.TOLERATED;
    }
  }

  private final Explorer explorer;
  private final Examiner examiner;

  LostBits(Explorer explorer) {
    this.explorer = explorer;
    examiner = explorer.examiner();
  }

  /** Returns whether the doubles' own bound on the error clears a value, at little cost. */
  boolean isCleared(SheetPoint point, Node value) {
    RoundedReading reading = examiner.rounded(point);
    double got = reading.value(value);
    double error = reading.error(value);
    double unexplained = error - Loss.ULPS / 2 * Math.ulp(got);
    if (error == 0 || !Double.isFinite(error) || unexplained <= 0) {
      return error == 0 || (Double.isFinite(error) && unexplained <= 0);
    }
    for (int[] group : groups(point, false)) {
      reading = examiner.rounded(moved(point, group, 1));
      double change = Math.abs(reading.value(value) - got) - error - reading.error(value);
      unexplained -= change > 0 ? change : 0;
    }
    return unexplained <= 0;
  }

  /**
   * Returns the loss, unless the value is undefined, beyond the doubles or too costly.
   *
   * @param thorough if false, the count may be too high
   */
  @Nullable Measure measure(SheetPoint point, Node value, boolean thorough) {
    double got = examiner.rounded(point).value(value);
    try {
      Real truth = exact(point, value);
      double exact = truth.toDouble();
      if (Double.isInfinite(exact) && truth.isFinite()) {
        return null;
      }
      FieldTruth field = new FieldTruth("", exact, () -> span(point, value, truth, got, thorough));
      boolean excused = Double.isNaN(got) && field.nearby().get().equals(ANYTHING);
      return new Measure(point, value, got, exact, excused ? 0 : field.judge(got).bits());
    } catch (NoValueException | OutOfDigits none) {
      return null;
    }
  }

  /** No allowance is left for as many digits as a value needs. */
  private static final class OutOfDigits extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfDigits() {
      super(null, null, false, false);
    }
  }

  /** Returns a value at the doubles of a point, or nothing if it has none or is too costly. */
  @Nullable Real exactIfAny(SheetPoint binary, Node value) {
    try {
      return atBinary(binary, value);
    } catch (NoValueException | OutOfDigits none) {
      return null;
    }
  }

  private Real exact(SheetPoint point, Node value) {
    examiner.charge(80L * point.size());
    return atBinary(point.inBinary(), value);
  }

  private Real atBinary(SheetPoint binary, Node value) {
    for (int level = 0; level < PreciseReading.DIGITS.size() && examiner.affords(level); level++) {
      try {
        Ball ball = examiner.precisely(binary, level, reading -> reading.read(value));
        if (ball.error() < Math.max(ball.size() - DIGITS, BELOW_DOUBLES)) {
          return ball.value();
        }
      } catch (NoValueException none) {
        if (none.obstacle() != Obstacle.TOO_FEW_DIGITS) {
          throw none;
        }
      }
    }
    throw new OutOfDigits();
  }

  /**
   * Returns the span of the exact values nearby. It is unbounded if they differ by half their size,
   * or if one is undefined: next to a pole or a jump, the inputs fix no digit of the value.
   */
  private Span span(SheetPoint point, Node value, Real truth, double got, boolean thorough) {
    double exact = truth.toDouble();
    double below = 0;
    double above = 0;
    for (int[] group : groups(point, thorough)) {
      double down = 0;
      double up = 0;
      for (int side = 1; side >= -1; side -= 2) {
        double reach = Math.max(Math.max(above + up, -below - down), Loss.ULPS * Math.ulp(exact));
        if (!thorough && Math.abs(got - exact) <= QUICK_SHARE * reach) {
          return Span.around(exact, Math.max(above + up, -below - down));
        }
        double change = change(moved(point, group, side), value, truth);
        if (change != 0 && !(2 * Math.abs(change) < Math.abs(exact))) {
          return ANYTHING;
        }
        down = Math.min(down, change);
        up = Math.max(up, change);
      }
      below += down;
      above += up;
    }
    return new Span(exact + below, exact + above);
  }

  private double change(SheetPoint moved, Node value, Real truth) {
    try {
      Real there = exact(moved, value);
      if (!there.isFinite() || !truth.isFinite()) {
        return there.equals(truth) ? 0 : Double.NaN;
      }
      return there.minus(truth).toDouble();
    } catch (NoValueException none) {
      return Double.NaN;
    }
  }

  /** Returns the indices that can move: each alone, or unless thorough in a few groups. */
  private List<int[]> groups(SheetPoint point, boolean thorough) {
    int[] free =
        IntStream.range(0, point.size())
            .filter(i -> point.get(i) != 0 && explorer.domain(point).matters(i))
            .toArray();
    int count = thorough ? free.length : Math.min(free.length, GROUPS);
    List<int[]> groups = new ArrayList<>();
    for (int g = 0; g < count; g++) {
      int first = g;
      groups.add(
          IntStream.iterate(first, k -> k < free.length, k -> k + count)
              .map(k -> free[k])
              .toArray());
    }
    examiner.charge(100 + 4L * point.size());
    return groups;
  }

  /** Moves a group by the tolerated ulps, a third of it the other way lest the changes cancel. */
  private static SheetPoint moved(SheetPoint point, int[] group, int side) {
    double ulps = point.size() > point.rounded().scalars() ? Loss.ulps(point.n()) : Loss.ULPS;
    double[] values = point.rounded().values().clone();
    for (int k = 0; k < group.length; k++) {
      double x = values[group[k]];
      double sum = x + (k % 3 == 2 ? -side : side) * Math.copySign(ulps * Math.ulp(x), x);
      values[group[k]] = Double.isFinite(sum) ? sum : x;
    }
    return SheetPoint.of(point.rounded().with(values));
  }
}

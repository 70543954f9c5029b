package majorant.verify.method.review.claim;

import java.math.BigDecimal;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.io.internal.text.DecimalText;
import majorant.verify.method.review.reading.ExactReading;
import majorant.verify.method.review.reading.ExactReading.Proved;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Instance.Link;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.NumberInProse;
import org.jspecify.annotations.Nullable;

/**
 * The two sides of one comparison at one input, with enough digits to tell them apart.
 *
 * @param condition the comparison's text, with the entry if it is one of a vector
 * @param apart how they differ, in words
 */
public record Sides(String condition, String left, String right, String apart) {
  private static final String AGREE = "equal to within ";
  private static final int FEWEST_DIGITS = 6;
  private static final int MOST_DIGITS = 24;

  /** Returns nothing if a side cannot be worked out with the digits of so many levels. */
  static @Nullable Sides of(Link link, int entry, SheetPoint point, int levels) {
    Comparison comparison = link.entries().get(entry);
    String condition = link + (link.entries().size() > 1 ? ", at entry " + entry : "");
    Sides best = null;
    for (int digits : PreciseReading.DIGITS.subList(0, levels)) {
      ExactReading reading = new ExactReading(point, digits);
      try {
        Proved left = reading.read(comparison.left());
        Proved right = reading.read(comparison.right());
        Proved gap = reading.difference(comparison.left(), comparison.right());
        boolean known = gap.isZero() || gap.infinite() != 0 || isSharp(gap.interval(), 3);
        int shown = known ? digitsToDiffer(left, gap) : FEWEST_DIGITS;
        best = new Sides(condition, text(left, shown), text(right, shown), apart(gap, known));
        if (known && isKnown(left) && isKnown(right)) {
          return best;
        }
      } catch (NoValueException none) {
        // More digits may find the values.
      }
    }
    return best;
  }

  /** Returns these sides of a step's claim with the t that they are of. */
  Sides ofStep(Node step, SheetPoint point) {
    for (int digits : PreciseReading.DIGITS) {
      try {
        Proved t = new ExactReading(point, digits).read(step);
        if (isKnown(t)) {
          return new Sides(
              condition + ", for the step t = " + text(t, FEWEST_DIGITS), left, right, apart);
        }
      } catch (NoValueException none) {
        // More digits may find the value.
      }
    }
    return this;
  }

  /** Returns whether the sides could neither be told apart, nor be shown to be equal. */
  boolean agree() {
    return apart.startsWith(AGREE);
  }

  private static boolean isKnown(Proved value) {
    return value.infinite() != 0 || value.isZero() || isSharp(value.interval(), MOST_DIGITS);
  }

  private static boolean isSharp(Interval interval, int digits) {
    return interval.isBounded()
        && interval.width().scaleByPowerOfTen(digits).compareTo(interval.abs().low()) <= 0;
  }

  private static int digitsToDiffer(Proved side, Proved gap) {
    if (side.infinite() != 0 || gap.infinite() != 0 || side.isZero() || gap.isZero()) {
      return FEWEST_DIGITS;
    }
    int common =
        DecimalText.exponent(side.interval().abs().high())
            - DecimalText.exponent(gap.interval().abs().high());
    return common + 3 > MOST_DIGITS ? FEWEST_DIGITS : Math.max(FEWEST_DIGITS, common + 3);
  }

  private static String apart(Proved gap, boolean known) {
    if (gap.isZero() || gap.infinite() != 0) {
      return gap.isZero() ? "exactly equal" : "infinitely far apart";
    }
    Interval size = gap.interval().abs();
    if (known) {
      return (gap.interval().low().signum() > 0 ? "the left greater by " : "the left less by ")
          + NumberInProse.shown(size.high(), 3);
    }
    return size.isBounded() ? AGREE + above(size.high()) : "too far out to subtract";
  }

  private static String above(BigDecimal size) {
    return "1e" + (DecimalText.exponent(size) + 1);
  }

  private static String text(Proved value, int digits) {
    if (value.infinite() != 0) {
      return value.infinite() > 0 ? "inf" : "-inf";
    }
    Interval interval = value.interval();
    if (isSharp(interval, digits)) {
      return NumberInProse.shown(interval.low(), digits);
    }
    if (interval.isBounded()) {
      return interval.holdsZero()
          ? "0 to within " + above(interval.abs().high())
          : "about " + NumberInProse.shown(interval.low(), 1);
    }
    return interval.holdsZero()
        ? "too large to work out"
        : (interval.low().signum() > 0 ? "above 1e" : "below -1e")
            + DecimalText.exponent(interval.abs().low());
  }
}

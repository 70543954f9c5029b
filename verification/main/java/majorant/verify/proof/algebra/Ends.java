package majorant.verify.proof.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BinaryOperator;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The range of an affine form, in exact fractions, since rounding would lose the sign of x − ⅓ on
 * 3x ≥ 1. An end that is null is infinite.
 */
public record Ends(@Nullable BigFraction low, @Nullable BigFraction high) {
  public static final Ends FREE = new Ends(null, null);

  /** An end that is derived from intervals is left out beyond this power of ten. */
  private static final int DECADES = 1000;

  private static final BigFraction FAR = new BigFraction(16);

  public static Ends at(BigFraction value) {
    return new Ends(value, value);
  }

  public static Ends of(ExactRange range) {
    return new Ends(
        range.lower() == null ? null : Form.fraction(range.lower()),
        range.upper() == null ? null : Form.fraction(range.upper()));
  }

  public static Ends of(Interval range) {
    return new Ends(moderate(range.low()), moderate(range.high()));
  }

  private static @Nullable BigFraction moderate(BigDecimal end) {
    return Math.abs(DecimalText.exponent(end)) > DECADES ? null : Form.fraction(end);
  }

  public boolean isPoint() {
    return low != null && high != null && low.compareTo(high) == 0;
  }

  public boolean holds(BigFraction value) {
    return (low == null || low.compareTo(value) <= 0)
        && (high == null || high.compareTo(value) >= 0);
  }

  public Ends plus(Ends other) {
    return new Ends(
        low == null || other.low == null ? null : low.add(other.low),
        high == null || other.high == null ? null : high.add(other.high));
  }

  /** Multiplies by a fraction other than 0. */
  Ends times(BigFraction factor) {
    BigFraction a = low == null ? null : low.multiply(factor);
    BigFraction b = high == null ? null : high.multiply(factor);
    return Monomial.sign(factor) > 0 ? new Ends(a, b) : new Ends(b, a);
  }

  public Ends meet(Ends other) {
    return new Ends(
        either(low, other.low, (a, b) -> a.compareTo(b) > 0 ? a : b),
        either(high, other.high, (a, b) -> a.compareTo(b) < 0 ? a : b));
  }

  private static @Nullable BigFraction either(
      @Nullable BigFraction a, @Nullable BigFraction b, BinaryOperator<BigFraction> choice) {
    return a == null ? b : b == null ? a : choice.apply(a, b);
  }

  /** Ends that cross hold nothing, so any interval will do for them. */
  public Interval interval(int digits) {
    BigDecimal a = low == null ? Interval.INFINITY.negate() : Interval.of(low, digits).low();
    BigDecimal b = high == null ? Interval.INFINITY : Interval.of(high, digits).high();
    return new Interval(a, a.max(b), digits);
  }

  /** Returns two ranges that cover this one. */
  public List<Ends> halves() {
    BigFraction cut = middle();
    return List.of(new Ends(low, cut), new Ends(cut, high));
  }

  /**
   * Returns a short decimal inside, as that is where a formula is likely to turn: 0 if it can be,
   * and for ends of very different sizes a power of ten between them.
   */
  public BigFraction middle() {
    if (low == null || Monomial.sign(low) < 0) {
      return high == null || Monomial.sign(high) > 0
          ? BigFraction.ZERO
          : times(BigFraction.MINUS_ONE).middle().negate();
    }
    Interval range = interval(Region.DIGITS);
    int least = Monomial.sign(low) == 0 ? -1 : DecimalText.exponent(range.low());
    int most = DecimalText.exponent(range.high());
    if (high == null) {
      return Form.fraction(ExactVectors.powerOfTen(Math.max(0, least + 1 + least / 2)));
    }
    if (most - least > 1 && high.compareTo(low.multiply(FAR)) > 0) {
      return Form.fraction(ExactVectors.powerOfTen(Math.floorDiv(least + most + 1, 2)));
    }
    BigFraction centre = low.add(high).divide(2);
    BigDecimal rough = Interval.of(centre, Region.DIGITS).low();
    for (int digits = 1; digits < Region.DIGITS; digits++) {
      BigFraction rounded = Form.fraction(rough.round(new MathContext(digits)));
      if (rounded.subtract(centre).abs().compareTo(high.subtract(low).divide(4)) <= 0) {
        return rounded;
      }
    }
    return centre;
  }
}

package majorant.verify.model.answer;

import java.math.BigDecimal;
import majorant.io.internal.text.DecimalText;

/** How much of its numbers a format keeps. Its {@code toString} says what it rounds to. */
public sealed interface Precision {
  /** Fractions, and plain files, whose numbers are taken as they stand. */
  Precision EXACT = new Unrounded();

  /** Doubles, printed so that they read back the same. */
  Precision DOUBLES = new WholeDoubles();

  /** Returns how far from {@code printed} the number may have been. */
  BigDecimal radius(BigDecimal printed);

  /** Returns the precision of C's {@code %.{count}g}. */
  static SignificantDigits digits(int count) {
    return new SignificantDigits(count, 0, 0);
  }

  /** Nothing is lost. */
  record Unrounded() implements Precision {
    @Override
    public BigDecimal radius(BigDecimal printed) {
      return BigDecimal.ZERO;
    }

    @Override
    public String toString() {
      return "nothing";
    }
  }

  /** Half an ulp is lost in rounding to a double, and at most another half in its short decimal. */
  record WholeDoubles() implements Precision {
    @Override
    public BigDecimal radius(BigDecimal printed) {
      double ulp = Math.ulp(printed.doubleValue());
      return printed.signum() == 0 || Double.isInfinite(ulp)
          ? BigDecimal.ZERO
          : BigDecimal.valueOf(ulp);
    }

    @Override
    public String toString() {
      return "doubles";
    }
  }

  /**
   * Half a unit of the last significant digit is lost.
   *
   * @param count the significant digits
   * @param leastRadius what a number loses however small it is, if the decimal places are limited
   * @param zeroRadius the size up to which a number is printed as 0, or left out
   */
  record SignificantDigits(int count, double leastRadius, double zeroRadius) implements Precision {
    SignificantDigits zeroUpTo(double size) {
      return new SignificantDigits(count, leastRadius, size);
    }

    SignificantDigits noFinerThan(double radius) {
      return new SignificantDigits(count, radius, radius);
    }

    /** Another build of a solver may print more digits, and is then held to them. */
    SignificantDigits atLeast(int seen) {
      return new SignificantDigits(Math.max(count, seen), leastRadius, zeroRadius);
    }

    @Override
    public BigDecimal radius(BigDecimal printed) {
      return printed.signum() == 0
          ? BigDecimal.valueOf(zeroRadius)
          : BigDecimal.valueOf(5, count - DecimalText.exponent(printed))
              .max(BigDecimal.valueOf(leastRadius));
    }

    @Override
    public String toString() {
      return count + " digits";
    }
  }
}

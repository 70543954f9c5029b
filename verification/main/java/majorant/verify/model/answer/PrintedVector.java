package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.exact.Fractions;
import majorant.verify.model.answer.Precision.SignificantDigits;

/**
 * A vector exactly as a file spells it, and how precisely it was printed.
 *
 * @param values over the denominator 1, unless the file has fractions, which are never rounded
 */
public record PrintedVector(Fractions values, Precision precision) {
  /** With fewer digits than this, numbers such as 2.5 are more likely meant than rounded. */
  private static final int FEWEST_ROUNDED_DIGITS = 3;

  /** The longest of some doubles takes this many digits, or one more. */
  private static final int DIGITS_OF_DOUBLES = 16;

  /** Returns numbers that are taken as they stand. */
  public static PrintedVector exact(Fractions values) {
    return new PrintedVector(values, Precision.EXACT);
  }

  /** Brings the numbers over one denominator. */
  static PrintedVector of(List<Numeral> numbers, Precision precision) {
    BigInteger common = Numeral.commonDenominator(numbers);
    BigDecimal[] numerators = numbers.stream().map(v -> v.times(common)).toArray(BigDecimal[]::new);
    if (!common.equals(BigInteger.ONE)) {
      return exact(new Fractions(numerators, new BigDecimal(common)));
    }
    return new PrintedVector(
        Fractions.of(numerators),
        precision instanceof SignificantDigits digits
            ? digits.atLeast(mostDigits(numerators))
            : precision);
  }

  /** Returns how far from entry j the solver's own number may have been. */
  public BigDecimal radius(int j) {
    return precision.radius(values.numerators()[j]);
  }

  public boolean isRounded() {
    return !precision.equals(Precision.EXACT);
  }

  public double[] doubles() {
    return values.doubles();
  }

  public PrintedVector negate() {
    return new PrintedVector(values.negate(), precision);
  }

  /** Returns the same numbers, taken as they stand. */
  public PrintedVector unrounded() {
    return exact(values);
  }

  /** Returns the same numbers with the precision that their spelling suggests, if they look cut. */
  public Optional<PrintedVector> asIfRounded() {
    int digits = mostDigits(values.numerators());
    int places = Arrays.stream(values.numerators()).mapToInt(BigDecimal::scale).max().orElse(0);
    if (isRounded()) {
      return Optional.of(this);
    }
    if (values.denominator().compareTo(BigDecimal.ONE) != 0
        || digits < FEWEST_ROUNDED_DIGITS
        || places <= 0) {
      return Optional.empty();
    }
    if (digits == DIGITS_OF_DOUBLES || digits == DIGITS_OF_DOUBLES + 1) {
      return Optional.of(new PrintedVector(values, Precision.DOUBLES));
    }
    double halfOfLastPlace = BigDecimal.valueOf(5, places + 1).doubleValue();
    return Optional.of(
        new PrintedVector(values, Precision.digits(digits).noFinerThan(halfOfLastPlace)));
  }

  private static int mostDigits(BigDecimal[] values) {
    return Arrays.stream(values).mapToInt(BigDecimal::precision).max().orElse(1);
  }
}

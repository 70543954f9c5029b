package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.io.internal.text.DecimalText;

/** A number as an answer spells it: a decimal, or a fraction such as 7/3. */
record Numeral(BigDecimal numerator, BigInteger denominator) {
  static final Numeral ZERO = new Numeral(BigDecimal.ZERO, BigInteger.ONE);

  /** A vertex of a model with a few thousand rows has fractions of some 20,000 digits. */
  private static final int MOST_FRACTION_DIGITS = 100_000;

  /** Julia writes 7//3. */
  private static final Pattern FRACTION = Pattern.compile("([-+]?\\d++)//?(0*+\\d++)");

  static boolean isNumber(String text) {
    return parse(text).isPresent();
  }

  static Optional<Numeral> parse(String spelling) {
    String text = spelling.strip().replace('\u2212', '-');
    Matcher fraction = FRACTION.matcher(text);
    if (text.length() <= 2 * MOST_FRACTION_DIGITS && fraction.matches()) {
      return Optional.of(
          new Numeral(new BigDecimal(fraction.group(1)), new BigInteger(fraction.group(2))));
    }
    return decimal(text).map(value -> new Numeral(value, BigInteger.ONE));
  }

  private static Optional<BigDecimal> decimal(String text) {
    // Most words of an answer are names, and an exception for each is slow.
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    try {
      return Optional.of(DecimalText.parse(text));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  static BigInteger commonDenominator(List<Numeral> numbers) {
    BigInteger common = BigInteger.ONE;
    for (Numeral number : numbers) {
      if (common.mod(number.denominator).signum() != 0) {
        common = common.multiply(number.denominator.divide(common.gcd(number.denominator)));
      }
      if (common.bitLength() * Math.log10(2) > MOST_FRACTION_DIGITS) {
        throw new IllegalArgumentException(
            "the fractions' common denominator has over " + MOST_FRACTION_DIGITS + " digits");
      }
    }
    return common;
  }

  /** Returns this number times a multiple of its denominator. */
  BigDecimal times(BigInteger multiple) {
    return numerator.multiply(new BigDecimal(multiple.divide(denominator)));
  }

  /** Returns the decimal as it is spelled, or the fraction to 34 digits. */
  BigDecimal decimal() {
    return denominator.equals(BigInteger.ONE)
        ? numerator
        : numerator.divide(new BigDecimal(denominator), MathContext.DECIMAL128);
  }
}

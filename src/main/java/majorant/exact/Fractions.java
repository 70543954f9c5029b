package majorant.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A vector of exact fractions, which need not be in lowest terms.
 *
 * @param numerators the entries, times the denominator
 * @param denominator what all entries are divided by; positive
 */
public record Fractions(BigDecimal[] numerators, BigDecimal denominator) {
  /** Enough digits that a second rounding, to a double, nearly always gives the nearest. */
  private static final int DOUBLE_DIGITS = 40;

  public Fractions {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator " + denominator + " is not positive");
    }
  }

  public static Fractions of(BigDecimal... values) {
    return new Fractions(values, BigDecimal.ONE);
  }

  /** Returns this direction with its largest entry scaled to ±1. */
  public static Fractions normalised(BigDecimal[] direction) {
    BigDecimal largest = ExactVectors.maxAbs(direction);
    return new Fractions(direction, largest.signum() == 0 ? BigDecimal.ONE : largest);
  }

  public Fractions copy() {
    return new Fractions(numerators.clone(), denominator);
  }

  public int size() {
    return numerators.length;
  }

  public Fractions negate() {
    return new Fractions(ExactVectors.negated(numerators), denominator);
  }

  /** Divides by a positive number. */
  public Fractions over(BigDecimal divisor) {
    return new Fractions(numerators, denominator.multiply(divisor));
  }

  /** Returns an entry in lowest terms. */
  public BigFraction get(int j) {
    int places = Math.max(numerators[j].scale(), denominator.scale());
    return new BigFraction(
        ExactVectors.integer(numerators[j], places), ExactVectors.integer(denominator, places));
  }

  /** Returns the entries in lowest terms, as {@code -139/9} or {@code 4}. */
  public List<String> spelled() {
    return IntStream.range(0, size()).mapToObj(j -> get(j).toString().replace(" ", "")).toList();
  }

  /** Returns the entries rounded to nearest, with at most these significant digits. */
  public List<BigDecimal> rounded(int digits) {
    MathContext mc = new MathContext(digits, RoundingMode.HALF_EVEN);
    return Arrays.stream(numerators)
        .map(v -> quotient(v, digits).round(mc).stripTrailingZeros())
        .toList();
  }

  /**
   * Returns the quotient cut off beyond these digits, and then a digit that is 0 only if nothing
   * was cut, so that it rounds as the exact one does. The JDK's division is slow on long numbers.
   */
  private BigDecimal quotient(BigDecimal numerator, int digits) {
    BigInteger a = numerator.unscaledValue();
    BigInteger b = denominator.unscaledValue();
    if (a.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int shift = digits + 3 + (int) Math.ceil((b.bitLength() - a.bitLength()) * Math.log10(2));
    BigInteger[] division =
        a.multiply(BigInteger.TEN.pow(Math.max(shift, 0)))
            .divideAndRemainder(b.multiply(BigInteger.TEN.pow(Math.max(-shift, 0))));
    BigInteger marked =
        division[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(division[1].signum()));
    return new BigDecimal(marked, shift + 1 + numerator.scale() - denominator.scale());
  }

  public double[] doubles() {
    boolean whole = denominator.compareTo(BigDecimal.ONE) == 0;
    return Arrays.stream(numerators)
        .mapToDouble(v -> ExactVectors.rounded(whole ? v : quotient(v, DOUBLE_DIGITS)))
        .toArray();
  }
}

package majorant.exact;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Exact arithmetic on arrays of decimals. */
public final class ExactVectors {
  private ExactVectors() {}

  public static BigDecimal[] of(int n, IntFunction<BigDecimal> entry) {
    BigDecimal[] result = new BigDecimal[n];
    Arrays.setAll(result, entry);
    return result;
  }

  /** Returns the shortest decimal that rounds to a finite {@code value}. */
  public static BigDecimal shortest(double value) {
    if (value == (short) value) {
      return BigDecimal.valueOf(10L * (short) value, 1);
    }
    // Java 17's own Double.toString gives 2e23 as 1.9999999999999998E23.
    return new BigDecimal(NumberOutput.toString(value, /* useFastWriter= */ true));
  }

  /** Returns the shortest decimals that read back to these doubles. */
  public static BigDecimal[] of(double[] values) {
    return of(values.length, i -> shortest(values[i]));
  }

  /**
   * Returns the nearest double. For many digits, Java 17's own way is slow, and keeps their text.
   */
  public static double rounded(BigDecimal value) {
    return value.precision() <= 15
        ? value.doubleValue()
        : NumberInput.parseDouble(
            value.unscaledValue() + "E" + -value.scale(), /* useFastParser= */ true);
  }

  public static double[] rounded(BigDecimal[] values) {
    return Arrays.stream(values).mapToDouble(ExactVectors::rounded).toArray();
  }

  public static BigDecimal[] zeros(int n) {
    return of(n, i -> BigDecimal.ZERO);
  }

  public static BigDecimal[] join(BigDecimal[] first, BigDecimal[] second) {
    return of(
        first.length + second.length, i -> i < first.length ? first[i] : second[i - first.length]);
  }

  /** Returns the first n entries, with zeros for those that are missing. */
  public static BigDecimal[] padded(BigDecimal[] a, int n) {
    return of(n, i -> i < a.length ? a[i] : BigDecimal.ZERO);
  }

  public static BigDecimal[] minus(BigDecimal[] a, BigDecimal[] b) {
    return of(a.length, i -> a[i].subtract(b[i]));
  }

  public static BigDecimal[] plus(BigDecimal[] a, BigDecimal[] b) {
    return of(a.length, i -> a[i].add(b[i]));
  }

  public static BigDecimal[] times(BigDecimal[] a, BigDecimal factor) {
    return of(a.length, i -> a[i].multiply(factor));
  }

  public static BigDecimal[] negated(BigDecimal[] a) {
    return of(a.length, i -> a[i].negate());
  }

  /** Returns sum + ab. Most entries of a witness are 0, and need no arithmetic. */
  static BigDecimal plusProduct(BigDecimal sum, BigDecimal a, BigDecimal b) {
    return b.signum() == 0 ? sum : sum.add(a.multiply(b));
  }

  /** Returns the least power of ten that makes each of these a whole number; 0 if all are 0. */
  public static int places(Stream<BigDecimal> values) {
    Stream<BigDecimal> nonZero = values.filter(v -> v.signum() != 0);
    return nonZero.mapToInt(v -> v.stripTrailingZeros().scale()).max().orElse(0);
  }

  /** Returns value·10^places, which must be a whole number. */
  public static BigInteger integer(BigDecimal value, int places) {
    return value.setScale(places, RoundingMode.UNNECESSARY).unscaledValue();
  }

  /** Returns ⌊√n⌋. The JDK's own makes every Newton step at full length. */
  public static BigInteger sqrt(BigInteger n) {
    if (n.bitLength() < Long.SIZE) {
      return n.sqrt();
    }
    int shift = n.bitLength() / 4 - 1;
    BigInteger root = sqrt(n.shiftRight(2 * shift)).shiftLeft(shift);
    root = root.add(n.divide(root)).shiftRight(1);
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  /** Rounds each entry to at most this many places after the point. */
  public static BigDecimal[] toPlaces(BigDecimal[] v, int places) {
    return of(
        v.length,
        i -> v[i].scale() > places ? v[i].setScale(places, RoundingMode.HALF_EVEN) : v[i]);
  }

  /** Returns x + td, rounded. */
  public static BigDecimal[] along(BigDecimal[] x, BigDecimal t, BigDecimal[] d, MathContext mc) {
    return of(x.length, i -> x[i].add(t.multiply(d[i]), mc));
  }

  /** Returns the sum of aᵢbᵢ over the entries of a. */
  public static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = plusProduct(sum, a[i], b[i]);
    }
    return sum;
  }

  public static BigDecimal sum(BigDecimal[] a) {
    return Arrays.stream(a).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public static BigDecimal max(BigDecimal[] a) {
    return Collections.max(Arrays.asList(a));
  }

  public static BigDecimal maxAbs(BigDecimal[] a) {
    return Arrays.stream(a).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  public static BigDecimal powerOfTen(int exponent) {
    return BigDecimal.ONE.scaleByPowerOfTen(exponent);
  }
}

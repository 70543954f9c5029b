package majorant.verify.certify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Exact arithmetic on arrays of decimals. */
final class ExactVectors {
  private ExactVectors() {}

  static BigDecimal[] of(int n, IntFunction<BigDecimal> entry) {
    BigDecimal[] result = new BigDecimal[n];
    Arrays.setAll(result, entry);
    return result;
  }

  /** Returns the shortest decimals that read back to these doubles. */
  static BigDecimal[] of(double[] values) {
    return of(values.length, i -> BigDecimal.valueOf(values[i]));
  }

  static BigDecimal[] zeros(int n) {
    return of(n, i -> BigDecimal.ZERO);
  }

  static BigDecimal[] join(BigDecimal[] first, BigDecimal[] second) {
    return of(
        first.length + second.length, i -> i < first.length ? first[i] : second[i - first.length]);
  }

  static BigDecimal[] minus(BigDecimal[] a, BigDecimal[] b) {
    return of(a.length, i -> a[i].subtract(b[i]));
  }

  static BigDecimal[] plus(BigDecimal[] a, BigDecimal[] b) {
    return of(a.length, i -> a[i].add(b[i]));
  }

  static BigDecimal[] times(BigDecimal[] a, BigDecimal factor) {
    return of(a.length, i -> a[i].multiply(factor));
  }

  /** Returns x + td, rounded. */
  static BigDecimal[] along(BigDecimal[] x, BigDecimal t, BigDecimal[] d, MathContext mc) {
    return of(x.length, i -> x[i].add(t.multiply(d[i]), mc));
  }

  /** Returns the sum of aᵢbᵢ over the entries of a. */
  static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
    return sum(of(a.length, i -> a[i].multiply(b[i])));
  }

  static BigDecimal sum(BigDecimal[] a) {
    return Arrays.stream(a).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static BigDecimal maxAbs(BigDecimal[] a) {
    return Arrays.stream(a).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  static BigDecimal powerOfTen(int exponent) {
    return BigDecimal.ONE.scaleByPowerOfTen(exponent);
  }

  /** Returns ⌊log₁₀|x|⌋ for x ≠ 0. */
  static int exponent(BigDecimal x) {
    return x.precision() - x.scale() - 1;
  }
}

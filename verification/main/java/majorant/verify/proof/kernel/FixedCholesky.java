package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;

/**
 * The factorisation K = LSLᵀ of a sparse symmetric matrix, where S is +1 on the leading indices and
 * −1 on the others.
 *
 * <p>L is kept in fixed point, in units u &lt; 10^−digits. Sums of products are then exact, and the
 * only roundings are one division or square root for each entry: |K − LSLᵀ|ᵢⱼ ≤ u(2 max Lₖₖ + 2).
 */
public final class FixedCholesky {
  private final PivotOrder pattern;
  private final int positives;
  private final int digits;
  private final int bits;
  private final BigInteger[] diagonal;
  private final BigInteger[][] columns;

  private FixedCholesky(PivotOrder pattern, int positives, int digits) {
    this.pattern = pattern;
    this.positives = positives;
    this.digits = digits;
    this.bits = digits * 10 / 3 + 1;
    this.diagonal = new BigInteger[pattern.order().length];
    this.columns = new BigInteger[diagonal.length][];
  }

  /** Returns the factorisation, or nothing if a pivot does not have its sign. */
  public static Optional<FixedCholesky> of(
      ExactMatrix matrix, PivotOrder pattern, int positives, int digits, Deadline deadline) {
    FixedCholesky result = new FixedCholesky(pattern, positives, digits);
    return result.factor(matrix, deadline) ? Optional.of(result) : Optional.empty();
  }

  private boolean factor(ExactMatrix matrix, Deadline deadline) {
    int n = diagonal.length;
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(2 * bits));
    BigInteger[] sum = new BigInteger[n];
    List<List<Integer>> earlier = Stream.<List<Integer>>generate(ArrayList::new).limit(n).toList();
    int[] next = new int[n];
    Deadline.Pace pace = deadline.new Pace();
    double remaining =
        Arrays.stream(pattern.below())
            .mapToDouble(rows -> rows.length * (rows.length + 1.0) / 2)
            .sum();
    for (int j = 0; j < n; j++) {
      double work =
          earlier.get(j).stream().mapToDouble(k -> pattern.below()[k].length - next[k]).sum();
      remaining -= work;
      // A column also takes a root and its divisions, which outweigh a few products.
      pace.step(work + 100, remaining);
      int[] below = pattern.below()[j];
      sum[j] = BigInteger.ZERO;
      for (int i : below) {
        sum[i] = BigInteger.ZERO;
        earlier.get(i).add(j);
      }
      for (ExactMatrix.RowEntry entry : matrix.row(pattern.order()[j])) {
        int i = pattern.place()[entry.column()];
        if (i >= j) {
          sum[i] = entry.value().multiply(unit).toBigInteger();
        }
      }
      for (int k : earlier.get(j)) {
        int[] rows = pattern.below()[k];
        BigInteger factor = signed(k, columns[k][next[k]]);
        for (int at = next[k]++; at < rows.length; at++) {
          sum[rows[at]] = sum[rows[at]].subtract(factor.multiply(columns[k][at]));
        }
      }
      if (signed(j, sum[j]).signum() <= 0) {
        return false;
      }
      diagonal[j] = ExactVectors.sqrt(sum[j].abs());
      BigInteger divisor = signed(j, diagonal[j]);
      columns[j] = new BigInteger[below.length];
      Arrays.setAll(columns[j], at -> sum[below[at]].divide(divisor));
    }
    return true;
  }

  private BigInteger signed(int place, BigInteger value) {
    return pattern.order()[place] < positives ? value : value.negate();
  }

  /** Returns K⁻¹·right. */
  public BigDecimal[] solve(BigDecimal[] right) {
    int n = right.length;
    int exponent = DecimalText.exponent(ExactVectors.maxAbs(right));
    // In units of 10^(exponent − 2·digits), so that a huge pivot leaves digits in its unknown.
    int shift = 2 * digits - exponent;
    BigInteger[] v = new BigInteger[n];
    Arrays.setAll(
        v, j -> right[pattern.order()[j]].scaleByPowerOfTen(shift).toBigInteger().shiftLeft(bits));
    for (int j = 0; j < n; j++) {
      v[j] = v[j].divide(diagonal[j]);
      int[] below = pattern.below()[j];
      for (int at = 0; at < below.length; at++) {
        v[below[at]] = v[below[at]].subtract(columns[j][at].multiply(v[j]));
      }
    }
    for (int j = n - 1; j >= 0; j--) {
      BigInteger sum = signed(j, v[j]).shiftLeft(bits);
      int[] below = pattern.below()[j];
      for (int at = 0; at < below.length; at++) {
        sum = sum.subtract(columns[j][at].multiply(v[below[at]]));
      }
      v[j] = sum.divide(diagonal[j]);
    }
    MathContext mc = new MathContext(digits);
    return ExactVectors.of(n, i -> new BigDecimal(v[pattern.place()[i]], shift, mc));
  }
}

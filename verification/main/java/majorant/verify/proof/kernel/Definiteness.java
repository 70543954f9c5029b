package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;

/** Decides whether a symmetric matrix is positive semidefinite. No eigenvalue is taken for 0. */
public final class Definiteness {
  private static final int DIGITS = 80;

  /** Far above n·10^−DIGITS, the factorisation's error when the diagonal is below 100. */
  static final BigDecimal MARGIN = ExactVectors.powerOfTen(-60);

  private Definiteness() {}

  /**
   * Decides by the cheapest of three tests that can. A dominant diagonal is enough. So is a
   * Cholesky factor of the matrix less a margin, and one of the matrix plus that margin is
   * necessary. In between, exact elimination decides.
   */
  public static boolean isSemidefinite(ExactMatrix matrix, Deadline deadline) {
    requireSymmetric(matrix);
    if (isDominant(matrix)) {
      return true;
    }
    PivotOrder pattern = PivotOrder.of(matrix, deadline);
    return factors(matrix, MARGIN.negate(), pattern, deadline)
        || (factors(matrix, MARGIN, pattern, deadline) && eliminates(matrix, pattern, deadline));
  }

  static void requireSymmetric(ExactMatrix matrix) {
    if (!matrix.isSymmetric()) {
      throw new IllegalArgumentException("Q is not symmetric");
    }
  }

  private static boolean isDominant(ExactMatrix matrix) {
    BigDecimal[] spare = ExactVectors.zeros(matrix.rows());
    matrix.forEach((i, j, v) -> spare[i] = spare[i].add(i == j ? v : v.abs().negate()));
    return List.of(spare).stream().allMatch(v -> v.signum() >= 0);
  }

  /** Scales the diagonal into [1, 100[, adds {@code shift} to it, and tries Cholesky's method. */
  static boolean factors(
      ExactMatrix matrix, BigDecimal shift, PivotOrder pattern, Deadline deadline) {
    int n = matrix.rows();
    int[] half = new int[n];
    ExactMatrix.ExactBuilder scaled = new ExactMatrix.ExactBuilder(n, n);
    for (int i = 0; i < n; i++) {
      half[i] = Math.floorDiv(DecimalText.exponent(matrix.get(i, i)), 2);
      scaled.add(i, i, matrix.row(i).isEmpty() ? BigDecimal.ONE : shift);
    }
    matrix.forEach((i, j, v) -> scaled.add(i, j, v.scaleByPowerOfTen(-half[i] - half[j])));
    return FixedCholesky.of(scaled.build(), pattern, n, DIGITS, deadline).isPresent();
  }

  /** Eliminates in integers. Each row is kept only up to a positive factor, which keeps signs. */
  private static boolean eliminates(ExactMatrix matrix, PivotOrder pattern, Deadline deadline) {
    List<Map<Integer, BigInteger>> rows = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      int places = matrix.row(i).stream().mapToInt(e -> e.value().scale()).max().orElse(0);
      Map<Integer, BigInteger> row = new HashMap<>();
      matrix.row(i).forEach(e -> row.put(e.column(), e.value().setScale(places).unscaledValue()));
      rows.add(row);
    }
    Deadline.Pace pace = deadline.new Pace();
    int remaining = rows.size();
    for (int k : pattern.order()) {
      // The rows fill in and the numbers grow, but the last pivots have little left to do.
      pace.step(1, remaining-- / 3.0);
      Map<Integer, BigInteger> pivotRow = rows.get(k);
      BigInteger pivot = Objects.requireNonNullElse(pivotRow.remove(k), BigInteger.ZERO);
      if (pivot.signum() < 0 || (pivot.signum() == 0 && !pivotRow.isEmpty())) {
        return false;
      }
      for (int i : pivotRow.keySet()) {
        deadline.check();
        Map<Integer, BigInteger> row = rows.get(i);
        BigInteger factor = Objects.requireNonNull(row.remove(k)).negate();
        row.replaceAll((j, v) -> v.multiply(pivot));
        pivotRow.forEach((j, v) -> row.merge(j, v.multiply(factor), BigInteger::add));
        row.values().removeIf(v -> v.signum() == 0);
        BigInteger common = row.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        row.replaceAll((j, v) -> v.divide(common));
      }
    }
    return true;
  }
}

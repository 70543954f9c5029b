package majorant.verify.method.audit;

import java.util.ArrayList;
import java.util.List;
import majorant.internal.Vectors;
import majorant.problem.Matrix;

/** Drops the rows of B that repeat others. Bd = 0 then means the same, and so d is the same. */
final class IndependentRows {
  /** A row that the others leave this share of is their combination, but for some 100 roundings. */
  private static final double ROUNDING = 0x1p-46;

  private IndependentRows() {}

  /** Keeps each row that adds to the span of those before it, found by Gram–Schmidt. */
  static Matrix of(Matrix b) {
    double[][] given = b.toArray();
    double[] unit = columnUnits(given, b.columns());
    List<double[]> basis = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    for (double[] row : given) {
      double[] rest = normalised(Vectors.over(row, unit));
      // The second pass removes what the rounding of the first has left.
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(earlier -> Vectors.addTo(rest, -Vectors.dot(rest, earlier), earlier));
      }
      if (Math.sqrt(Vectors.dot(rest, rest)) > ROUNDING) {
        basis.add(normalised(rest));
        kept.add(row);
      }
    }
    return kept.isEmpty()
        ? Matrix.builder(0, b.columns()).build()
        : Matrix.of(kept.toArray(double[][]::new));
  }

  /**
   * Returns each column's largest entry once the rows have length 1, so that units do not count.
   */
  private static double[] columnUnits(double[][] rows, int columns) {
    double[] unit = Vectors.filled(columns, Double.MIN_NORMAL);
    for (double[] row : rows) {
      unit = Vectors.max(unit, Vectors.abs(normalised(row)));
    }
    return unit;
  }

  private static double[] normalised(double[] row) {
    double largest = Vectors.maxAbs(row);
    if (largest == 0) {
      return row;
    }
    double length = Math.sqrt(Vectors.sum(row.length, j -> Math.pow(row[j] / largest, 2)));
    return Vectors.of(row.length, j -> row[j] / largest / length);
  }
}

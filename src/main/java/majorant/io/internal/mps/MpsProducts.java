package majorant.io.internal.mps;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import majorant.exact.ObjectiveSum;
import majorant.io.internal.mps.MpsModel.Flaw;
import majorant.io.internal.text.MatrixPosition;

/** The entries of Q in a QPS file, which must make a symmetric matrix. */
final class MpsProducts {
  /** Which triangles of Q a section lists. */
  enum Triangles {
    ONE,
    BOTH,
    EITHER
  }

  private record Product(MatrixPosition at, BigDecimal value, Triangles triangles, int line) {}

  private final Map<MatrixPosition, Product> products = new HashMap<>();

  /** Adds the entry that messages call {@code name}. */
  void add(MatrixPosition position, String name, BigDecimal value, Triangles triangles, int line) {
    if (products.put(position, new Product(position, value, triangles, line)) != null) {
      throw new IllegalArgumentException(name + " is given twice");
    }
    Product mirror = position.row() == position.column() ? null : products.get(position.mirror());
    if (mirror != null && triangles == Triangles.ONE) {
      throw new IllegalArgumentException(
          name + " mirrors line " + mirror.line + ": QUADOBJ lists one triangle, QMATRIX both");
    }
    if (mirror != null && mirror.value.compareTo(value) != 0) {
      throw new IllegalArgumentException(
          "Q is not symmetric: " + name + " differs from its mirror in line " + mirror.line);
    }
  }

  /** Returns the first line that has an entry for this column, or 0. */
  int firstLine(int column) {
    return products.values().stream()
        .filter(product -> product.at.row() == column || product.at.column() == column)
        .mapToInt(Product::line)
        .min()
        .orElse(0);
  }

  /** Adds both triangles of Q to an objective. */
  void addTo(ObjectiveSum sum) throws Flaw {
    for (Product product : products.values()) {
      if (product.value.signum() == 0) {
        continue;
      }
      sum.plusQuadratic(product.at.row(), product.at.column(), product.value);
      MatrixPosition mirror = product.at.mirror();
      if (!products.containsKey(mirror)) {
        if (product.triangles == Triangles.BOTH) {
          throw new Flaw(
              product.line,
              "Q is not symmetric: this entry has no mirror; QMATRIX lists both triangles,"
                  + " QUADOBJ one");
        }
        sum.plusQuadratic(mirror.row(), mirror.column(), product.value);
      }
    }
  }
}

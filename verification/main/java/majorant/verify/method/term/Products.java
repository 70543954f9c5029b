package majorant.verify.method.term;

import java.math.BigDecimal;
import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.verify.engine.generate.ModelDraft;

/** The products by which a problem's data are changed. */
public final class Products {
  private Products() {}

  public static Matrix scaled(Matrix a, double factor) {
    Matrix.Builder scaled = Matrix.builder(a.rows(), a.columns());
    a.forEach((i, j, v) -> scaled.add(i, j, v * factor));
    return scaled.build();
  }

  public static double[] scaled(double[] values, double factor) {
    return Vectors.of(values.length, j -> values[j] * factor);
  }

  /** Returns start + Ax in decimal arithmetic, so that short numbers give short ones. */
  public static double[] inDecimals(double[] start, Matrix a, double[] x) {
    BigDecimal[] sums = new BigDecimal[start.length];
    Arrays.fill(sums, BigDecimal.ZERO);
    a.forEach((i, j, v) -> sums[i] = sums[i].add(ModelDraft.product(v, x[j])));
    return Vectors.of(start.length, i -> ModelDraft.plus(start[i], sums[i]));
  }
}

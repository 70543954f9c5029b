package majorant.verify.method.generate.planted;

import java.util.function.IntFunction;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.Regime.Aspect;

/**
 * Builds a B of full rank (A2) with Bw = 0, so that x + w is a second feasible point (A3).
 *
 * <p>B mixes the rows of [I | N], whose singular values are at least 1. The first m variables are
 * the basis, and the next, the pivot, has the column that makes Bw = 0. Where {@code
 * zeroMultiplier} is set, the column's sum is positive, so those variables cannot grow without end
 * on their own (A4).
 */
final class Constraints {
  private Constraints() {}

  /** Returns B's rows. Entries of {@code w} may change sign, where x + w stays positive. */
  static double[][] of(
      Recipe recipe, RecipeNumbers numbers, double[] x, double[] w, boolean[] zeroMultiplier) {
    int n = recipe.n();
    int m = recipe.m();
    double[][] b = new double[m][n];
    double[] columnSum = new double[n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m && j != m; i++) {
        if (j < m) {
          b[i][j] = i == j ? 1 : 0;
        } else if (numbers.chance(density(recipe))) {
          b[i][j] = numbers.signed();
        }
        columnSum[j] += b[i][j];
      }
      if (zeroMultiplier[j] && j > m && columnSum[j] < 0.5) {
        double raise = Math.ceil(0.5 - columnSum[j]);
        int row = numbers.random.nextInt(m);
        b[row][j] = Math.rint(10 * (b[row][j] + raise)) / 10;
        columnSum[j] += raise;
      }
    }
    // The pivot's column sum is −Σ columnSum·w over its own w, which is positive.
    for (int j = 0; j < n && zeroMultiplier[m] && dot(columnSum, w) > -0.05; j++) {
      if (j != m && w[j] > 0) {
        w[j] = -numbers.below(x[j]);
      }
    }
    for (double[] row : b) {
      row[m] = -dot(row, w) / w[m] + 0.0;
    }
    return mixed(recipe, numbers, b);
  }

  private static double density(Recipe recipe) {
    if (recipe.is(Aspect.SPARSE)) {
      return Math.min(0.4, 1.5 / recipe.m());
    }
    return recipe.n() <= 8 ? 0.85 : 0.4;
  }

  /** Adds to a multiple of each row one of the row before. */
  private static double[][] mixed(Recipe recipe, RecipeNumbers numbers, double[][] plain) {
    double[][] b = new double[plain.length][];
    for (int i = 0; i < b.length; i++) {
      double[] own = plain[i];
      double[] previous = plain[Math.max(0, i - 1)];
      boolean dependent = recipe.hardship() == Recipe.Hardship.DEPENDENT && i == 1;
      boolean whole = recipe.digits() == Recipe.Digits.WHOLE;
      double[] factors = {whole ? 1 : numbers.oneOf(1, 1, -1, 2, 0.5, 1.5, -0.7), 0};
      if (dependent) {
        factors[0] *= 0x1p-17;
        factors[1] = 1;
      } else if (i > 0) {
        factors[1] = numbers.oneOf(0, 0, 0, 0.5, -0.5);
      }
      factors[1] *= whole ? 2 : 1;
      b[i] = Vectors.of(own.length, j -> dot(factors, new double[] {own[j], previous[j]}));
    }
    return b;
  }

  /** Returns aᵀb, as a short decimal if it is one up to rounding. */
  static double dot(double[] a, double[] b) {
    double scale = Vectors.sum(a.length, j -> Math.abs(a[j] * b[j]));
    IntFunction<Real> term = j -> a[j] == 0 ? Real.ZERO : Real.of(a[j]).times(b[j]);
    return scale == 0 ? 0 : ShortDecimals.tidy(Reals.sum(a.length, term), scale);
  }
}

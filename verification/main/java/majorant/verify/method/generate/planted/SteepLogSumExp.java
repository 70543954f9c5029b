package majorant.verify.method.generate.planted;

import java.util.Arrays;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * A log-sum-exp that is long for any Newton method. One exponent is nearly flat. The others are
 * steep, and are small only inside a cone with the planted point at its tip and the start far out.
 * Each shows only when the path comes near it, and then costs many short steps.
 *
 * <p>They all meet at the tip, so no step on the way is short beside x, and a method that stops on
 * ‖y‖ is not deceived. The largest exponent stays below what overflows without a shift.
 */
final class SteepLogSumExp {
  /** A steep exponent's entries are about this large. */
  private static final double STEEPNESS = 100;

  /** How far g falls from the start to the tip. */
  private static final double FALL = 300;

  private final double[] x;
  private final double[] r;
  private final Problem problem;

  /** Plants ∇g(x) = r/x, where each weight is {@code weight}; 0 plants the optimum. */
  private SteepLogSumExp(Recipe recipe, double weight) {
    int n = recipe.n();
    RecipeNumbers numbers = new RecipeNumbers(recipe);
    double reach = Math.pow(10, recipe.regime().decades());
    double[] w = Vectors.of(n, j -> j == 0 ? 1 : numbers.magnitude(-0.5, 0));
    this.x = Vectors.of(n, j -> numbers.positive() / 10);
    this.r = Vectors.of(n, j -> weight);
    double[][] a = new double[n + 1][];
    for (int k = 1; k < a.length; k++) {
      a[k] =
          Arrays.stream(withSlope(w, -numbers.positive(), numbers))
              .map(v -> ShortDecimals.round(STEEPNESS * v, 12))
              .toArray();
    }
    // Beside the flat exponent, each steep one has this weight at the tip.
    double share = FALL / reach / -Vectors.sum(a.length - 1, k -> Vectors.dot(a[k + 1], w));
    double depth = ShortDecimals.round(Math.log(share), 3);
    Real pull = Real.of(depth).exp();
    Real total = pull.times(n).plus(1);
    a[0] = new double[n];
    for (int j = 0; j < n; j++) {
      int column = j;
      Real steep = Reals.sum(n, k -> Real.of(a[k + 1][column]));
      a[0][j] = Real.of(weight).over(x[j]).times(total).minus(pull.times(steep)).toDouble();
    }
    Real[] atTheTip = Reals.of(a.length, k -> Reals.dot(Reals.of(a[k]), Reals.of(x)));
    double[] b =
        Vectors.of(a.length, k -> Real.of(k == 0 ? 0 : depth).minus(atTheTip[k]).toDouble());
    double[] row = withSlope(w, 0, numbers);
    double[] c = {Constraints.dot(row, x)};
    this.problem =
        Problem.of(LogSumExp.of(Matrix.of(a), b), Matrix.of(row), c, Vectors.along(x, reach, w));
  }

  /** Returns a random row whose product with w is {@code slope}; w's first entry is 1. */
  private static double[] withSlope(double[] w, double slope, RecipeNumbers numbers) {
    double[] row = Vectors.of(w.length, j -> j == 0 ? 0 : numbers.signed());
    row[0] = ShortDecimals.round(slope - Constraints.dot(row, w), 12);
    return row;
  }

  static boolean fits(Recipe recipe) {
    return recipe.is(Regime.Aspect.FAR_START) && recipe.type() == ObjectiveKind.LOG_SUM_EXP;
  }

  static PlantedCenter center(Recipe recipe) {
    SteepLogSumExp steep = new SteepLogSumExp(recipe, 1e-3);
    return new PlantedCenter(steep.problem, steep.r, steep.x, new double[1]);
  }

  static PlantedOptimum optimum(Recipe recipe) {
    SteepLogSumExp steep = new SteepLogSumExp(recipe, 0);
    double[] none = new double[recipe.n()];
    return new PlantedOptimum(
        steep.problem, steep.x, new double[1], none, Vectors.of(none.length, j -> 1e-3), 1e-4);
  }
}

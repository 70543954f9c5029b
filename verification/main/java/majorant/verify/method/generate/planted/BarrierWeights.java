package majorant.verify.method.generate.planted;

import majorant.internal.Vectors;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.generate.planted.Recipe.Place;

/** Draws r, in the order of {@link Constraints}. */
final class BarrierWeights {
  private BarrierWeights() {}

  /** Returns weights that on the ordinary tier lie between 1e-3 and {@code most}. */
  static double[] of(Recipe recipe, RecipeNumbers numbers, double most) {
    int n = recipe.n();
    boolean small = recipe.place() == Place.FAR || recipe.place() == Place.CURVED;
    double level =
        Math.min(most / 4, small ? numbers.magnitude(-2.3, -1.5) : numbers.magnitude(-1.5, 1.5));
    int odd = numbers.random.nextInt(n);
    // If all but the least are equal, ρ = min r.
    boolean oneLow = n == 2 || numbers.chance(0.3);
    double[] r =
        Vectors.of(
            n,
            j ->
                switch (recipe.weights()) {
                  case ONES -> small ? 0.01 : Math.min(most, 1);
                  case UNIFORM -> level;
                  case MILD ->
                      oneLow
                          ? level / (j == odd ? numbers.oneOf(2, 4, 5) : 1)
                          : nearLevel(level, j, n, numbers);
                  case MIXED -> ShortDecimals.round(level * (j == odd ? 4 : numbers.positive()), 3);
                  case SPREAD -> spread(recipe, numbers, most, j);
                });
    double depth = Math.pow(10, recipe.eased(recipe.weights() == Recipe.Weights.SPREAD ? -4 : -8));
    return recipe.isDeep() ? Vectors.of(n, j -> ShortDecimals.round(r[j] * depth, 3)) : r;
  }

  /** Keeps σ below r̄/√(n−1), so that ρ &gt; 0. */
  private static double nearLevel(double level, int j, int n, RecipeNumbers numbers) {
    double deviation = (j % 2 == 0 ? 0.7 : -0.7) * numbers.random.nextDouble(0.3, 1) / Math.sqrt(n);
    return ShortDecimals.round(level * (1 + deviation), 3);
  }

  /** Small weights on the basis keep B(∇²φ)⁻¹Bᵀ well conditioned on the ordinary tier. */
  private static double spread(Recipe recipe, RecipeNumbers numbers, double most, int j) {
    double top = recipe.hard() && most > 100 ? 1e6 : most;
    double bottom = recipe.hard() ? 1e-6 : 1e-3;
    if (j == 0 || j == recipe.n() - 1) {
      return j == 0 ? bottom : top;
    }
    return numbers.magnitude(
        Math.log10(bottom), j < recipe.m() && !recipe.hard() ? -1 : Math.log10(top));
  }
}

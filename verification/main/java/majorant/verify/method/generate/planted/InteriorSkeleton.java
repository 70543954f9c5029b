package majorant.verify.method.generate.planted;

import majorant.internal.Vectors;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.generate.planted.Recipe.Hardship;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Regime.Aspect;

/**
 * A skeleton around a point x &gt; 0, with weights r. Any v &gt; 0 on it gives a problem with A4.
 */
final class InteriorSkeleton {
  private final Recipe recipe;
  final RecipeNumbers numbers;
  final Skeleton skeleton;
  final double[] r;

  /** The greatest v that keeps the data ordinary, for each variable. */
  final double[] greatestV;

  /** 1 at one variable outside the basis, and 0 elsewhere. */
  final double[] lastVariable;

  InteriorSkeleton(Recipe recipe) {
    int n = recipe.n();
    this.recipe = recipe;
    this.numbers = new RecipeNumbers(recipe);
    PlantedTerms terms = new PlantedTerms(recipe, numbers);
    double most = terms.needsASmallGradient() ? 4 : 500;
    double[] weights =
        BarrierWeights.of(
            recipe, numbers, terms.needsASmallGradient() ? Math.min(8, 40 / n + 1) : 1e3);
    boolean tied = numbers.chance(0.5);
    double[] x = new double[n];
    double[] w = new double[n];
    for (int j = 0; j < n; j++) {
      x[j] = Math.max(coordinate(j, weights[j]), ShortDecimals.round(3 * weights[j] / most, 2));
      w[j] = towardTheStart(j, x[j], tied);
    }
    double reach = reach(weights, x, w);
    if (recipe.is(Aspect.FAR_START)) {
      Skeleton.pointOutward(w, recipe.m(), numbers);
      reach = recipe.regime().factor(Aspect.FAR_START);
    }
    this.skeleton = new Skeleton(recipe, numbers, terms, x, w, reach, new boolean[n]);
    this.r = skeleton.inUnitsOfR(weights);
    this.greatestV = skeleton.inUnitsOfV(Vectors.of(n, j -> most));
    this.lastVariable = skeleton.inUnitsOfR(Vectors.of(n, j -> j == n - 1 ? 1 / skeleton.unit : 0));
  }

  /** Draws xⱼ, which for a variable outside the basis may lie near its bound. */
  private double coordinate(int j, double weight) {
    int m = recipe.m();
    boolean last = j == recipe.n() - 1;
    boolean bound = j >= m || (recipe.hardship() == Hardship.DEGENERATE && j == m - 1 && m > 1);
    boolean near = recipe.place() == Place.BOUNDARY && (last || numbers.chance(0.5));
    double x;
    if (bound && recipe.isDeep()) {
      x = ShortDecimals.round(weight * numbers.positive(), 2);
    } else {
      x = bound && near ? numbers.magnitude(-3, -2) : numbers.positive();
    }
    // A small variable can go to its bound and hardly move the others.
    return recipe.place() == Place.UNIT_STEP && last && recipe.n() > 3 ? Math.min(x, 0.02) : x;
  }

  /** Draws wⱼ, with xⱼ + wⱼ &gt; 0. On a ray it is about xⱼ, or just that if the yⱼ are tied. */
  private double towardTheStart(int j, double x, boolean tied) {
    boolean pivot = j == recipe.m();
    if (recipe.place() == Place.RAY && !recipe.isDeep()) {
      return tied ? x : ShortDecimals.round(x * numbers.oneOf(1, 1.2, 0.8, pivot ? 1 : 1.1), 3);
    }
    return pivot ? 1 : numbers.changeOf(x);
  }

  /**
   * A step of the rules weighted and one-log has a length below 1 in the norm √(Σrᵢyᵢ²/min r). So
   * that such a run ends in a fair number of steps, the start is at most 60 away in that norm.
   */
  private static double reach(double[] r, double[] x, double[] w) {
    double least = Vectors.min(r);
    double distance =
        Math.sqrt(Vectors.sum(r.length, j -> r[j] / least * Math.min(1, Math.pow(w[j] / x[j], 2))));
    return distance <= 60 ? 1 : Math.scalb(1.0, Math.getExponent(30 / distance));
  }

  /** Returns r/x, the v that makes x the centre. */
  double[] central() {
    return Vectors.over(r, skeleton.x);
  }
}

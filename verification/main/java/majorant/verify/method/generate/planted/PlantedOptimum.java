package majorant.verify.method.generate.planted;

import java.util.Arrays;
import java.util.Set;
import majorant.problem.Problem;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.Recipe.Hardship;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Regime.Aspect;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;

/**
 * A problem with a known optimum, up to the rounding of its data, because (1) built it.
 *
 * @param x an optimal point x*; there may be others
 * @param u the multipliers of Bx = c
 * @param v the multipliers of x ≥ 0
 * @param r weights of a fitting size, for properties of x(r)
 * @param gap an accuracy that is fair to ask on the recipe's tier
 */
public record PlantedOptimum(
    Problem problem, double[] x, double[] u, double[] v, double[] r, double gap) {

  public static PlantedOptimum of(Recipe recipe) {
    if (SteepLogSumExp.fits(recipe)) {
      return SteepLogSumExp.optimum(recipe);
    }
    int n = recipe.n();
    int m = recipe.m();
    Place place = recipe.place();
    RecipeNumbers numbers = new RecipeNumbers(recipe);
    PlantedTerms terms = new PlantedTerms(recipe, numbers);
    // With no active bound, a g that is not strictly convex may be constant on the feasible set,
    // and η is then all rounding.
    boolean freePivot =
        (place == Place.CENTER || (place == Place.RAY && n == m + 1))
            && (recipe.hard() || terms.isStrictlyConvex());
    double[] x = new double[n];
    double[] v = new double[n];
    double[] w = new double[n];
    boolean[] zeroMultiplier = new boolean[n];
    for (int j = 0; j < n; j++) {
      boolean half = j > m && (j == n - 1 || numbers.chance(0.5));
      boolean atBound =
          j < m
              ? recipe.hardship() == Hardship.DEGENERATE && j == m - 1 && !freePivot && m > 1
              : switch (place) {
                case UNIT_STEP, CURVED -> !half;
                case CENTER -> j == m && !freePivot;
                default -> true;
              };
      boolean weak = place == Place.RAY && (j == m ? freePivot : half);
      if (!atBound) {
        x[j] = numbers.positive();
      } else if (terms.endsAtZero()) {
        // The optimum is never on a bound, only near one.
        x[j] = recipe.hard() ? numbers.magnitude(-9, -2) : numbers.magnitude(-2, -1);
      } else if (!weak) {
        double decades = terms.needsASmallGradient() ? 0.5 : 2;
        v[j] = place == Place.FAR ? numbers.magnitude(-1.5, decades) : numbers.positive();
        v[j] /= terms.needsASmallGradient() && n > 8 ? 4 : 1;
      }
      zeroMultiplier[j] = v[j] == 0 && !terms.endsAtZero();
      w[j] = j == m ? 1 : numbers.changeOf(x[j]);
      if (place == Place.BOUNDARY && j != m && x[j] >= 0.5 && numbers.chance(0.5)) {
        w[j] = ShortDecimals.round(numbers.oneOf(0.001, 0.01) - x[j], 6);
      }
    }
    if (recipe.is(Aspect.FAR_START)) {
      // A4 holds as it is: at a vertex each variable outside the basis has a positive multiplier.
      Arrays.fill(zeroMultiplier, false);
      Skeleton.pointOutward(w, m, numbers);
    }
    double reach = recipe.regime().factor(Aspect.FAR_START);
    Skeleton skeleton = new Skeleton(recipe, numbers, terms, x, w, reach, zeroMultiplier);
    double[] inUnits = skeleton.inUnitsOfV(v);
    Problem problem = skeleton.withMultipliers(inUnits);
    Recipe mild = recipe.with(recipe.digits(), recipe.weights(), place, Hardship.NONE);
    double[] r = skeleton.inUnitsOfR(BarrierWeights.of(mild, numbers, 1));
    return new PlantedOptimum(
        problem, skeleton.x, skeleton.u, inUnits, r, gap(recipe, numbers, problem, skeleton));
  }

  private static double gap(
      Recipe recipe, RecipeNumbers numbers, Problem problem, Skeleton skeleton) {
    double wanted = skeleton.unit * tightestGap(recipe) * numbers.oneOf(1, 1, 1, 10, 100);
    return ShortDecimals.round(Math.max(wanted, leastGap(problem, skeleton.x)), 1);
  }

  /**
   * Returns a gap in g's unit. A plain barrier method needs r = gap/n, and loses its accuracy near
   * r = 1e-8; sooner where the optimum is not one sharp point.
   */
  private static double tightestGap(Recipe recipe) {
    if (recipe.hard()) {
      return 1e-9;
    }
    boolean vertex = Set.of(Place.GENERIC, Place.BOUNDARY, Place.FAR).contains(recipe.place());
    if (!vertex || recipe.n() > 32) {
      return 1e-4;
    }
    return recipe.n() > 8 ? 1e-5 : 1e-6;
  }

  /** Returns the gap below which the rounding of g at x may stop even a careful method. */
  public static double leastGap(Problem problem, double[] x) {
    return 1e-12 * problem.n() * ObjectiveScales.of(problem.objective(), x).valueScale();
  }

  /** Returns g*. */
  public Real value() {
    return Expansion.of(problem.objective(), Reals.of(x)).value();
  }
}

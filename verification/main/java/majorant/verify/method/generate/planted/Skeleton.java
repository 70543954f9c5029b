package majorant.verify.method.generate.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.Recipe.Digits;
import majorant.verify.method.generate.planted.Recipe.Hardship;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Recipe.Weights;
import majorant.verify.method.generate.planted.Regime.Aspect;
import majorant.verify.method.term.Products;
import majorant.verify.method.term.TermTraits.Unit;

/**
 * The skeleton of a planted problem: a point x, constraints through it, a start x + reach·w, and an
 * objective that will have ∇g(x) + Bᵀu = v for whichever v is then chosen. With v = r/x that is
 * (4), and with vᵀx = 0 it is (1).
 *
 * <p>x and w come in the order of {@link Constraints} and in plain units; {@link #inUnitsOfR} and
 * {@link #inUnitsOfV} carry a vector over to the problem's own order and units.
 */
final class Skeleton {
  private final PlantedTerms.DrawnTerms terms;
  private final int[] order;
  private final double[] units;
  private final Matrix b;
  private final double[] c;
  private final double[] x0;

  /** The unit of g, and so of r and of a gap. */
  final double unit;

  final double[] x;
  final double[] w;
  final double[] u;

  Skeleton(
      Recipe recipe,
      RecipeNumbers numbers,
      PlantedTerms terms,
      double[] point,
      double[] toStart,
      double reach,
      boolean[] zeroMultiplier) {
    int n = recipe.n();
    double[][] rows = Constraints.of(recipe, numbers, point, toStart, zeroMultiplier);
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(shuffled, numbers.random);

    this.order = shuffled.stream().mapToInt(Integer::intValue).toArray();

    int range = range(recipe);
    boolean extreme = recipe.hardship() == Hardship.EXTREME;
    Regime regime = recipe.regime();
    boolean sameUnit = terms.has(Unit.OF_THE_VARIABLES);
    double common =
        terms.has(Unit.NONE) ? 1 : regime.factor(Aspect.VARIABLES, Aspect.OBJECTIVE, Aspect.BOTH);
    double factor = regime.factor(Aspect.VARIABLES, Aspect.BOTH);
    double shared = sameUnit ? common : numbers.power(extreme ? 100 : range / 2) * factor;
    this.units =
        Vectors.of(
            n, j -> shared * (sameUnit ? 1 : numbers.power(range / 3) * ownUnit(regime, numbers)));
    this.unit = terms.isPolynomial() ? polynomialUnit(recipe, numbers) : common;
    this.x = inUnits(point, true);
    this.w = inUnits(toStart, true);
    double[] along = {1, reach};
    this.x0 =
        inUnits(
            Vectors.of(n, j -> Constraints.dot(new double[] {point[j], toStart[j]}, along)), true);

    this.u = multipliers(recipe, numbers, terms, Matrix.of(rows));
    this.c = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double rowUnit = numbers.power(range) * regime.factor(Aspect.ROWS) * ownUnit(regime, numbers);
      c[i] = Constraints.dot(rows[i], point) * rowUnit;
      rows[i] = Arrays.stream(inUnits(rows[i], false)).map(v -> v * rowUnit).toArray();
      u[i] *= unit / rowUnit;
    }
    this.b = Matrix.of(rows);
    this.terms = terms.draw(x, units, unit);
  }

  /** Makes w positive, so that the start may lie any way out. The pivot's entry stays 1. */
  static void pointOutward(double[] w, int pivot, RecipeNumbers numbers) {
    Arrays.setAll(w, j -> j == pivot ? 1 : numbers.magnitude(-1, 0));
  }

  private static double polynomialUnit(Recipe recipe, RecipeNumbers numbers) {
    if (recipe.hardship() == Hardship.EXTREME) {
      return Math.scalb(1.0, recipe.eased((int) numbers.oneOf(-330, 330)));
    }
    return numbers.power(range(recipe)) * recipe.regime().factor(Aspect.OBJECTIVE, Aspect.BOTH);
  }

  private static double ownUnit(Regime regime, RecipeNumbers numbers) {
    return regime.aspect() == Aspect.MIXED_UNITS
        ? Regime.powerOfTwo(regime.decades() * numbers.oneOf(0, 0.5, 1))
        : 1;
  }

  /** Returns the most binary digits by which a unit differs from 1. */
  private static int range(Recipe recipe) {
    boolean room =
        recipe.weights() != Weights.SPREAD
            && !Set.of(Place.BOUNDARY, Place.FAR, Place.CURVED).contains(recipe.place());
    if (recipe.hardship() == Hardship.SCALED) {
      return 30;
    }
    return recipe.digits() == Digits.UNITS && room ? 4 : 0;
  }

  private static double[] multipliers(
      Recipe recipe, RecipeNumbers numbers, PlantedTerms terms, Matrix b) {
    boolean none = numbers.chance(0.1);
    double[] u = Vectors.of(b.rows(), i -> none ? 0 : numbers.signed());
    double size = Vectors.maxAbs(b.transposeTimes(u));
    double factor = 1;
    while (factor * size > (terms.needsASmallGradient() ? 1 : 30)) {
      factor /= 2;
    }
    boolean offset = recipe.hardship() == Hardship.OFFSET && terms.isPolynomial();
    return Products.scaled(u, offset ? Math.scalb(factor, recipe.eased(14)) : factor);
  }

  private double[] inUnits(double[] plain, boolean multiply) {
    return Vectors.of(
        plain.length, j -> multiply ? plain[order[j]] * units[j] : plain[order[j]] / units[j]);
  }

  /** Carries over barrier weights, which have g's unit. */
  double[] inUnitsOfR(double[] weights) {
    return Arrays.stream(order).mapToDouble(k -> weights[k] * unit).toArray();
  }

  /** Carries over multipliers v, which have g's unit over x's. */
  double[] inUnitsOfV(double[] v) {
    return Arrays.stream(inUnits(v, false)).map(value -> value * unit).toArray();
  }

  /** Returns ∇²g(x)w. */
  double[] hessianTimesW() {
    return terms.hessianTimes(w);
  }

  /** Returns the problem with ∇g(x) + Bᵀu = v, for v in the problem's order and units. */
  Problem withMultipliers(double[] v) {
    double[] scale = b.abs().transposeTimes(Vectors.abs(u));
    Arrays.setAll(scale, j -> (scale[j] + Math.abs(v[j])) / 2);
    Real[] gradient = Reals.minus(Reals.of(v), Reals.transposeTimes(b, Reals.of(u)));
    return Problem.of(terms.withGradient(gradient, scale), b, c, x0);
  }
}

package majorant.verify.method.generate.planted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.SparsePattern;
import majorant.verify.method.generate.planted.Recipe.Digits;
import majorant.verify.method.generate.planted.Recipe.Hardship;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Regime.Aspect;

/**
 * A fixed list of kinds of problem that the usual draws do not reach; chance gives their numbers.
 * All keep the ordinary tier's conditioning, so that a plain implementation owes six digits.
 *
 * @param usual says which objectives and weights are on offer, and shrinks
 */
public record SpecialRecipes(RecipeGenerator usual, List<Outline> outlines)
    implements Generator<Recipe> {
  private static final List<Place> MILD_PLACES =
      List.of(Place.GENERIC, Place.CURVED, Place.UNIT_STEP);

  /** One kind of problem. */
  record Outline(ObjectiveKind type, int n, int m, Regime regime) {
    /** Returns a recipe of this kind, in decimals and without a hardship. */
    Recipe recipe(List<ObjectiveKind> offered, Recipe.Weights r, Place place, long seed) {
      return new Recipe(
          type, offered, n, m, Digits.DECIMAL, r, place, Hardship.NONE, false, seed, regime, 0);
    }
  }

  /**
   * Returns problems whose x and r are all about 1e-3, where an absolute tolerance stops early.
   * Newton's method mostly leaps over the errors that show it: about one try in ten lands there,
   * and fewer where the feasible set is a line. Hence the number of tries, and the single row.
   */
  public static SpecialRecipes inSmallUnits(RecipeGenerator usual) {
    List<Outline> outlines = new ArrayList<>();
    for (int k = 0; k < 120; k++) {
      ObjectiveKind type = usual.types().get(k % usual.types().size());
      outlines.add(new Outline(type, 4 + k % 3, 1, new Regime(Aspect.BOTH, -3)));
    }
    return new SpecialRecipes(usual, outlines);
  }

  /** Returns problems in the units of real data, from 1e±3 out to 1e±9. */
  public static SpecialRecipes realistic(RecipeGenerator usual) {
    List<Outline> outlines = new ArrayList<>();
    for (int decades : new int[] {3, -3, -6, 6, -9, 9}) {
      for (ObjectiveKind type : usual.types()) {
        for (Aspect aspect : aspects(type)) {
          // An exponent of 1e3 is beyond exp already, and one of 1e9 leaves g no digits.
          int reach = aspect == Aspect.EXPONENTS ? 3 * Integer.signum(decades) : decades;
          outlines.add(small(type, outlines.size(), new Regime(aspect, reach)));
        }
      }
    }
    return new SpecialRecipes(usual, outlines);
  }

  private static List<Aspect> aspects(ObjectiveKind type) {
    return switch (type) {
      case LINEAR -> List.of(Aspect.OBJECTIVE, Aspect.BOTH, Aspect.MIXED_UNITS, Aspect.ROWS);
      case QUADRATIC -> List.of(Aspect.OBJECTIVE, Aspect.VARIABLES, Aspect.MIXED_UNITS);
      case ENTROPY -> List.of(Aspect.BOTH);
      case LOG_SUM_EXP -> List.of(Aspect.EXPONENTS, Aspect.EXPONENTS, Aspect.VARIABLES);
      case FORMULA -> List.of(Aspect.VARIABLES);
      case SUM -> List.of();
    };
  }

  private static Outline small(ObjectiveKind type, int index, Regime regime) {
    int n = 2 + index % 3;
    return new Outline(type, n, n == 4 ? 2 : 1, regime);
  }

  /**
   * Returns problems that are long for an honest barrier method. A {@link SteepLogSumExp} costs
   * four or five Newton steps a variable, so these pass caps of 100 and of 200.
   */
  public static SpecialRecipes lengthy(RecipeGenerator usual) {
    Regime far = new Regime(Aspect.FAR_START, 3);
    List<Outline> all =
        List.of(
            new Outline(ObjectiveKind.LINEAR, 24, 8, far),
            new Outline(ObjectiveKind.QUADRATIC, 20, 5, far),
            new Outline(ObjectiveKind.LOG_SUM_EXP, 26, 1, far),
            new Outline(ObjectiveKind.LOG_SUM_EXP, 64, 1, far));
    return new SpecialRecipes(
        usual, all.stream().filter(outline -> usual.types().contains(outline.type())).toList());
  }

  /** Returns points from which a step must be halved more than ten times. */
  public static SpecialRecipes manyHalvings(RecipeGenerator usual) {
    Regime regime = new Regime(Aspect.MANY_HALVINGS, 0);
    return new SpecialRecipes(
        usual,
        IntStream.range(0, 15).mapToObj(k -> small(ObjectiveKind.LOG_SUM_EXP, k, regime)).toList());
  }

  /** Returns small quadratics with each pattern of a sparse Q, if that kind is on offer. */
  public static SpecialRecipes sparseHessians(RecipeGenerator usual) {
    List<Outline> outlines = new ArrayList<>();
    // One direction is cheap, so each comes often enough to be met behind frequent give-ups.
    int[] sizes = {4, 5, 6, 8};
    for (int k = 0; k < (usual.iterative() ? 1 : 4) * sizes.length; k++) {
      int n = sizes[k % sizes.length];
      for (SparsePattern pattern : SparsePattern.values()) {
        outlines.add(
            new Outline(
                ObjectiveKind.QUADRATIC,
                n,
                n / 4,
                new Regime(Aspect.NONE, 0, Optional.of(pattern))));
      }
    }
    return new SpecialRecipes(
        usual, usual.types().contains(ObjectiveKind.QUADRATIC) ? outlines : List.of());
  }

  /** Returns sparse problems past 64, 128 and 256 variables, and past 128 rows plus columns. */
  public static SpecialRecipes large(RecipeGenerator usual) {
    Regime sparse = new Regime(Aspect.SPARSE, 0);
    List<ObjectiveKind> types =
        usual.types().stream().filter(type -> type != ObjectiveKind.SUM).toList();
    List<Outline> outlines = new ArrayList<>();
    types.forEach(type -> outlines.add(new Outline(type, 66 + outlines.size(), 3, sparse)));
    outlines.add(new Outline(types.get(0), 132, 66, sparse));
    outlines.add(new Outline(types.get(0), 300, 12, sparse));
    return new SpecialRecipes(usual, outlines);
  }

  public int size() {
    return outlines.size();
  }

  @Override
  public Recipe draw(int index, Random random) {
    Outline outline = outlines.get(index % outlines.size());
    Aspect aspect = outline.regime().aspect();
    boolean costly = aspect == Aspect.FAR_START || aspect == Aspect.SPARSE;
    // A spread r is a hardship of its own, and a long or large run must not wait for one.
    List<Recipe.Weights> weights = new ArrayList<>(usual.weights());
    weights.remove(Recipe.Weights.SPREAD);
    weights.removeIf(kind -> costly && usual.iterative() && !kind.isUniform());
    // At a vertex, a wrong Q does not move the optimum.
    List<Place> places =
        outline.regime().hessian().isPresent() && usual.iterative()
            ? List.of(Place.CENTER)
            : MILD_PLACES;
    Recipe.Weights r = weights.get(random.nextInt(weights.size()));
    Place place = costly ? Place.GENERIC : places.get(random.nextInt(places.size()));
    return outline.recipe(usual.types(), r, place, random.nextLong());
  }

  /** Each try of a long or large problem takes seconds, so only its size shrinks. */
  @Override
  public Stream<Recipe> simpler(Recipe recipe) {
    if (!recipe.is(Aspect.FAR_START) && !recipe.is(Aspect.SPARSE)) {
      return usual.simpler(recipe);
    }
    int n = recipe.n();
    int m = recipe.m();
    IntStream sizes =
        recipe.is(Aspect.SPARSE)
            ? IntStream.of(3, n / 2, n - n / 4, n - n / 16, n - 1)
            : IntStream.of(3, n / 2, n - n / 4);
    IntFunction<Recipe> narrower =
        less -> recipe.with(recipe.type(), less, Math.min(m, less - 1), recipe.seed());
    Stream<Recipe> oneRow = Stream.of(recipe.with(recipe.type(), n, 1, recipe.seed()));
    return Stream.concat(sizes.distinct().filter(less -> less >= 2).mapToObj(narrower), oneRow);
  }

  @Override
  public long[] complexity(Recipe recipe) {
    return usual.complexity(recipe);
  }
}

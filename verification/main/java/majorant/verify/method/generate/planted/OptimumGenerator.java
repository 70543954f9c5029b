package majorant.verify.method.generate.planted;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.verify.contract.Limits;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.LimitRules;

/**
 * Problems with planted optima, within a solver's limits where a few draws can find one. A failure
 * shrinks first by its recipe, and then by changes to the problem itself.
 */
public record OptimumGenerator(Generator<Recipe> recipes, LimitRules rules)
    implements Generator<OptimumGenerator.DrawnOptimum> {
  /** Two Qs in five are definite, so this many draws seldom miss one. */
  private static final int DRAWS = 12;

  /** A problem: that of a recipe, or one that has been made simpler than any recipe's. */
  public sealed interface DrawnOptimum {
    PlantedOptimum planted();
  }

  private record FromRecipe(Recipe recipe) implements DrawnOptimum {
    @Override
    public PlantedOptimum planted() {
      return PlantedOptimum.of(recipe);
    }
  }

  private record ReducedOptimum(PlantedOptimum planted) implements DrawnOptimum {}

  @Override
  public DrawnOptimum draw(int index, Random random) {
    Recipe first = recipes.draw(index, random);
    return new FromRecipe(
        Stream.iterate(first, Recipe::redrawn)
            .limit(rules.limits().equals(Limits.NONE) ? 0 : DRAWS)
            .filter(recipe -> rules.admits(PlantedOptimum.of(recipe).problem()))
            .findFirst()
            .orElse(first));
  }

  @Override
  public Stream<DrawnOptimum> simpler(DrawnOptimum value) {
    Stream<DrawnOptimum> reduced =
        Stream.of(value)
            .flatMap(own -> ProblemReducer.simpler(own.planted()))
            .map(ReducedOptimum::new);
    if (value instanceof FromRecipe from) {
      // Each try of a long problem takes seconds.
      return Stream.concat(
          recipes.simpler(from.recipe()).map(FromRecipe::new),
          from.recipe().is(Regime.Aspect.FAR_START) ? Stream.empty() : reduced);
    }
    return reduced;
  }

  @Override
  public long[] complexity(DrawnOptimum value) {
    return value instanceof FromRecipe from
        ? LongStream.concat(LongStream.of(1), Arrays.stream(recipes.complexity(from.recipe())))
            .toArray()
        : LongStream.concat(
                LongStream.of(0), Arrays.stream(ProblemReducer.complexity(value.planted())))
            .toArray();
  }
}

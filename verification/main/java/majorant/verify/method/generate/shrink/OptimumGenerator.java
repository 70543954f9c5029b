package majorant.verify.method.generate.shrink;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.verify.contract.Limits;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.Regime;

/**
 * Problems with planted optima, within a solver's limits where a few draws can find one. A failure
 * shrinks first by its recipe, and then by changes to the problem itself.
 */
public record OptimumGenerator(Generator<Recipe> recipes, LimitRules rules)
    implements Generator<OptimumGenerator.DrawnOptimum> {
  /** Two Qs in five are definite, so this many draws seldom miss one. */
  private static final int DRAWS = 12;

  /**
   * A problem: that of a recipe, or one that has been made simpler than any recipe's, by this move.
   */
  public record DrawnOptimum(Optional<Recipe> recipe, Supplier<PlantedOptimum> planted, int move) {
    static DrawnOptimum of(Recipe recipe) {
      return new DrawnOptimum(Optional.of(recipe), () -> PlantedOptimum.of(recipe), 0);
    }
  }

  @Override
  public DrawnOptimum draw(int index, Random random) {
    Recipe first = recipes.draw(index, random);
    return DrawnOptimum.of(
        Stream.iterate(first, Recipe::redrawn)
            .limit(rules.limits().equals(Limits.NONE) ? 0 : DRAWS)
            .filter(recipe -> rules.admits(PlantedOptimum.of(recipe).problem()))
            .findFirst()
            .orElse(first));
  }

  @Override
  public Stream<DrawnOptimum> simpler(DrawnOptimum value) {
    // Each try of a long problem takes seconds.
    Stream<DrawnOptimum> reduced =
        Stream.of(value)
            .filter(own -> own.recipe.stream().noneMatch(r -> r.is(Regime.Aspect.FAR_START)))
            .flatMap(own -> ProblemReducer.simpler(own.planted.get(), own.move))
            .map(less -> new DrawnOptimum(Optional.empty(), less::planted, less.move()));
    return Stream.concat(
        value.recipe.map(recipes::simpler).orElseGet(Stream::empty).map(DrawnOptimum::of), reduced);
  }

  @Override
  public long[] complexity(DrawnOptimum value) {
    long[] own =
        value
            .recipe
            .map(recipes::complexity)
            .orElseGet(() -> ProblemReducer.complexity(value.planted.get().problem()));
    return LongStream.concat(LongStream.of(value.recipe.isPresent() ? 1 : 0), Arrays.stream(own))
        .toArray();
  }
}

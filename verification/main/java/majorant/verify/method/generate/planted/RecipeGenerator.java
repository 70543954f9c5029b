package majorant.verify.method.generate.planted;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.verify.engine.generate.Generator;
import majorant.verify.method.generate.planted.Recipe.Digits;
import majorant.verify.method.generate.planted.Recipe.Hardship;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Recipe.Weights;

/**
 * Recipes for planted problems. A hundred tries meet each objective at each class of size, with
 * each kind of r and each kind of place.
 *
 * @param types the objectives to draw from, the simplest first
 * @param weights the kinds of r to draw from, the simplest first
 * @param places the places to draw from
 * @param largest the greatest n
 * @param iterative whether a whole run is asked, which calls for few rows at a large n
 */
public record RecipeGenerator(
    List<ObjectiveKind> types,
    List<Weights> weights,
    List<Place> places,
    int largest,
    boolean iterative,
    boolean hard)
    implements Generator<Recipe> {

  /** The types of objective that are sent unless formulas are asked for, the simplest first. */
  public static final List<ObjectiveKind> TYPES =
      List.copyOf(EnumSet.complementOf(EnumSet.of(ObjectiveKind.FORMULA)));

  /** The least and the greatest n of twenty tries. Alike sizes are neighbours, to meet every r. */
  private static final int[][] SIZES = {
    {2, 2}, {2, 2}, {2, 2}, {2, 2}, {2, 2}, {3, 3}, {3, 3}, {3, 3}, {4, 4}, {4, 6}, {5, 8}, {5, 8},
    {6, 10}, {9, 16}, {9, 16}, {17, 20}, {17, 24}, {21, 32}, {33, 40}, {51, 64}
  };

  /** Draws from every place. */
  public RecipeGenerator(
      List<ObjectiveKind> types,
      List<Weights> weights,
      int largest,
      boolean iterative,
      boolean hard) {
    this(types, weights, List.of(Place.values()), largest, iterative, hard);
  }

  /** Returns ordinary problems of every objective with n ≤ {@code largest} and any r. */
  public static RecipeGenerator ordinary(int largest) {
    return new RecipeGenerator(TYPES, List.of(Weights.values()), largest, false, false);
  }

  @Override
  public Recipe draw(int index, Random random) {
    int kind = index % types.size();
    int turn = index / types.size();
    int[] range = SIZES[(7 * turn + 3 * kind) % SIZES.length];
    int drawn = random.nextInt(range[0], range[1] + 1);
    int n = drawn <= largest ? drawn : random.nextInt(2, largest + 1);
    int mostRows = iterative && n > 20 ? 240 / n : n - 1;
    int m =
        switch (random.nextInt(5)) {
          case 0 -> 1;
          case 1 -> mostRows;
          default -> random.nextInt(1, mostRows + 1);
        };
    // Small whole numbers breed coincidences, such as η = 0 up to rounding, that a whole run
    // would meet and nothing could rule out beforehand.
    Digits digits = Digits.WHOLE;
    if (random.nextInt(5) != 0 || (iterative && !hard)) {
      digits = random.nextInt(3) == 0 ? Digits.UNITS : Digits.DECIMAL;
    }
    return new Recipe(
        types.get(kind),
        types,
        n,
        m,
        digits,
        weights.get((turn + turn / SIZES.length + kind) % weights.size()),
        places.get((turn + 2 * kind) % places.size()),
        hard
            ? Hardship.values()[(turn + turn / 7 + kind) % Hardship.values().length]
            : Hardship.NONE,
        hard,
        random.nextLong(),
        Regime.PLAIN,
        0);
  }

  @Override
  public Stream<Recipe> simpler(Recipe r) {
    List<Recipe> kinds = new ArrayList<>();
    IntStream.of(2, 3, r.n() / 2, r.n() - r.n() / 4, r.n() - 1)
        .filter(n -> n >= 2 && n < r.n())
        .distinct()
        .forEach(n -> kinds.add(r.with(r.type(), n, Math.min(r.m(), n - 1), r.seed())));
    IntStream.of(1, r.m() / 2, r.m() - 1)
        .filter(m -> m >= 1 && m < r.m())
        .distinct()
        .forEach(m -> kinds.add(r.with(r.type(), r.n(), m, r.seed())));
    types
        .subList(0, types.indexOf(r.type()))
        .forEach(type -> kinds.add(r.with(type, r.n(), r.m(), r.seed())));
    for (Digits digits : List.of(Digits.values()).subList(0, r.digits().ordinal())) {
      kinds.add(r.with(digits, r.weights(), r.place(), r.hardship()));
    }
    for (Weights simpler : weights.subList(0, weights.indexOf(r.weights()))) {
      kinds.add(r.with(r.digits(), simpler, r.place(), r.hardship()));
    }
    kinds.add(r.with(r.digits(), r.weights(), Place.GENERIC, r.hardship()));
    kinds.add(r.with(r.digits(), r.weights(), r.place(), Hardship.NONE));
    r.regime().milder().forEach(regime -> kinds.add(r.with(regime, r.relief())));
    IntStream.of((r.relief() + Recipe.FULL_RELIEF) / 2, r.relief() + 1)
        .filter(relief -> r.hardship() != Hardship.NONE && relief < Recipe.FULL_RELIEF)
        .distinct()
        .forEach(relief -> kinds.add(r.with(r.regime(), relief)));
    // A fault may need luck with the numbers too; small problems are cheap, so they get more draws.
    return kinds.stream()
        .flatMap(kind -> Stream.iterate(kind, Recipe::redrawn).limit(kind.n() <= 4 ? 6 : 1));
  }

  @Override
  public long[] complexity(Recipe r) {
    return new long[] {
      // Milder numbers weigh most: they tell whether a user's own data will meet the failure.
      Math.abs(r.regime().decades()),
      r.hardship() == Hardship.NONE ? 0 : Recipe.FULL_RELIEF - r.relief(),
      r.n(),
      r.m(),
      r.type().ordinal(),
      r.digits().ordinal() + r.weights().ordinal() + r.place().ordinal() + r.hardship().ordinal()
    };
  }
}

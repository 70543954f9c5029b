package majorant.verify.method.claim.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.claim.run.BarrierPoint.PlantedBarrierPoint;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.Recipe.Weights;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.oracle.Series;

/**
 * Problems by hand and planted points, in turn. A planted point shrinks toward a problem by hand.
 *
 * @param weights the widest kind of r that a claim allows
 * @param types the objectives of the planted points
 * @param largest the greatest n
 * @param oneSign whether to favour directions whose entries have one sign
 */
public record BarrierPointGenerator(
    Weights weights, List<ObjectiveKind> types, int largest, boolean oneSign)
    implements Generator<BarrierPoint> {
  private static final double[] SHARES = {0.5, 0.5, 0.1, 0.9, 0.3, 0.99, 0.001};
  private static final int[] HAND_SIZES = {2, 2, 3, 2, 4, 2, 3};

  private RecipeGenerator recipes() {
    List<Weights> kinds = List.of(Weights.values());
    List<Weights> allowed = kinds.subList(0, kinds.indexOf(weights) + 1);
    List<Recipe.Place> places =
        oneSign ? List.of(Recipe.Place.RAY) : List.of(Recipe.Place.values());
    return new RecipeGenerator(types, allowed, places, largest, false, false);
  }

  @Override
  public BarrierPoint draw(int index, Random random) {
    if (index % 2 == 0) {
      return byHand(index / 2, random);
    }
    return new PlantedBarrierPoint(recipes().draw(index / 2, random), share(random));
  }

  private static double share(Random random) {
    return oneOf(random, SHARES);
  }

  private HandProblem byHand(int index, Random random) {
    int n = HAND_SIZES[index % HAND_SIZES.length];
    if (index % 16 == 12 && !oneSign) {
      return oneEntryFalls(n, random);
    }
    boolean ray = oneSign || index % 5 == 4;
    boolean curved = index % 3 == 1 && types.contains(ObjectiveKind.QUADRATIC);
    // With the slope n − 1, c is 0.
    double slope = index % 2 == 0 ? n - 1 : oneOf(random, 2, 0.5);
    while (true) {
      double level = oneOf(random, 1, 1, 2, 10, 100, 0.1);
      double[] r = weights(n, level, index % 4 == 0, random);
      double pull = ray ? 2 : oneOf(random, 4, 4, 4, 1, 40);
      IntToDoubleFunction cost =
          i -> ShortDecimals.round(r[i] * pull * random.nextDouble(0.02, 1), 2);
      double[] q = Vectors.of(n, i -> i == 0 && !ray ? 0 : cost.applyAsDouble(i));
      double curvature =
          curved ? ShortDecimals.round(level * (ray ? 0.1 : oneOf(random, 1, 3, 9)), 2) : 0;
      HandProblem small = new HandProblem(q, curvature, r, ray ? -slope : 1, share(random));
      if (isValid(small)) {
        return small;
      }
    }
  }

  /** Only the last variable moves, so β = −‖y‖ and all the majorants coincide. */
  private static HandProblem oneEntryFalls(int n, Random random) {
    double[] r = Vectors.filled(n, random.nextInt(1, 4));
    double[] q = r.clone();
    q[n - 1] += random.nextInt(1, 10);
    return new HandProblem(q, 0, r, 0, share(random));
  }

  private double[] weights(int n, double level, boolean uniform, Random random) {
    int odd = random.nextInt(n);
    double factor = oneOf(random, 2, 2, 3, 5);
    if (uniform || weights == Weights.UNIFORM) {
      return Vectors.filled(n, level);
    }
    if (weights == Weights.SPREAD) {
      return Vectors.of(n, i -> ShortDecimals.round(level * random.nextInt(1, 11), 2));
    }
    // If all weights but the least are equal, ρ is that one.
    return Vectors.of(n, i -> ShortDecimals.round(level * (i == odd ? 1 : factor), 2));
  }

  private static double oneOf(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }

  private boolean isValid(HandProblem small) {
    return small.isValid()
        && allows(small.r())
        && (small.curvature() == 0 || types.contains(ObjectiveKind.QUADRATIC));
  }

  private boolean allows(double[] r) {
    return switch (weights) {
      case ONES, UNIFORM -> Arrays.stream(r).allMatch(v -> v == r[0]);
      case MILD -> Series.of(r).minLower().toDouble() > 1e-3 * r[0];
      case MIXED, SPREAD -> true;
    };
  }

  @Override
  public Stream<BarrierPoint> simpler(BarrierPoint point) {
    Random random = point.dice();
    Stream<BarrierPoint> fresh =
        IntStream.range(0, complexity(point)[0] > 2 ? 300 : 0).mapToObj(k -> byHand(k, random));
    if (point instanceof HandProblem small) {
      return Stream.concat(small.simpler().filter(this::isValid), fresh);
    }
    Stream<Recipe> simpler = recipes().simpler(((PlantedBarrierPoint) point).recipe());
    return Stream.concat(fresh, simpler.map(less -> new PlantedBarrierPoint(less, point.share())));
  }

  @Override
  public long[] complexity(BarrierPoint point) {
    if (point instanceof HandProblem small) {
      return new long[] {small.q().length, small.length()};
    }
    long[] parts = recipes().complexity(((PlantedBarrierPoint) point).recipe());
    return new long[] {100 + parts[0], Arrays.stream(parts).sum()};
  }
}

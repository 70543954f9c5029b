package majorant.verify.model.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.generate.SparsePattern;

/** The chances and the numbers of one model. Each number is short, and exact in doubles. */
final class ModelNumbers {
  /** Few distinct numbers make ties and cancellation common; many tell a formula's terms apart. */
  private static final List<double[]> PALETTES =
      List.of(
          new double[] {1},
          new double[] {1, 1, 1, 2},
          new double[] {1, 1, 2, 3},
          new double[] {0.25, 0.5, 1, 1, 1.5, 2, 3, 4, 5, 7, 10, 12});

  private final Random random;
  private final double[] palette;

  /** Takes whether the model has so few numbers that they should be of many sizes. */
  ModelNumbers(Random random, boolean varied) {
    this.random = random;
    this.palette = varied ? PALETTES.get(PALETTES.size() - 1) : oneOf(PALETTES);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a whole number from {@code least} to {@code most}. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns this many of the choices, or all if there are fewer. */
  <T> List<T> some(List<T> choices, int count) {
    List<T> shuffled = new ArrayList<>(choices);
    shuffle(shuffled);
    return shuffled.subList(0, Math.min(count, shuffled.size()));
  }

  List<int[]> pairs(SparsePattern pattern, int n) {
    return pattern.pairs(n, random);
  }

  void shuffle(List<?> list) {
    Collections.shuffle(list, random);
  }

  double sign() {
    return ShortDecimals.sign(random);
  }

  double positive() {
    return palette[random.nextInt(palette.length)];
  }

  double nonZero() {
    return sign() * positive();
  }

  /** Returns 0 with this probability, and otherwise a positive number. */
  double positiveOrZero(double probability) {
    return chance(probability) ? 0 : positive();
  }

  /** Returns 0 with this probability, and otherwise a number of either sign. */
  double anyOrZero(double probability) {
    return sign() * positiveOrZero(probability);
  }
}

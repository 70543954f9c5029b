package majorant.verify.method.generate.planted;

import java.util.Random;
import java.util.SplittableRandom;
import majorant.verify.engine.generate.ShortDecimals;

/** The numbers of one recipe: small whole ones, or ones with two digits. */
final class RecipeNumbers {
  final Random random;
  private final Recipe recipe;
  private final boolean whole;

  RecipeNumbers(Recipe recipe) {
    this.random = new Random(new SplittableRandom(recipe.seed()).nextLong());
    this.recipe = recipe;
    this.whole = recipe.digits() == Recipe.Digits.WHOLE;
  }

  /** Returns a number from 0.5 to 3. */
  double positive() {
    return whole ? random.nextInt(1, 4) : random.nextInt(5, 31) / 10.0;
  }

  /** Returns a number from 0.5 to 3 in magnitude. */
  double signed() {
    return ShortDecimals.sign(random) * positive();
  }

  /** Returns a positive number below {@code limit}. */
  double below(double limit) {
    return whole && limit > 1
        ? 1
        : ShortDecimals.round(limit * (whole ? 0.5 : random.nextDouble(0.2, 0.7)), 1);
  }

  /** Returns a number whose sum with x ≥ 0 is positive. */
  double changeOf(double x) {
    return x < 0.5 || chance(0.5) ? positive() : -below(x);
  }

  /** Returns a number from 10^low to 10^high, evenly in its logarithm. */
  double magnitude(double low, double high) {
    return ShortDecimals.round(Math.pow(10, random.nextDouble(low, high)), whole ? 1 : 2);
  }

  /** Returns a power of two from 2^−most to 2^most, by which scaling is exact. */
  double power(int most) {
    return Math.scalb(1.0, recipe.eased(random.nextInt(-most, most + 1)));
  }

  double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}

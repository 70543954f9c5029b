package majorant.verify.engine.judge;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import net.jqwik.api.Shrinkable;

/**
 * Inputs of one kind, and how each becomes a case.
 *
 * @param name tells these draws from all others, and enters their seed
 * @param tries how many are drawn by default
 * @param generator equal to another only if the two draw the same inputs
 */
public record Draws<T, C extends Case>(
    String name, int tries, Generator<T> generator, Function<T, C> toCase) {
  /** The default tries of an operation on numbers. */
  public static final int SCALAR_TRIES = 1000;

  /** The default tries of an operation on a problem. */
  public static final int PROBLEM_TRIES = 100;

  public Draws<T, C> under(Circumstances circumstances) {
    return new Draws<>(
        name, tries, generator, input -> Case.under(circumstances, toCase.apply(input)));
  }

  /** Returns the case of try number {@code index}, with its simpler versions. */
  Shrinkable<Case> draw(long seed, Tier tier, int index) {
    long mixed = new SplittableRandom(seed).nextLong() + 31L * (name + tier).hashCode();
    Random random =
        new Random(new SplittableRandom(new SplittableRandom(mixed).nextLong() + index).nextLong());
    T input = generator.draw(index, random);
    return shrinkable(input, toCase.apply(input));
  }

  /** Returns the case of an input, with its simpler versions. */
  public Shrinkable<Case> shrinkable(T input, Case made) {
    return generator.shrinkable(input, other -> other.equals(input) ? made : toCase.apply(other));
  }
}

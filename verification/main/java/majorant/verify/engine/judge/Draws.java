package majorant.verify.engine.judge;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.Tagged;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.Regime;
import majorant.verify.method.judge.NeighbourRequests;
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

  /** Returns draws of this kind, each just after a request that differs from it in one way. */
  public Draws<?, C> afterRelatives(int rounds, Hello hello) {
    List<Integer> ways = IntStream.range(0, NeighbourRequests.WAYS).boxed().toList();
    return new Draws<>(
        name + " after a relative" + (hello.vectorBarrier() ? "" : " with a scalar r"),
        rounds * NeighbourRequests.WAYS,
        new Tagged<>(generator, ways, false),
        tagged -> {
          C made = toCase.apply(tagged.input());
          Request relative = NeighbourRequests.of(made, tagged.tag(), hello.vectorBarrier());
          return Case.under(made.circumstances().after(List.of(relative)), made);
        });
  }

  /**
   * Returns the special draws of an operation on numbers, for which these are the ordinary draws.
   * On the hard tier they are the same inputs in the units of real data, from 1e±3 to 1e±15.
   */
  public List<Draws<?, C>> specialOnNumbers(
      Tier tier, Hello hello, BiFunction<T, Double, T> scaled) {
    if (tier == Tier.ORDINARY) {
      return List.of(afterRelatives(6, hello));
    }
    List<Integer> decades =
        IntStream.of(3, -3, -6, 6, -9, 9, -12, 12, -15, 15)
            .boxed()
            .flatMap(k -> Collections.nCopies(13, k).stream())
            .toList();
    return List.of(
        new Draws<>(
            name + " in other units",
            decades.size(),
            new Tagged<>(generator, decades, true),
            tagged ->
                Case.under(
                    Circumstances.on(Tier.HARD),
                    toCase.apply(scaled.apply(tagged.input(), Regime.powerOfTwo(tagged.tag()))))));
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

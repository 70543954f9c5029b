package majorant.verify.method.judge;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Tagged;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Circumstances;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.Regime;

/** Ordinary draws, changed so as to aim at a stale cache or at an absolute tolerance. */
final class AimedDraws {
  private AimedDraws() {}

  /** Returns the same kind of draws, each just after a request that differs from it in one way. */
  static <T, C extends Case> Draws<?, C> afterNeighbours(
      Draws<T, C> draws, int rounds, Hello hello) {
    List<Integer> ways = IntStream.range(0, NeighbourRequests.WAYS).boxed().toList();
    return new Draws<>(
        draws.name() + " after a relative" + (hello.vectorBarrier() ? "" : " with a scalar r"),
        rounds * NeighbourRequests.WAYS,
        new Tagged<>(draws.generator(), ways, false),
        tagged -> {
          C made = draws.toCase().apply(tagged.input());
          Request neighbour = NeighbourRequests.of(made, tagged.tag(), hello.vectorBarrier());
          return Case.under(made.circumstances().after(List.of(neighbour)), made);
        });
  }

  /**
   * Returns the special draws of an operation on numbers. On the hard tier they are the ordinary
   * inputs in the units of real data, from 1e±3 to 1e±15.
   */
  static <T, C extends Case> List<Draws<?, C>> onNumbers(
      Draws<T, C> ordinary, Tier tier, Hello hello, BiFunction<T, Double, T> scaled) {
    if (tier == Tier.ORDINARY) {
      return List.of(afterNeighbours(ordinary, 6, hello));
    }
    List<Integer> decades =
        Stream.of(3, -3, -6, 6, -9, 9, -12, 12, -15, 15)
            .flatMap(k -> Collections.nCopies(13, k).stream())
            .toList();
    Function<Tagged.TaggedInput<T>, C> toCase =
        ordinary
            .toCase()
            .compose(tagged -> scaled.apply(tagged.input(), Regime.powerOfTwo(tagged.tag())));
    String name = ordinary.name() + " in other units";
    Tagged<T> inputs = new Tagged<>(ordinary.generator(), decades, true);
    return List.of(
        new Draws<>(name, decades.size(), inputs, toCase).under(Circumstances.on(Tier.HARD)));
  }
}

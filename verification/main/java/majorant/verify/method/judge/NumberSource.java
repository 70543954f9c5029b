package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import majorant.internal.Vectors;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.RootGenerator;
import majorant.verify.method.generate.SeriesGenerator;
import net.jqwik.api.Shrinkable;

/**
 * Cases of an operation on plain numbers: a series, or the arguments of a root.
 *
 * @param numbers reads them from a request, as the generator draws them
 * @param sizes how many of them, from the first, are sizes and have no unit
 */
record NumberSource<C extends Case>(
    Operation operation,
    Function<Tier, Generator<double[]>> generator,
    Function<Request, double[]> numbers,
    BiFunction<double[], Tier, C> toCase,
    int sizes)
    implements Source<C> {

  static NumberSource<SeriesCase> ofSeries(Operation op) {
    int shortest = op == Operation.MOMENTS ? 1 : 2;
    return new NumberSource<>(
        op,
        tier -> new SeriesGenerator(tier == Tier.HARD, shortest, op == Operation.LOG_BOUNDS),
        Request::series,
        (z, tier) -> new SeriesCase(op, z, tier),
        0);
  }

  static NumberSource<RootCase> ofRoot(Operation op) {
    return new NumberSource<>(
        op,
        tier -> new RootGenerator(tier == Tier.HARD, op == Operation.ROOT2),
        q -> Vectors.joined(new double[] {q.n()}, RootArguments.of(q).values()),
        (a, tier) -> new RootCase(new RootArguments(op, (int) a[0], a[1], a[2], a[3]), tier),
        1);
  }

  @Override
  public Optional<Draws<?, C>> draws(Hello hello, Tier tier) {
    return Optional.of(draws(tier));
  }

  private Draws<double[], C> draws(Tier tier) {
    return new Draws<>(
        operation.name(), Draws.SCALAR_TRIES, generator.apply(tier), v -> toCase.apply(v, tier));
  }

  @Override
  public List<Draws<?, C>> specialDraws(Hello hello, Tier tier) {
    return AimedDraws.onNumbers(
        draws(Tier.ORDINARY),
        tier,
        hello,
        (v, unit) -> Vectors.of(v.length, i -> i < sizes ? v[i] : v[i] * unit));
  }

  @Override
  public List<C> pinned(Hello hello, Tier tier) {
    return EdgeCases.cases(this, hello, tier);
  }

  @Override
  public Shrinkable<Case> shrinkable(C pinned) {
    return draws(pinned.tier()).shrinkable(numbers.apply(pinned.request()), pinned);
  }

  @Override
  public C restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    return toCase.apply(numbers.apply(request), tier);
  }
}

package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.SeriesGenerator;
import net.jqwik.api.Shrinkable;

/** Series, for one of the four operations on them. */
record SeriesSource(Operation operation) implements Source<SeriesCase> {
  @Override
  public Optional<Draws<?, SeriesCase>> draws(Hello hello, Tier tier) {
    return Optional.of(draws(tier));
  }

  @Override
  public List<Draws<?, SeriesCase>> specialDraws(Hello hello, Tier tier) {
    return draws(Tier.ORDINARY)
        .specialOnNumbers(tier, hello, (z, unit) -> Arrays.stream(z).map(v -> v * unit).toArray());
  }

  private Draws<double[], SeriesCase> draws(Tier tier) {
    return new Draws<>(
        operation.name(),
        Draws.SCALAR_TRIES,
        new SeriesGenerator(
            tier == Tier.HARD,
            operation == Operation.MOMENTS ? 1 : 2,
            operation == Operation.LOG_BOUNDS),
        z -> new SeriesCase(operation, z, tier));
  }

  @Override
  public List<SeriesCase> pinned(Hello hello, Tier tier) {
    return EdgeCases.cases(this, hello, tier);
  }

  @Override
  public Shrinkable<Case> shrinkable(SeriesCase pinned) {
    return draws(pinned.tier()).shrinkable(pinned.z(), pinned);
  }

  @Override
  public SeriesCase restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    return new SeriesCase(operation, request.series(), tier);
  }
}

package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.RootGenerator;
import net.jqwik.api.Shrinkable;

/** The arguments of {@code root} or {@code root2}. */
record RootSource(Operation operation) implements Source<RootCase> {
  @Override
  public Optional<Draws<?, RootCase>> draws(Hello hello, Tier tier) {
    return Optional.of(draws(tier));
  }

  @Override
  public List<Draws<?, RootCase>> specialDraws(Hello hello, Tier tier) {
    return draws(Tier.ORDINARY)
        .specialOnNumbers(
            tier, hello, (a, unit) -> new double[] {a[0], a[1] * unit, a[2] * unit, a[3] * unit});
  }

  private Draws<double[], RootCase> draws(Tier tier) {
    return new Draws<>(
        operation.name(),
        Draws.SCALAR_TRIES,
        new RootGenerator(tier == Tier.HARD, operation == Operation.ROOT2),
        a -> new RootCase(new RootArguments(operation, (int) a[0], a[1], a[2], a[3]), tier));
  }

  @Override
  public List<RootCase> pinned(Hello hello, Tier tier) {
    return EdgeCases.cases(this, hello, tier);
  }

  @Override
  public Shrinkable<Case> shrinkable(RootCase pinned) {
    RootArguments a = RootArguments.of(pinned.request());
    return draws(pinned.tier())
        .shrinkable(new double[] {a.n(), a.eta(), a.centre(), a.pole()}, pinned);
  }

  @Override
  public RootCase restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    return new RootCase(RootArguments.of(request), tier);
  }
}

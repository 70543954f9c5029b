package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.internal.ObjectiveKind;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.PlantedPoint;

/** The one pinned point at which θ lies above θ₁: g = 3x₂, x = (1, 1), r = (1, 2) and t = ½. */
record CounterexampleSource() implements Source<ThetaCase> {
  @Override
  public Operation operation() {
    return Operation.THETA;
  }

  @Override
  public Optional<String> lack(Hello hello) {
    Optional<String> own =
        hello.vectorBarrier() && hello.offers(ObjectiveKind.LINEAR)
            ? Optional.empty()
            : Optional.of("not offered: take a vector r, and the objective linear");
    return Source.super.lack(hello).or(() -> own);
  }

  @Override
  public Optional<Draws<?, ThetaCase>> draws(Hello hello, Tier tier) {
    return Optional.empty();
  }

  @Override
  public List<ThetaCase> pinned(Hello hello, Tier tier) {
    double[] x = {1, 1};
    Problem problem = Problem.of(Linear.of(0, 3), Matrix.of(x), new double[] {2}, x);
    return List.of(new ThetaCase(PlantedPoint.at(problem, x, new double[] {1, 2}), 0.5, tier));
  }

  @Override
  public ThetaCase restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    return CaseMaker.THETA.restorer().restore(request, planted, hello, tier);
  }
}

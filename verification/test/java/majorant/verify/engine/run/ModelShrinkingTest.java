package majorant.verify.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ModelJson;
import majorant.model.Model;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.finding.Onset;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.faultless.ProvedSolver;
import majorant.verify.model.judge.ModelSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shrinking a model must keep, and what must not stop it. */
class ModelShrinkingTest {
  private static final Duration WHOLE_TIME = Duration.ofDays(1);

  private static Model shrunk(List<Outcome> outcomes, String id) {
    return outcomes.stream()
        .filter(outcome -> outcome.id().equals(id))
        .findFirst()
        .orElseThrow()
        .counterexample()
        .orElseThrow()
        .request()
        .model();
  }

  @Test
  void aGrossErrorDoesNotFadeIntoTheTolerance() {
    Implementation sloppy =
        new ProvedSolver() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            ModelSolution right = super.optimize(model, gap);
            double error = model.columns().size() >= 2 ? 0.5 : 1e-5;
            return right.objective().isPresent()
                ? right.withObjective(right.objective().getAsDouble() + error)
                : right;
          }
        };

    assertThat(
            shrunk(Runs.of(sloppy, Plan.DEFAULT_SEED, 20, Tier.ORDINARY), "optimize.objective")
                .columns())
        .hasSize(2);
  }

  @Test
  void longDigitsAreNamedWhereTheSizesAreOrdinary() throws IOException {
    String json = "{\"objective\": {\"type\": \"linear\", \"q\": [28]}, \"A\": [[3.0000001]]}";
    Request request = Request.ofModel(ModelJson.read(Json.parse(json)), 1e-6);
    Case input =
        new ModelSource().restore(request, Json.object(), Hello.of(new ProvedSolver()), Tier.HARD);

    assertThat(Onset.of(input, false).toString()).startsWith("breaks once an entry has 8 digits");
  }

  @Test
  void oneWayToGiveUpDoesNotShrinkIntoAnother() {
    Implementation moody =
        new Implementation() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            int n = model.columns().size();
            return ModelSolution.of(n >= 2 ? "singular basis of order " + n : "too easy");
          }
        };

    assertThat(
            shrunk(Runs.of(moody, Plan.DEFAULT_SEED, 20, Tier.ORDINARY), "optimize.unbounded")
                .columns())
        .hasSize(2);
  }

  /** Answers rightly, but for what {@code fault} returns when it is given the patience. */
  private static final class Unwell implements Implementation, Responder {
    private final BiFunction<Model, Duration, Optional<Reply>> fault;

    Unwell(BiFunction<Model, Duration, Optional<Reply>> fault) {
      this.fault = fault;
    }

    @Override
    public Set<Operation> operations() {
      return Set.of(Operation.OPTIMIZE);
    }

    @Override
    public Reply ask(Request request) {
      return askWithin(request, WHOLE_TIME);
    }

    @Override
    public Reply askWithin(Request request, Duration patience) {
      return fault
          .apply(request.model(), patience)
          .orElseGet(() -> Responder.of(new ProvedSolver()).ask(request));
    }
  }

  private static Optional<Reply> broken(boolean when, String how) {
    return Optional.of(new Reply(Json.object().put("error", "no reply").put("process", how)))
        .filter(reply -> when);
  }

  private static List<Outcome> run(BiFunction<Model, Duration, Optional<Reply>> fault) {
    return Runs.of(new Unwell(fault), Plan.DEFAULT_SEED, 100, Tier.ORDINARY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crashed", "timed out"})
  void aCrashOrAHangIsShrunkAndFailsOnlyTheCheckOfTheVerdict(String how) {
    List<Outcome> outcomes = run((model, patience) -> broken(model.columns().size() >= 3, how));

    assertThat(outcomes.stream().filter(it -> it.verdict().isFinding()).map(Outcome::id))
        .containsExactly("optimize.infeasible", "optimize.optimal", "optimize.unbounded");
    assertThat(ModelData.ranges(shrunk(outcomes, "optimize.optimal"))).hasSize(3);
    assertThat(outcomes)
        .filteredOn(it -> it.id().equals("optimize.gap"))
        .singleElement()
        .satisfies(gap -> assertThat(gap.note()).contains("a crash or a hang left"));
  }

  @Test
  void aHangDoesNotShrinkIntoAModelThatIsOnlySlow() {
    List<Outcome> outcomes =
        run(
            (model, patience) ->
                broken(
                    model.columns().size() >= (patience.equals(WHOLE_TIME) ? 4 : 1), "timed out"));

    assertThat(shrunk(outcomes, "optimize.optimal").columns()).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void aHangDoesNotHideAWrongAnswerToALaterModel() {
    Set<Integer> sizes = new HashSet<>();
    List<Outcome> outcomes =
        run(
            (model, patience) -> {
              int n = model.columns().size();
              ModelSolution far = ModelSolution.optimal(Vectors.filled(n, 1e6));
              return broken(n < 3 && sizes.add(n), "timed out")
                  .or(() -> Optional.of(Reply.of(far)).filter(reply -> n > 6));
            });

    assertThat(shrunk(outcomes, "optimize.feasible").columns()).hasSize(7);
  }

  @Test
  void aHangOnOneModelLeavesAnotherFailureFreeToShrink() {
    List<Outcome> outcomes =
        run(
            (model, patience) ->
                broken(ModelData.kind(model) == ObjectiveKind.QUADRATIC, "timed out")
                    .or(() -> Optional.of(Reply.of(ModelSolution.of("infeasible")))));

    assertThat(ModelData.kind(shrunk(outcomes, "optimize.infeasible")))
        .isEqualTo(ObjectiveKind.QUADRATIC);
    assertThat(ModelData.ranges(shrunk(outcomes, "optimize.unbounded"))).hasSize(1);
  }
}

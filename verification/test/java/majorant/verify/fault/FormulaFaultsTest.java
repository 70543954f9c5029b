package majorant.verify.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Formula;
import majorant.problem.Matrix;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.FailedCheck;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.SavedCase;
import majorant.verify.method.builtin.Reference;
import majorant.verify.model.generate.FormulaGenerator;
import majorant.verify.model.generate.ModelGenerator.ModelTask;
import majorant.verify.model.judge.ModelCase;
import majorant.verify.model.judge.ModelSource;
import majorant.verify.model.reduce.Reduction;
import majorant.verify.proof.exact.Violation;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The slips of nonlinear solvers, each in front of a sound one, and what the checks make of them.
 */
class FormulaFaultsTest {
  private static final Implementation SOUND = new Reference(Rule.SHARP);

  /** A fault, the check that is meant to catch it, and the tier on which it does. */
  record Slip(
      String name, String aspect, Tier tier, BiFunction<Model, double[], ModelSolution> solver) {
    Implementation offering(String... objectives) {
      return new Implementation() {
        @Override
        public Set<String> objectives() {
          return Set.of(objectives);
        }

        @Override
        public ModelSolution optimize(Model model, double gap, double[] start) {
          return solver.apply(model, start);
        }
      };
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static final Slip STEEP =
      stays("stops where it is steep", (model, x) -> ModelData.slope(model, x) > 5e5);

  static Stream<Slip> slips() {
    return Stream.of(
        misreads("a power", "{0}^"),
        misreads("an exponential", "exp("),
        misreads("a logarithm", "log("),
        misreads("a reciprocal", "1/{"),
        misreads("a smoothed norm", "sqrt({0}^2"),
        misreads("a relative entropy", "{0}*log({0}/"),
        STEEP,
        stays(
            "stops far off",
            (model, x) -> Vectors.maxAbs(x) > 200 && ModelData.slope(model, x) < 100),
        stays("cannot maximise", (model, x) -> model.maximises()),
        new Slip(
            "never leaves a bound",
            "gap",
            Tier.ORDINARY,
            (model, x) -> {
              ModelDraft draft = ModelDraft.of(new PosedModel(model, x));
              draft.columns.stream()
                  .filter(c -> c.start == c.lower || c.start == c.upper)
                  .forEach(c -> c.bound(c.start, c.start));
              return solved(draft.model());
            }),
        new Slip(
            "takes its start for feasible",
            "optimal",
            Tier.ORDINARY,
            (model, x) ->
                Violation.largest(ExactModel.of(model), ExactVectors.of(x)).doubleValue() > 10
                    ? ModelSolution.of("infeasible")
                    : solved(model)),
        ignores("equations", row -> row.lower == row.upper),
        ignores("ranges", row -> row.lower < row.upper && Double.isFinite(row.upper - row.lower)),
        new Slip(
            "reports the minimum of a maximum",
            "objective",
            Tier.ORDINARY,
            (model, x) -> {
              ModelSolution right = solved(model);
              return right.x().length == 0
                  ? right
                  : right.withObjective(model.objective().value(right.x()));
            }),
        new Slip(
            "negates the multipliers",
            "multipliers",
            Tier.ORDINARY,
            (model, x) -> {
              ModelSolution right = solved(model);
              return right.withMultipliers(
                  Arrays.stream(right.multipliers()).map(u -> -u).toArray());
            }),
        new Slip(
            "negates the ray",
            "certificate",
            Tier.ORDINARY,
            (model, x) -> {
              ModelSolution right = solved(model);
              return right.withRay(Arrays.stream(right.ray()).map(d -> -d).toArray());
            }),
        callsOptimal("infeasible", Tier.ORDINARY, (model, right) -> true),
        callsOptimal("unbounded", Tier.ORDINARY, (model, right) -> true),
        callsOptimal(
            "unbounded",
            Tier.HARD,
            (model, right) ->
                ModelData.summands(model).size() == 1
                    && Math.abs(Vectors.dot(ModelData.costs(model), right.ray())) < 1e-7));
  }

  private static ModelSolution solved(Model model) {
    return SOUND.optimize(model, 1e-7);
  }

  private static Slip misreads(String what, String opening) {
    return new Slip(
        "doubles " + what,
        "gap",
        Tier.ORDINARY,
        (model, x) -> {
          ModelDraft draft = ModelDraft.of(model);
          draft.summands.stream()
              .filter(term -> term.pattern.startsWith(opening))
              .forEach(term -> term.weight *= 2);
          return solved(draft.model());
        });
  }

  private static Slip ignores(String what, Predicate<DraftRow> rows) {
    return new Slip(
        "ignores " + what,
        "feasible",
        Tier.ORDINARY,
        (model, x) -> {
          ModelDraft draft = ModelDraft.of(model);
          draft.rows.removeIf(rows);
          return solved(draft.model());
        });
  }

  private static Slip stays(String name, BiPredicate<Model, double[]> when) {
    return new Slip(
        name,
        "gap",
        Tier.ORDINARY,
        (model, x) -> when.test(model, x) ? ModelSolution.optimal(x) : solved(model));
  }

  private static Slip callsOptimal(
      String verdict, Tier tier, BiPredicate<Model, ModelSolution> when) {
    return new Slip(
        "calls optimal what is " + verdict + ", " + tier,
        verdict,
        tier,
        (model, x) -> {
          ModelSolution right = solved(model);
          return right.status().equals(verdict) && when.test(model, right)
              ? ModelSolution.optimal(x)
              : right;
        });
  }

  /** Asks the formulas that an implementation with every objective gets, and does not shrink. */
  private static void assertCaught(Slip slip, long seed) {
    Implementation faulty = slip.offering("linear", "formula");
    Hello hello = Hello.of(faulty);
    CheckEntry check = Checks.ALL.check("optimize." + slip.aspect());
    Draws<?, ModelCase> formulas =
        new ModelSource()
            .specialDraws(hello, slip.tier()).stream()
                .filter(draws -> draws.generator() instanceof FormulaGenerator)
                .findFirst()
                .orElseThrow();
    boolean caught =
        Runs.CASES
            .first(formulas.tries(), formulas, seed, slip.tier())
            .anyMatch(
                input -> {
                  Reply reply = Responder.of(faulty).ask(input.request());
                  return !reply.givesUp() && FailedCheck.of(check, hello, input, reply).isPresent();
                });
    assertThat(caught).as("%s, on seed %s", slip, seed).isTrue();
  }

  /** From the domain's very edge, a solver that sees only NaN cannot tell the way in. */
  @Test
  void anOrdinaryStartHasRoomInTheDomain() {
    Hello hello = Hello.of(STEEP.offering("formula"));
    Draws<?, ModelCase> formulas = new ModelSource().draws(hello, Tier.ORDINARY).orElseThrow();
    assertThat(
            Runs.CASES.first(315, formulas, Build.SEED, Tier.ORDINARY).map(ModelCase.class::cast))
        .hasSize(315)
        .allSatisfy(
            c ->
                assertThat(ModelData.around(c.start(), Vectors.filled(c.start().length, 1e-11)))
                    .allMatch(
                        x ->
                            Double.isFinite(
                                c.model()
                                    .objective()
                                    .value(ModelData.withinBounds(c.model(), x)))));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void isCaught(Slip slip) {
    assertCaught(slip, Build.SEED);
  }

  @Test
  @Tag("slow")
  void eachIsCaughtOnTwentySeeds() {
    LongStream.rangeClosed(1, 20)
        .forEach(seed -> slips().forEach(slip -> assertCaught(slip, seed)));
  }

  @ParameterizedTest
  @CsvSource({"formula, formula", "linear formula, linear"})
  void shrinkingTriesALinearObjectiveFirst(String offered, String type) {
    Implementation faulty = STEEP.offering(offered.split(" "));
    FormulaGenerator generator =
        new FormulaGenerator(ModelSource.fair(Hello.of(faulty), Tier.ORDINARY));
    ModelTask drawn = generator.draw(1, new Random(1));

    Model first = generator.simpler(drawn).findFirst().orElseThrow().truth().model();

    assertThat(ModelData.summands(drawn.truth().model())).isNotEmpty();
    assertThat(ModelData.summands(first)).isEmpty();
    assertThat(ModelData.kind(first)).hasToString(type);
  }

  @Test
  void aFindingIsSmallAndIsReplayedWithItsStart() {
    Implementation faulty = STEEP.offering("formula");
    Outcome outcome = Runs.one(faulty, "optimize.gap", Build.SEED, Tier.ORDINARY);
    Finding finding = outcome.findings().get(0);
    Model model = finding.input().request().model();
    SavedCase saved =
        new SavedCase(outcome.check(), Build.SEED, SavedCase.json(outcome, finding, Build.SEED));
    Function<Implementation, CheckVerdict> replay =
        solver ->
            saved
                .replay(solver, List.of(outcome.check()), KnownFailures.NONE, new OwnErrors())
                .get(0)
                .verdict();

    assertThat(model.columns()).hasSizeLessThan(3);
    assertThat(ModelData.summands(model)).hasSize(1);
    assertThat(finding.input().attachments()).containsOnlyKeys("model.json");
    assertThat(outcome.details()).contains("start:", "steepest slope");
    assertThat(replay.apply(faulty)).isEqualTo(CheckVerdict.FAILED);
    assertThat(replay.apply(Reference.withFormulas(Rule.SHARP))).isEqualTo(CheckVerdict.PASSED);
  }

  @ParameterizedTest
  @CsvSource({"linear formula, '', 1", "linear, ', \"start\": [2]', 0"})
  void aReplayHasAStartJustIfFormulasAreOnOffer(String offered, String start, int length)
      throws IOException {
    JsonNode json =
        Json.parse(
            """
            {"request": {"op": "optimize", "gap": 1e-6%s, "model":
              {"objective": {"type": "linear", "q": [1]}, "lower": [2], "upper": [1]}}}"""
                .formatted(start));
    List<Request> asked = new ArrayList<>();
    Responder recorder =
        request -> {
          asked.add(request);
          return Reply.of(ModelSolution.of("infeasible"));
        };
    CheckEntry check = Checks.ALL.check("optimize.infeasible");
    Implementation solver =
        new Client(Hello.of(STEEP.offering(offered.split(" "))), null, recorder);

    List<Outcome> outcomes =
        new SavedCase(check, 1, json)
            .replay(solver, List.of(check), KnownFailures.NONE, new OwnErrors());

    assertThat(outcomes.get(0).verdict()).isEqualTo(CheckVerdict.PASSED);
    assertThat(asked)
        .singleElement()
        .satisfies(request -> assertThat(request.start()).hasSize(length));
  }

  @Test
  void reduceDropsTheTermsThatDoNotMatter() {
    Formula g = Formula.of("5*exp(x[0]) - 13.6*x[0] + sum((x[1:] - 2)^4) - log(x[1] + x[2])", 3);
    List<Range> bounds = Stream.of("x", "y", "z").map(name -> new Range(name, 1, 1000)).toList();
    Model model =
        Model.of(g, Matrix.of(new double[] {0, 1, 1}), List.of(new Range("cap", 0, 9)), bounds);

    Reduction result =
        Reduction.of(
            ExactModel.of(model),
            STEEP.offering("formula"),
            Checks.ALL,
            Duration.ofMinutes(5),
            new OwnErrors(),
            (failure, move) -> ModelFormat.JSON.write(ExactModel.of(failure.model())),
            12,
            1,
            1);

    Model smallest = result.smallest().orElseThrow().model();
    assertThat(smallest.rows()).isEmpty();
    assertThat(smallest.columns()).extracting(Range::name).containsExactly("x");
    assertThat(ModelData.summands(smallest))
        .extracting(term -> term.pattern)
        .containsExactly("exp({0})");
    assertThat(result.minimal()).isTrue();
  }
}

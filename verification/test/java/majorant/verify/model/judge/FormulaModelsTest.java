package majorant.verify.model.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.Summands;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.FailedCheck;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formulas that {@code optimize} is sent, and how the answers to them are judged. */
class FormulaModelsTest {
  private static final Hello FORMULAS = offering(Limits.NONE, "formula");

  private static Hello offering(Limits limits, String... objectives) {
    return Hello.of(new Reference(Rule.SHARP)).overridden(Set.of(objectives), limits);
  }

  private static List<ModelCase> drawn(Hello hello, Tier tier, int count) {
    Draws<?, ModelCase> draws = new ModelSource().draws(hello, tier).orElseThrow();
    return Runs.CASES.first(count, draws, Build.SEED, tier).map(ModelCase.class::cast).toList();
  }

  private static Stream<Request> requests(Hello hello) {
    return Runs.CASES.rows(new ModelSource(), hello, Build.SEED, Tier.ORDINARY, 60).stream()
        .flatMap(
            row -> IntStream.range(0, row.length()).mapToObj(i -> row.get(i).value().request()));
  }

  @Test
  void whoDoesNotAskGetsNoFormulaAndNoStart() {
    Hello usual = Hello.of(new Implementation() {});

    assertThat(usual.objectives())
        .containsExactlyInAnyOrder("linear", "quadratic", "entropy", "logSumExp", "sum");
    assertThat(requests(usual).toList())
        .isNotEmpty()
        .allSatisfy(
            request -> {
              assertThat(request.json().fieldNames())
                  .toIterable()
                  .containsExactly("op", "model", "gap");
              assertThat(request.json().findValuesAsText("type")).isSubsetOf("linear", "quadratic");
            });
  }

  @Test
  void whoAsksGetsAStartWithinTheBoundsForEveryType() {
    List<Request> all = requests(offering(Limits.NONE, "linear", "quadratic", "formula")).toList();

    assertThat(all.stream().map(request -> request.json().at("/model/objective/type").asText()))
        .contains("linear", "quadratic", "formula");
    for (Request request : all) {
      Model model = Request.of(request.json()).model();
      assertThat(ModelData.hasCrossedBounds(model)).isFalse();
      assertThat(request.start())
          .hasSize(model.columns().size())
          .containsExactly(ModelData.withinBounds(model, request.start()), within(0.0));
      assertThat(ModelData.slope(model, request.start())).isLessThanOrEqualTo(1e6);
      assertThat(request.json().at("/model/objective").has("dimension"))
          .isEqualTo(ModelData.isFormula(model));
    }
  }

  @Test
  void limitsAreKept() {
    Limits limits =
        Limits.NONE.withStrictlyConvex(true).withFreeVariables(false).withMagnitude(100);

    Problem steep =
        Problem.of(
            Formula.of("exp(200*x[0]) + x[1]", 2),
            Matrix.of(new double[] {1, 1}),
            new double[] {1},
            new double[] {0.5, 0.5});

    assertThat(new LimitRules(Limits.NONE.withMagnitude(100)).admits(steep)).isFalse();
    assertThat(new LimitRules(Limits.NONE.withMagnitude(200)).admits(steep)).isTrue();
    assertThat(drawn(offering(limits, "formula"), Tier.HARD, 14))
        .allSatisfy(
            input -> {
              assertThat(LimitRules.isDefinite(ModelData.curvature(input.model()))).isTrue();
              assertThat(ModelData.hasFreeVariable(input.model())).isFalse();
              assertThat(Vectors.maxAbs(input.start())).isLessThanOrEqualTo(100);
            });
  }

  /** The prover knows nothing of how a model was built. It leaves about one in fifty open. */
  @ParameterizedTest
  @EnumSource(Tier.class)
  @Tag("slow")
  void whatIsPlantedIsWhatTheProverFinds(Tier tier) {
    int proved = 0;
    for (ModelCase input : drawn(FORMULAS, tier, 105)) {
      for (ProvedModel found : ProvedModel.of(input.model()).stream().toList()) {
        proved++;
        assertThat(found.verdict()).as("%s", input.request()).isEqualTo(input.truth().verdict());
        if (input.is(Verdict.OPTIMAL)) {
          assertThat(found.least())
              .isCloseTo(input.truth().least(), within(1e-14 * (1 + Math.abs(found.least()))));
        }
      }
    }
    assertThat(proved).isGreaterThan(90);
  }

  @ParameterizedTest
  @EnumSource(Tier.class)
  void theReferenceIsAccusedOfNothing(Tier tier) {
    Responder reference = Responder.of(Reference.withFormulas(Rule.SHARP));
    for (ModelCase input : drawn(FORMULAS, tier, 70)) {
      Reply reply = reference.ask(input.request());
      assertThat(
              Checks.ALL.checks().stream()
                  .filter(check -> check.operation() == Operation.OPTIMIZE)
                  .flatMap(check -> FailedCheck.of(check, FORMULAS, input, reply).stream())
                  .map(FailedCheck::why))
          .as("%s", input.request())
          .isEmpty();
    }
  }

  @Test
  void aDraftHoldsAnyFormulaUpToAConstant() {
    for (String text :
        List.of(
            "-x[0]^2^2 + (-2)^2*x[1]/3 - 2/x[0]/(x[1]*x[0])",
            "-x[0]*x[1] + 3*(2*x[0])^2 + 2^-x[1] + (x[0]^3)^0.5 + 7",
            "norm(x - 3) + mean(exp(-2*x)) + sd(x) - sum(x*log(x/sum(x)))",
            "h(x[0] - (1 - x[1])) - (log1p(x[0]) - cosh(x[1]))*(x[0] - x[0] + 2) + exp(1)*x[0]")) {
      Formula given = Formula.of(text, 2);
      double[] x = {0.7, 1.9};

      Formula copy = ModelDraft.of(given).formula();

      assertThat(copy.gradient(x)).as("%s", copy).containsExactly(given.gradient(x), within(1e-12));
    }
  }

  private static ModelCase onTheHalfLine(String formula, Limits limits) {
    Model model =
        Model.of(
            Formula.of(formula, 1),
            Matrix.builder(0, 1).build(),
            List.of(),
            List.of(new Range("x0", 0, Double.POSITIVE_INFINITY)));
    return new ModelSource()
        .restore(
            Request.ofModel(model, 1e-6, 1),
            Json.object(),
            offering(limits, "formula"),
            Tier.ORDINARY);
  }

  @Test
  void aStatedToleranceCoversWhatItDoesAtTheEdgeOfTheDomain() {
    ModelCase exact = onTheHalfLine("x[0]^1.5 + 50*x[0]", Limits.NONE);
    ModelCase tolerant = onTheHalfLine("x[0]^1.5 + 50*x[0]", Limits.NONE.withTolerance(1e-4));
    double[] outside = {-5e-5};

    assertThat(exact.hasValue(outside)).isFalse();
    assertThat(tolerant.infeasibility(outside).isTolerable()).isTrue();
    assertThat(tolerant.suboptimality(outside).isTolerable()).isTrue();
    assertThat(tolerant.misreport(outside, -2.5e-3).isTolerable()).isTrue();
    assertThat(tolerant.misreport(outside, -0.1).isTolerable()).isFalse();
  }

  @Test
  void aPoleExcusesNothingAndTheDomainIsAConstraint() {
    assertThat(
            onTheHalfLine("1/x[0] + x[0]", Limits.NONE)
                .suboptimality(new double[] {0})
                .isTolerable())
        .isFalse();
    assertThat(
            onTheHalfLine("x[0] - log(x[0] - 0.5)", Limits.NONE)
                .infeasibility(new double[] {0.25})
                .words()
                .get())
        .contains("no finite value");
  }

  @Test
  void aSavedWitnessMustFitItsModel() throws IOException {
    Range free = new Range("x0", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Model model =
        Model.of(
            Formula.of("1/x[0] + x[0]", 1), Matrix.builder(0, 1).build(), List.of(), List.of(free));
    Request request = Request.ofModel(model, 1e-6, 3);
    JsonNode wrong = Json.parse("{\"point\": [2], \"weights\": [], \"ray\": []}");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ModelSource().restore(request, wrong, FORMULAS, Tier.ORDINARY))
        .withMessageContaining("cannot be proved");
    assertThat(drawn(FORMULAS, Tier.ORDINARY, 70))
        .filteredOn(input -> !input.is(Verdict.INFEASIBLE))
        .allMatch(ModelCase::fitsItsWitness);
  }

  @Test
  void aFormulaIsPlantedBesideAnEntropy() {
    List<ObjectiveKind> types =
        List.of(ObjectiveKind.ENTROPY, ObjectiveKind.SUM, ObjectiveKind.FORMULA);
    RecipeGenerator recipes =
        new RecipeGenerator(
            types, List.of(Recipe.Weights.ONES), List.of(Recipe.Place.CURVED), 4, false, false);

    for (int k = 0; k < 40; k++) {
      Problem problem = PlantedOptimum.of(recipes.draw(3 * k + 1, new Random(k))).problem();
      assertThat(Summands.of(problem.objective()))
          .filteredOn(Entropy.class::isInstance)
          .allMatch(g -> Vectors.maxAbs(g.gradient(problem.x0())) < 100);
    }
  }

  @Test
  void theMethodIsSentFormulasToo() {
    Implementation reference =
        new Reference(Rule.SHARP) {
          @Override
          public Set<String> objectives() {
            return Set.of("formula");
          }

          @Override
          public double[] direction(Problem problem, double[] x, double[] r) {
            Objective flat = Linear.of(problem.objective().gradient(x));
            return super.direction(Problem.of(flat, problem.b(), problem.c(), problem.x0()), x, r);
          }
        };

    Counterexample found =
        Runs.one(reference, "direction.value", Build.SEED, Tier.ORDINARY)
            .counterexample()
            .orElseThrow();

    assertThat(found.request().json().at("/problem/objective/dimension").asInt()).isEqualTo(2);
    assertThat(found.cause().orElseThrow().words()).contains("Hessian");
  }
}

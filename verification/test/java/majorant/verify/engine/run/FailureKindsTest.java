package majorant.verify.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import majorant.inequality.Bounds;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.output.CheckSummary;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.LimitsJson;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.faultless.ProvedSolver;
import majorant.verify.method.builtin.Printed;
import majorant.verify.suite.Checks;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No failure hides another, and one bug is told once. */
class FailureKindsTest {
  private static final Implementation EXACT = new ProvedSolver();

  private static Implementation solver(
      Limits stated, BiFunction<Model, ModelSolution, ModelSolution> slip) {
    return new Implementation() {
      @Override
      public Limits limits() {
        return stated;
      }

      @Override
      public ModelSolution optimize(Model model, double gap) {
        return slip.apply(model, EXACT.optimize(model, gap));
      }
    };
  }

  /** Gives up on every infeasible model, but calls those with a fixed variable unbounded. */
  private static ModelSolution mostlyGivesUp(Model model, ModelSolution right) {
    if (!right.status().equals("infeasible")) {
      return right;
    }
    boolean fixed = model.columns().stream().anyMatch(x -> x.lower() == x.upper());
    return ModelSolution.of(
        fixed ? "unbounded" : "abnormal after " + model.rows().size() + " steps");
  }

  private static Outcome run(Implementation implementation, String id, int tries, String... known) {
    KnownFailures list = KnownFailures.of(List.of(known), Checks.ALL.checks());
    Plan plan = new Plan(Set.of(Tier.ORDINARY), Plan.DEFAULT_SEED, tries, list);
    return Runs.of(() -> implementation, check -> check.id().equals(id), plan).get(0);
  }

  private static Stream<String> kinds(Outcome outcome) {
    return outcome.findings().stream().map(found -> found.severity() + ": " + found.kind());
  }

  @Test
  void aFalseVerdictIsFoundBehindAGiveUpAndComesFirst() {
    Outcome outcome =
        run(solver(Limits.NONE, FailureKindsTest::mostlyGivesUp), "optimize.infeasible", 200);
    assertThat(kinds(outcome))
        .containsExactly(
            "wrong: says unbounded, where the truth is infeasible; linear objective",
            "gaveUp: gives up (abnormal after steps), where the truth is infeasible; linear objective");
    assertThat(outcome.counterexample().orElseThrow().why()).startsWith("FALSE VERDICT");
    assertThat(outcome.findings().get(1).details())
        .doesNotContainIgnoringCase("false verdict")
        .doesNotContainIgnoringCase("wrong");
  }

  @Test
  void aBugOfQuadraticModelsIsKeptApartFromOneOfLinearModels() {
    Implementation twoBugs =
        solver(
            Limits.NONE,
            (model, right) -> {
              boolean linear = ModelData.kind(model) == ObjectiveKind.LINEAR;
              return (linear ? model.rows().isEmpty() : !model.rows().isEmpty())
                  ? ModelSolution.of("infeasible")
                  : right;
            });
    assertThat(run(twoBugs, "optimize.optimal", 100).findings())
        .extracting(found -> found.kind().objective())
        .containsExactlyInAnyOrder("linear", "quadratic");
  }

  @ParameterizedTest
  @CsvSource({
    "optimize.infeasible, KNOWN",
    "optimize.infeasible gaveUp, FAILED",
    "optimize.infeasible WRONG, FAILED",
    "optimize.infeasible wrong gaveup, KNOWN",
    "optimize.infeasible wrong; optimize.infeasible gaveUp # both, KNOWN",
    "optimize.infeasible wrong; optimize.infeasible fragile gaveUp, FAILED"
  })
  void aSeverityInTheListExcusesOnlyThat(String lines, CheckVerdict verdict) {
    Implementation solver = solver(Limits.NONE, FailureKindsTest::mostlyGivesUp);
    assertThat(run(solver, "optimize.infeasible", 60, lines.split(";")).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theLimitOfVerdictsExcusesGivingUpButNothingFalse() {
    Limits optimalOnly = Limits.NONE.withVerdicts(Set.of("optimal"));
    Implementation silent = solver(optimalOnly, (model, right) -> ModelSolution.of("no luck"));
    assertThat(run(silent, "optimize.unbounded", 20).verdict()).isEqualTo(CheckVerdict.PASSED);
    assertThat(run(silent, "optimize.optimal", 20).verdict()).isEqualTo(CheckVerdict.FAILED);
    assertThat(
            run(solver(optimalOnly, FailureKindsTest::mostlyGivesUp), "optimize.infeasible", 60)
                .findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.WRONG);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dependentRows", "emptyRows"})
  void noModelBeyondALimitOnRowsIsSentNotEvenToShrink(String limit) {
    Limits limits = LimitsJson.read("{\"" + limit + "\": false}", Limits.NONE);
    List<Model> sent = new ArrayList<>();
    Implementation wrong =
        solver(
            limits,
            (model, right) ->
                sent.add(model) && model.rows().size() > 1
                    ? ModelSolution.of("infeasible")
                    : right);
    assertThat(Runs.of(wrong, Plan.DEFAULT_SEED, 100, Tier.ORDINARY))
        .anyMatch(it -> it.verdict().isFinding());
    List<double[][]> matrices =
        sent.stream().map(model -> model.matrix().toArray()).filter(a -> a.length > 0).toList();
    assertThat(matrices)
        .hasSizeGreaterThan(100)
        .allMatch(a -> Stream.of(a).allMatch(row -> Vectors.maxAbs(row) > 0));
    assertThat(
            matrices.stream()
                .allMatch(
                    a ->
                        new SingularValueDecomposition(MatrixUtils.createRealMatrix(a)).getRank()
                            == a.length))
        .isEqualTo(limit.equals("dependentRows"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wrong", Reply.CRASH, Reply.TIMEOUT})
  void aRunOnABadlyBrokenSolverIsShort(String how) {
    int[] requests = {0};
    class Broken implements Implementation, Responder {
      @Override
      public Set<Operation> operations() {
        return Set.of(Operation.OPTIMIZE);
      }

      @Override
      public Reply ask(Request request) {
        requests[0]++;
        boolean optimal = EXACT.optimize(request.model(), 0).status().equals("optimal");
        return how.equals("wrong")
            ? Reply.of(ModelSolution.of(optimal ? "infeasible" : "optimal"))
            : Reply.broken("no reply", how);
      }
    }
    Runs.of(new Broken(), Plan.DEFAULT_SEED, 0, Tier.ORDINARY);
    assertThat(requests[0])
        .isLessThan(how.equals("wrong") ? 1500 : how.equals(Reply.CRASH) ? 200 : 4);
  }

  @Test
  void oneBugIsOneRow() {
    Implementation printsFewDigits =
        new Printed() {
          @Override
          public Set<Operation> operations() {
            return Set.of(Operation.MOMENTS, Operation.BOUNDS, Operation.ROOT2);
          }

          @Override
          public MeanAndSd moments(double[] z) {
            MeanAndSd right = super.moments(z);
            return new MeanAndSd(
                ShortDecimals.round(right.mean(), 4), ShortDecimals.round(right.sd(), 4));
          }

          @Override
          public Bounds bounds(double[] z) {
            throw new IllegalStateException("not written yet");
          }

          @Override
          public double root2(int n, double eta, double mean, double norm) {
            return ShortDecimals.round(super.root2(n, eta, mean, norm), 4);
          }
        };
    List<Outcome> outcomes =
        Runs.of(
            () -> printsFewDigits,
            check -> true,
            new Plan(Set.of(Tier.ORDINARY), 1, 100, KnownFailures.NONE));
    String table = new CheckSummary(Hello.of(printsFewDigits), 1, outcomes, Outcome::id).table();
    assertThat(outcomes).filteredOn(it -> it.verdict().isFinding()).hasSizeGreaterThan(5);
    assertThat(table.lines().filter(line -> line.contains("FAILED"))).as(table).hasSize(2);
    assertThat(table)
        .containsSubsequence(
            "too few digits",
            "root2.value",
            "not written yet",
            "bounds.min",
            "Skipped, as not offered: logBounds, coefficients, root, theta");
  }
}

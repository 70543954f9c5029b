package majorant.verify.model.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import majorant.exact.ExactModel;
import majorant.io.internal.ProblemText;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ModelJson;
import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Limits;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.fault.Fault;
import majorant.verify.faultless.ProvedSolver;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reducing with planted faults. */
class ReductionTest {
  private static final Duration AMPLE = Duration.ofMinutes(20);

  /**
   * Goods flow along a chain of equations, in decimals, and each stage may sell a limited amount.
   */
  static ExactModel chain(int stages) {
    ModelDraft draft = new ModelDraft();
    DraftColumn inflow = draft.addColumn();
    inflow.bound(0, 731.7);
    for (int k = 1; k <= stages; k++) {
      DraftColumn sold = draft.addColumn();
      sold.bound(0, (137 + 13 * k) / 10.0);
      sold.cost = -(1003 + 71 * (k * k % 17)) / 1000.0;
      DraftColumn outflow = draft.addColumn();
      outflow.lower = 0;
      DraftRow balance = draft.addRow();
      balance.terms.put(inflow, (991 - k) / 1000.0);
      balance.terms.put(sold, -1.07);
      balance.terms.put(outflow, -1.0);
      balance.bound(k / 8.0, k / 8.0);
      inflow = outflow;
    }
    draft.maximises = true;
    return ExactModel.of(draft.model());
  }

  private static Reduction reduce(ExactModel model, Implementation solver) throws IOException {
    Reduction result =
        Reduction.of(model, solver, Checks.ALL, AMPLE, new OwnErrors(), (failure, move) -> {});
    result.errors().requireNone();
    return result;
  }

  private static Implementation fault(String name) {
    return Fault.named("optimize/" + name).implementation();
  }

  private static void assertTiny(Reduction result, Implementation solver) throws IOException {
    FailingModel smallest = result.smallest().orElseThrow();
    assertThat(result.minimal() && result.repeats()).isTrue();
    assertThat(smallest.model().rows()).hasSizeLessThanOrEqualTo(3);
    assertThat(smallest.model().columns()).hasSizeLessThanOrEqualTo(3);
    assertThat(smallest.reply().json().path("status"))
        .isEqualTo(result.reply().json().path("status"));
    assertThat(smallest.input().truth().verdict()).isEqualTo(result.start().truth().verdict());
    assertThat(reduce(ExactModel.of(smallest.model()), new ProvedSolver()).smallest()).isEmpty();
    assertThat(reduce(ExactModel.of(smallest.model()), solver).smallest().orElseThrow().failed())
        .isEqualTo(smallest.failed());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "upper-bounds-ignored",
        "sense-ignored",
        "equation-taken-as-at-most",
        "multipliers-negated"
      })
  void aChainShrinksToThreeByThree(String name) throws IOException {
    assertTiny(reduce(chain(20), fault(name)), fault(name));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "boeing2, range-loses-its-upper-side",
    "kb2, upper-bounds-ignored",
    "e226, multipliers-negated",
    "bandm, rounds-to-4-decimals"
  })
  void aNetlibModelShrinksToThreeByThree(String file, String name) throws IOException {
    String data = System.getProperty("data", "");
    Assumptions.assumeFalse(data.isEmpty(), "no data folder");
    ExactModel model =
        ProblemText.read(Path.of(data, "netlib", file + ".mps")).exactModel(warning -> {});

    assertTiny(reduce(model, fault(name)), fault(name));
  }

  @Test
  void aClearErrorDoesNotShrinkIntoAToleranceSizedOne() throws IOException {
    Implementation sloppy =
        new ProvedSolver() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            ModelSolution right = super.optimize(model, gap);
            double error = model.columns().size() >= 3 ? 0.5 : 1e-5;
            return right.objective().isPresent()
                ? right.withObjective(right.objective().getAsDouble() + error)
                : right;
          }
        };

    assertThat(reduce(chain(4), sloppy).smallest().orElseThrow().model().columns()).hasSize(3);
  }

  /** Dividing the row by its first entry overflows. */
  @Test
  void aMoveThatOverflowsIsPassedOver() throws IOException {
    ModelDraft draft = new ModelDraft();
    DraftRow row = draft.addRow();
    row.lower = 1;
    for (double entry : new double[] {1e-200, 3e200}) {
      DraftColumn x = draft.addColumn();
      x.bound(0, 5);
      x.cost = 1;
      row.terms.put(x, entry);
    }
    Model given = draft.model();
    Implementation errsOnlyThere =
        new ProvedSolver() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            return Request.ofModel(model, gap).equals(Request.ofModel(given, gap))
                ? ModelSolution.of("infeasible")
                : super.optimize(model, gap);
          }
        };

    Reduction result = reduce(ExactModel.of(given), errsOnlyThere);

    assertThat(result.minimal()).isTrue();
    assertThat(result.smallest().orElseThrow().input().request())
        .isEqualTo(result.start().request());
  }

  @Test
  void eachModelKeepsToTheSolversLimits() throws IOException {
    Implementation picky =
        new Implementation() {
          @Override
          public Limits limits() {
            return Limits.NONE.withFreeVariables(false);
          }

          @Override
          public ModelSolution optimize(Model model, double gap) {
            return ModelSolution.of(ModelData.hasFreeVariable(model) ? "optimal" : "infeasible");
          }
        };

    Model smallest = reduce(chain(3), picky).smallest().orElseThrow().model();

    assertThat(smallest.columns()).singleElement().matches(x -> x.lower() == 0 || x.upper() == 0);
  }

  @Test
  void anErrorOfOurOwnKeepsTheSmallestModelSoFar() throws IOException {
    String json = "{\"objective\": {\"type\": \"linear\", \"q\": [1, 2, 3]}, \"lower\": [0, 0, 0]}";
    Implementation alwaysInfeasible =
        new Implementation() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            return ModelSolution.of("infeasible");
          }
        };
    OwnErrors errors = new OwnErrors();
    Reduction result =
        Reduction.of(
            ExactModel.of(ModelJson.read(Json.parse(json))),
            alwaysInfeasible,
            Checks.ALL,
            AMPLE,
            errors,
            (failure, move) -> Objects.checkIndex(3 - failure.model().columns().size(), 1));
    assertThat(result.smallest().orElseThrow().model().columns()).hasSizeLessThan(3);
    assertThat(
            new ReductionOutput(result, "mine", Limits.NONE, Path.of("in"), Path.of("out")).text())
        .contains("FALSE VERDICT", "an internal error")
        .doesNotContain("time limit");
  }
}

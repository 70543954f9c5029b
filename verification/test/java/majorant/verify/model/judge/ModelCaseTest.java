package majorant.verify.model.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import majorant.io.ModelFile;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ModelJson;
import majorant.model.Model;
import majorant.step.Rule;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.FailedCheck;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.faultless.ProvedSolver;
import majorant.verify.method.builtin.Reference;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is accepted of an answer to a model, and how a finding is explained. */
class ModelCaseTest {
  /** Its optimum is 58/3, at (14/3, 2/3), where both rows bind. */
  private static final String PLAN =
      """
      {"sense": "max", "objective": {"type": "linear", "q": [4, 1]}, "A": [[1, 2], [1, -1]],
       "rowLower": ["-Infinity", 1], "rowUpper": [6, 4]}""";

  private static final String CLASH =
      """
      {"objective": {"type": "linear", "q": [0, 0]}, "A": [[2, 1]], "rowLower": [9], "upper": [3, 1]}""";

  private static final String OPEN =
      """
      {"objective": {"type": "quadratic", "Q": [[2, 0], [0, 0]], "q": [0, -3], "constant": 0},
       "A": [[1, 1]], "rowLower": [0], "lower": ["-Infinity", 0]}""";

  private static ModelCase of(String json, Limits limits) throws IOException {
    Model model = ModelDraft.of(ModelJson.read(Json.parse(json))).numbered().model();
    return new ModelCase(
        ProvedModel.of(model).orElseThrow(), 1e-6, Tier.ORDINARY, new LimitRules(limits));
  }

  /** Returns each check that the reply fails, with the reason. */
  private static List<String> breaches(ModelCase input, String reply) throws IOException {
    Reply parsed = Reply.parse(reply.replace('\'', '"'));
    Hello hello = Hello.of(new ProvedSolver());
    return Checks.ALL.checks().stream()
        .filter(check -> check.operation() == Operation.OPTIMIZE)
        .flatMap(check -> FailedCheck.of(check, hello, input, parsed).stream())
        .map(breach -> breach.check().id() + ": " + breach.why())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      PLAN  | {'status': 'optimal', 'x': [4.6666667, 0.6666667], 'objective': 19.333333, 'multipliers': [1.6666667, 2.3333333]}
      PLAN  | {'status': 'optimal', 'x': [4.6666667, 0.6666667], 'multipliers': [], 'objective': null}
      CLASH | {'status': 'infeasible', 'farkas': [-250], 'ray': [0, 0]}
      CLASH | {'status': 'infeasibleOrUnbounded', 'farkas': -1}
      OPEN  | {'status': 'unbounded', 'ray': [1e-8, 0.1]}
      OPEN  | {'status': 'infeasibleOrUnbounded'}
      """)
  void rightReplyPasses(String model, String reply) throws IOException {
    assertThat(breaches(named(model), reply)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      PLAN  | {'status': 'infeasibleOrUnbounded'}               | optimize.optimal: FALSE VERDICT
      PLAN  | {'status': 'tired'}                               | optimize.optimal: honest failure
      PLAN  | {'error': 'no licence'}                           | optimize.optimal: no answer: no licence
      PLAN  | {'status': 'optimal'}                             | optimize.feasible: malformed reply: x is missing
      PLAN  | {'status': 'optimal', 'x': [4]}                   | optimize.feasible: x has 1 entries, not 2
      PLAN  | {'status': 'optimal', 'x': [4, 'NaN']}            | optimize.feasible: x has an entry that is not finite
      PLAN  | {'status': 'optimal', 'x': [5, 1]}                | optimize.feasible: row r0 is 7, but must be at most 6
      PLAN  | {'status': 'optimal', 'x': [4, 0]}                | optimize.gap: x has the value 16, but the optimum is 19.33
      PLAN  | {'status': 'optimal', 'x': [4.6666667, 0.6666667], 'objective': -19.333333} | optimize.objective: objective is -19.333333
      PLAN  | {'status': 'optimal', 'x': [4.6666667, 0.6666667], 'multipliers': [4, 0]}   | optimize.multipliers: the multipliers press on bounds that x does not reach
      PLAN  | {'status': 'optimal', 'x': [4.6666667, 0.6666667], 'multipliers': [1]}      | optimize.multipliers: multipliers has 1 entries, not 2
      CLASH | {'status': 'unbounded'}                           | optimize.infeasible: FALSE VERDICT
      CLASH | {'status': 'optimal', 'x': [3, 1]}                | optimize.infeasible: FALSE OPTIMAL
      CLASH | {'status': 'infeasible', 'farkas': [0]}           | optimize.certificate: the Farkas vector adds the rows and bounds up to 0 >= 0
      CLASH | {'status': 'infeasible', 'farkas': [1]}           | optimize.certificate: by the Farkas vector, row r0 has the multiplier 1, but no upper bound
      OPEN  | {'status': 'infeasible'}                          | optimize.unbounded: FALSE VERDICT
      OPEN  | {'status': 'unbounded', 'ray': [1, 1]}            | optimize.certificate: the objective curves along the ray
      OPEN  | {'status': 'unbounded', 'ray': [0, 0]}            | optimize.certificate: the objective does not improve
      """)
  void wrongReplyFailsOneCheck(String model, String reply, String breach) throws IOException {
    assertThat(breaches(named(model), reply)).singleElement().asString().startsWith(breach);
  }

  private static ModelCase named(String name) throws IOException {
    return of(Map.of("PLAN", PLAN, "CLASH", CLASH, "OPEN", OPEN).get(name), Limits.NONE);
  }

  /** The gradient at this x is off by 5e-3, though its value is off by only 5e-6. */
  @Test
  void multipliersMayBelongToAnotherPointNearTheOptimum() throws IOException {
    String bowl =
        """
      {"objective": {"type": "quadratic", "Q": [[5, 0], [0, 5]], "q": [0, 0], "constant": 0},
       "A": [[1, 1]], "rowLower": [2], "lower": ["-Infinity", "-Infinity"]}""";
    String reply = "{'status': 'optimal', 'x': [1.001, 0.999], 'multipliers': [%s]}";

    assertThat(breaches(of(bowl, Limits.NONE), reply.formatted("-4.9999"))).isEmpty();
    assertThat(breaches(of(bowl, Limits.NONE), reply.formatted("-4.9"))).hasSize(1);
  }

  /** The rows pin x₂ alone, so x₀ falls without end; doubles alone call this optimal. */
  @Test
  void theReferenceIsRightOnNearlyParallelRows() throws IOException {
    ModelCase input =
        of(
            """
      {"objective": {"type": "linear", "q": [1, 0, 0]}, "A": [[4, 2, 2], [4, 2, 1.9999999]],
       "rowLower": [0, 0], "rowUpper": [0, 0],
       "lower": ["-Infinity", "-Infinity", 0], "upper": [0, "Infinity", "Infinity"]}""",
            Limits.NONE);

    ModelSolution answer = new Reference(Rule.SHARP).optimize(input.model(), 1e-3);

    assertThat(answer.status()).isEqualTo("unbounded");
    assertThat(answer.ray()).containsExactly(-0.5, 1, 0);
  }

  @Test
  void statedDigitsAndToleranceAreAllowed() throws IOException {
    String rounded = "{'status': 'optimal', 'x': [4.67, 0.667], 'objective': 19.3}";

    assertThat(breaches(of(PLAN, Limits.NONE), rounded)).hasSize(2);
    assertThat(breaches(of(PLAN, Limits.NONE.withDigits(3)), rounded)).isEmpty();
    assertThat(breaches(of(PLAN, Limits.NONE.withTolerance(5e-3)), rounded)).isEmpty();
  }

  @Test
  void aUsersModelThatIsInfeasibleByLessThanAToleranceMayBeCalledOptimal() throws IOException {
    String reply = "{'status': 'optimal', 'x': [3, 1]}";

    assertThat(breaches(of(CLASH.replace("[9]", "[7.00000001]"), Limits.NONE), reply)).isEmpty();
    assertThat(
            breaches(
                of(CLASH.replace("[9]", "[7.00000001]"), Limits.NONE),
                "{'status': 'optimal', 'x': [0, 0]}"))
        .hasSize(1);
    assertThat(
            breaches(
                of(CLASH.replace("[9]", "[7.00000001]"), Limits.NONE), "{'status': 'unbounded'}"))
        .hasSize(1);
    assertThat(breaches(of(CLASH.replace("[9]", "[7.001]"), Limits.NONE), reply)).hasSize(1);
  }

  private static String explained(String json, String reply) throws IOException {
    return String.join("\n", of(json, Limits.NONE).explain(Reply.parse(reply)).values()) + "\n";
  }

  @Test
  void anOptimumIsShownWithTheRowsThatBoundIt() throws IOException {
    assertThat(explained(PLAN, "{\"status\": \"optimal\", \"x\": [4, 0], \"objective\": 16}"))
        .isEqualTo(
            """
            maximise    4 x0 + x1
            subject to  r0: x0 + 2 x1 <= 6
                        r1: 1 <= x0 - x1 <= 4
                        x0 >= 0
                        x1 >= 0
            optimal, with the value 16, at x0 = 4, x1 = 0
            optimal, with the value 58/3
            x0 = 14/3, x1 = 2/3 meets every row and bound, and has that value.
            No point is better, since each meets the sum of
              5/3 times (r0: x0 + 2 x1 <= 6)
              7/3 times (r1: x0 - x1 <= 4)
            which is 4 x0 + x1 <= 58/3.
            """);
  }

  @Test
  void infeasibilityIsShownAsASumThatIsFalse() throws IOException {
    assertThat(explained(CLASH, "{\"status\": \"unbounded\"}"))
        .endsWith(
            """
            unbounded
            infeasible
            Any feasible point would meet the sum of
              1 times (r0: 2 x0 + x1 >= 9)
              -2 times (x0 <= 3)
              -1 times (x1 <= 1)
            which is 0 >= 2, and that is false.
            """);
  }

  @Test
  void unboundednessIsShownAsAPointAndARay() throws IOException {
    assertThat(explained(OPEN, "{\"error\": \"crash\"}"))
        .startsWith("minimise    x0^2 - 3 x1\n")
        .contains(
            "x0 free\n",
            "\nnothing\nunbounded\n",
            "plus t times (0, 1), for every t >= 0",
            "falls by 3 for each unit");
  }

  @Test
  void attachedFilesHoldTheModel(@TempDir Path folder) throws IOException {
    ModelCase input = of(PLAN, Limits.NONE);

    assertThat(input.attachments()).containsOnlyKeys("mps", "lp");
    for (Map.Entry<String, String> file : input.attachments().entrySet()) {
      Model read =
          ModelFile.read(Files.writeString(folder.resolve("m." + file.getKey()), file.getValue()));
      assertThat(Request.ofModel(read, input.gap())).isEqualTo(input.request());
    }
  }
}

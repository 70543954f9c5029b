package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String LINEAR = "examples/linear.json";

  @TempDir Path folder;

  @Test
  void printsOneJsonDocument() throws IOException {
    Invocation run = Invocation.of("solve", LINEAR, "--gap", "1e-10", "--json").exits(0);

    assertThat(run.json().fieldNames())
        .toIterable()
        .contains("status", "objective", "x", "gap", "residual", "newtonSteps", "seconds");
    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    assertThat(run.json().get("objective").asDouble()).isCloseTo(-36, within(1e-10));
    assertThat(Json.vector(run.json().get("x"), "x"))
        .containsExactly(new double[] {2, 6, 2, 0, 0}, within(1e-9));
  }

  @Test
  void anInfeasibleModelIsAFindingWithItsFarkasVector() throws IOException {
    String diet = Files.readString(Path.of("examples/diet.mps")).replace("20.0", "5.0");
    Path file = Files.writeString(folder.resolve("p.mps"), diet);

    Invocation run = Invocation.of("solve", file.toString(), "--json").exits(1);

    assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(run.json().at("/certificate/farkas/2").asDouble()).isPositive();
    assertThat(run.json().at("/rows/2").asText()).isEqualTo("SALT");
  }

  /** A line through two time stamps, which doubles cannot tell from parallel rows. */
  private static final String TIME_STAMPS =
      """
      {"objective": {"type": "linear", "q": [0, 1]}, "lower": ["-Infinity", "-Infinity"],
       "A": [[1, 1800000000000000], [1, 1800000000000003]], "rowLower": [5, 6], "rowUpper": [5, 6]}
      """;

  private static final String ROUNDED =
      """
      {"objective": {"type": "linear", "q": [1, 1]}, "B": [[1, 0], [0, 1], [1, 1]],
       "c": [0.7, 0.1, 0.7999999999999999]}
      """;

  private Invocation solve(String model, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.json"), model);
    List<String> arguments = new ArrayList<>(List.of("solve", file.toString()));
    arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Invocation.of(arguments.toArray(String[]::new));
  }

  @Test
  void theAnswerComesFromTheWitness() throws IOException {
    JsonNode result = solve(TIME_STAMPS, "--witness --json").exits(0).json();

    assertThat(result.get("proved").asBoolean()).isTrue();
    assertThat(result.get("objective").asDouble()).isEqualTo(1.0 / 3);
    assertThat(result.get("gap").asDouble()).isBetween(3e-17, 4e-17);
    assertThat(result.at("/witness/x"))
        .map(JsonNode::asText)
        .containsExactly("-599999999999995", "1/3");
    assertThat(result.at("/witness/multipliers"))
        .map(JsonNode::asText)
        .containsExactly("1/3", "-1/3");
    assertThat(result.at("/certificate/multipliers/0").asDouble()).isEqualTo(1.0 / 3);
    assertThat(solve(TIME_STAMPS, "--witness").out())
        .contains("yes, in exact arithmetic", " 1/3 -1/3");
  }

  @ParameterizedTest
  @CsvSource({
    "--gap 1e-6, true",
    "--no-prove, false",
    "--rule sharp, false",
    "--r0 1, false",
    "--delta 0.2, false",
    "--epsilon 0.3, false",
    "--rule sharp --prove, true"
  })
  void whoeverWatchesTheMethodGetsAProofOnlyByAsking(String options, boolean proved)
      throws IOException {
    String model = Files.readString(Path.of(LINEAR));
    JsonNode result = solve(model, options + " --json").exits(0).json();

    assertThat(result.get("proved").asBoolean()).isEqualTo(proved);
    assertThat(result.get("proofSeconds").asDouble() > 0).isEqualTo(proved);
    assertThat(solve(model, options).out()).containsPattern(proved ? "proved +yes" : "proved +no");
  }

  @Test
  void aLargeOptimumIsProvedByDefault() throws IOException {
    Invocation large = Invocation.of("solve", "examples/example1-n500.json", "--json").exits(0);
    assertThat(large.json().get("proved").asBoolean()).isTrue();
  }

  @Test
  void aModelThatFailsOnlyByRoundingStaysOptimalAndUnproved() throws IOException {
    JsonNode result = solve(ROUNDED, "--witness --json").exits(0).json();

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("proved").asBoolean()).isFalse();
    assertThat(result.has("witness")).isFalse();
    assertThat(result.get("repairs"))
        .hasToString("[{\"kind\":\"row\",\"name\":\"c[2]\",\"change\":1.0E-16}]");
    solve(ROUNDED, "--prove").exits(1);
    assertThat(solve(ROUNDED, "--digits 9").exits(1).out())
        .contains("stalled", "infeasible", "c[2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--json --no-prove", "--json --digits 5"})
  void anInfeasibleModelNamesItsConflict(String options) throws IOException {
    String model =
        """
        {"objective": {"type": "linear", "q": [1, 1]}, "A": [[1, 1]], "rowLower": [3],
         "upper": [1, 1.5], "rows": ["need"], "columns": ["a", "b"]}
        """;
    JsonNode result = solve(model, options).exits(1).json();

    assertThat(result.get("status").asText()).isEqualTo("infeasible");
    assertThat(result.get("conflict"))
        .map(member -> member.get("name").asText() + " " + member.get("side").asText())
        .containsExactly("need lower", "a upper", "b upper");
    assertThat(result.get("conflictIsMinimal")).isEqualTo(result.get("proved"));
    assertThat(solve(model, "").out())
        .contains("row need >= 3", "b <= 1.5", "none can be left out");
  }

  @Test
  void anUnboundedModelHasAPointAndARay() throws IOException {
    String model =
        "{\"objective\": {\"type\": \"linear\", \"q\": [0, -1]}, \"B\": [[7, -2]], \"c\": [1]}";
    JsonNode result = solve(model, "--witness --json").exits(1).json();

    assertThat(result.get("status").asText()).isEqualTo("unbounded");
    assertThat(result.at("/witness/x")).map(JsonNode::asText).containsExactly("1/7", "0");
    assertThat(result.at("/witness/ray")).map(JsonNode::asText).containsExactly("2/7", "1");
  }

  @Test
  void aProofCannotBeBothAskedAndForbidden() {
    assertThat(Invocation.of("solve", LINEAR, "--prove", "--no-prove").exits(2).err())
        .contains("--no-prove cannot go");
  }

  @Test
  void aTraceWithoutX0StartsFromAPointThatIsFound() throws IOException {
    String text = Files.readString(Path.of(LINEAR)).replace("[1, 1, 3, 10, 13]", "null");
    Path file = Files.writeString(folder.resolve("p.json"), text);
    Path trace = folder.resolve("run.jsonl");

    Invocation run =
        Invocation.of("solve", file.toString(), "--trace", trace.toString(), "--json").exits(0);

    List<String> lines = Files.readAllLines(trace);
    assertThat(lines).hasSize(run.json().get("newtonSteps").asInt() + 2);
    assertThat(Vectors.min(ProblemJson.read(Json.parse(lines.get(0)).get("problem")).x0()))
        .isGreaterThan(0.1);
  }

  @Test
  void theTimeLimitIsAFinding() throws IOException {
    Invocation run = Invocation.of("solve", LINEAR, "--time-limit", "0", "--json").exits(1);
    assertThat(run.json().get("status").asText()).isEqualTo("limit");
  }

  @Test
  void thePapersRuleNamesTheClaimThatFailsIt() throws IOException {
    Invocation run =
        Invocation.of("solve", LINEAR, "--rule", "paper", "--r0", "1,1,1,1,100", "--json").exits(1);
    assertThat(run.json().get("status").asText()).isEqualTo("stalled");
    assertThat(run.json().get("reason").asText()).contains("rho-positive");
  }

  @Test
  void theTraceChainsFromTheStartToTheAnswer() throws IOException {
    Path trace = folder.resolve("run.jsonl");

    Invocation run =
        Invocation.of("solve", LINEAR, "--r0", "1,2,3,4,5", "--trace", trace.toString(), "--json")
            .exits(0);

    List<String> lines = Files.readAllLines(trace);
    assertThat(lines).hasSize(run.json().get("newtonSteps").asInt() + 2);
    assertThat(Json.vector(Json.parse(lines.get(1)).get("r"), "r")).containsExactly(1, 2, 3, 4, 5);
    double[] x = ProblemJson.read(Json.parse(lines.get(0)).get("problem")).x0();
    for (String line : lines.subList(1, lines.size())) {
      JsonNode step = Json.parse(line);
      assertThat(Json.vector(step.get("x"), "x")).containsExactly(x);
      if (step.has("d")) {
        x = Vectors.along(x, step.get("t").asDouble(), Json.vector(step.get("d"), "d"));
      }
    }
    assertThat(Json.vector(run.json().get("x"), "x")).containsExactly(x);
  }

  @Test
  void aRefusedRunLeavesAnOldTraceAlone() throws IOException {
    Path trace = Files.writeString(folder.resolve("run.jsonl"), "old");

    Invocation.of("solve", LINEAR, "--r0", "1,2", "--trace", trace.toString()).exits(2);

    assertThat(trace).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("run.jsonl");
  }

  @Test
  void theTraceNeverOverwritesTheProblem() throws IOException {
    Path problem = Files.copy(Path.of(LINEAR), folder.resolve("p.json"));

    Invocation.of("solve", problem.toString(), "--trace", problem.toString()).exits(2);

    assertThat(problem).hasSameTextualContentAs(Path.of(LINEAR));
  }

  @ParameterizedTest
  @CsvSource({
    "--gap, -1, gap is -1.0",
    "--rule, newton, no rule is called 'newton'",
    "--delta, 1, delta[0] is 1.0",
    "--epsilon, 2, epsilon is 2.0",
    "--time-limit, NaN, --time-limit is NaN",
    "--trace, no/such/folder/t, its folder is missing"
  })
  void aBadOptionIsRefusedInOneLine(String option, String value, String message) {
    Invocation run = Invocation.of("solve", LINEAR, option, value).exits(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }
}

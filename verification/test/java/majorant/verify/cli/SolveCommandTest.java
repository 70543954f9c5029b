package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import majorant.internal.Vectors;
import majorant.io.internal.Json;
import majorant.io.internal.ProblemJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String LINEAR = "examples/linear.json";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(String... args) {
    out.getBuffer().setLength(0);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private JsonNode printed() throws IOException {
    return Json.parse(out.toString());
  }

  @Test
  void printsOneJsonDocument() throws IOException {
    assertThat(run("solve", LINEAR, "--gap", "1e-10", "--json")).isZero();

    assertThat(printed().fieldNames())
        .toIterable()
        .contains("status", "objective", "x", "gap", "residual", "newtonSteps", "seconds");
    assertThat(printed().get("status").asText()).isEqualTo("optimal");
    assertThat(printed().get("objective").asDouble()).isCloseTo(-36, within(1e-10));
    assertThat(Json.vector(printed().get("x"), "x"))
        .containsExactly(new double[] {2, 6, 2, 0, 0}, within(1e-9));
  }

  @Test
  void anInfeasibleModelIsAFindingWithItsFarkasVector() throws IOException {
    String diet = Files.readString(Path.of("examples/diet.mps")).replace("20.0", "5.0");
    Path file = Files.writeString(folder.resolve("p.mps"), diet);

    assertThat(run("solve", file.toString(), "--json")).isEqualTo(1);

    assertThat(printed().get("status").asText()).isEqualTo("infeasible");
    assertThat(printed().at("/certificate/farkas/2").asDouble()).isPositive();
    assertThat(printed().at("/rows/2").asText()).isEqualTo("SALT");
  }

  @Test
  void aTraceWithoutX0StartsFromAPointThatIsFound() throws IOException {
    String text = Files.readString(Path.of(LINEAR)).replace("[1, 1, 3, 10, 13]", "null");
    Path file = Files.writeString(folder.resolve("p.json"), text);
    Path trace = folder.resolve("run.jsonl");

    assertThat(run("solve", file.toString(), "--trace", trace.toString(), "--json")).isZero();

    List<String> lines = Files.readAllLines(trace);
    assertThat(lines).hasSize(printed().get("newtonSteps").asInt() + 2);
    assertThat(Vectors.min(ProblemJson.read(Json.parse(lines.get(0)).get("problem")).x0()))
        .isGreaterThan(0.1);
  }

  @Test
  void theTimeLimitIsAFinding() throws IOException {
    assertThat(run("solve", LINEAR, "--time-limit", "0", "--json")).isEqualTo(1);
    assertThat(printed().get("status").asText()).isEqualTo("limit");
  }

  @Test
  void thePapersRuleNamesTheClaimThatFailsIt() throws IOException {
    assertThat(run("solve", LINEAR, "--rule", "paper", "--r0", "1,1,1,1,100", "--json"))
        .isEqualTo(1);
    assertThat(printed().get("status").asText()).isEqualTo("stalled");
    assertThat(printed().get("reason").asText()).contains("rho-positive");
  }

  @Test
  void theTraceChainsFromTheStartToTheAnswer() throws IOException {
    Path trace = folder.resolve("run.jsonl");

    assertThat(run("solve", LINEAR, "--r0", "1,2,3,4,5", "--trace", trace.toString(), "--json"))
        .isZero();

    List<String> lines = Files.readAllLines(trace);
    assertThat(lines).hasSize(printed().get("newtonSteps").asInt() + 2);
    assertThat(Json.vector(Json.parse(lines.get(1)).get("r"), "r")).containsExactly(1, 2, 3, 4, 5);
    double[] x = ProblemJson.read(Json.parse(lines.get(0)).get("problem")).x0();
    for (String line : lines.subList(1, lines.size())) {
      JsonNode step = Json.parse(line);
      assertThat(Json.vector(step.get("x"), "x")).containsExactly(x);
      if (step.has("d")) {
        x = Vectors.along(x, step.get("t").asDouble(), Json.vector(step.get("d"), "d"));
      }
    }
    assertThat(Json.vector(printed().get("x"), "x")).containsExactly(x);
  }

  @Test
  void aRefusedRunLeavesAnOldTraceAlone() throws IOException {
    Path trace = Files.writeString(folder.resolve("run.jsonl"), "old");

    assertThat(run("solve", LINEAR, "--r0", "1,2", "--trace", trace.toString())).isEqualTo(2);

    assertThat(trace).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("run.jsonl");
  }

  @Test
  void theTraceNeverOverwritesTheProblem() throws IOException {
    Path problem = Files.copy(Path.of(LINEAR), folder.resolve("p.json"));

    assertThat(run("solve", problem.toString(), "--trace", problem.toString())).isEqualTo(2);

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
    assertThat(run("solve", LINEAR, option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(message).hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }
}

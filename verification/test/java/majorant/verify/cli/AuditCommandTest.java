package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.verify.method.term.Products;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditCommandTest {
  private static final String PROBLEM =
      "{\"problem\":{\"objective\":{\"type\":\"linear\",\"q\":[0,2]},\"B\":[[1,1]],\"c\":[2]}}\n";

  @TempDir Path folder;

  private Path recorded(String example) {
    Path trace = folder.resolve("run.jsonl");
    assertThat(
            Invocation.of(
                    "solve",
                    "examples/" + example + ".json",
                    "--r0",
                    "1",
                    "--trace",
                    trace.toString())
                .status())
        .isZero();
    return trace;
  }

  private JsonNode auditOfChanged(int iterate, Consumer<ObjectNode> change) throws IOException {
    Path trace = recorded("sum");
    List<String> lines = new ArrayList<>(Files.readAllLines(trace));
    ObjectNode entry = (ObjectNode) Json.parse(lines.get(iterate + 1));
    change.accept(entry);
    lines.set(iterate + 1, Json.write(entry));
    Invocation run = Invocation.of("audit", Files.write(trace, lines).toString(), "--json");
    assertThat(run.status()).isEqualTo(1);
    return run.json();
  }

  private Invocation audit(String text) throws IOException {
    return Invocation.of("audit", Files.writeString(folder.resolve("own.jsonl"), text).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "quadratic",
        "log-sum-exp",
        "sum",
        "example1-n4",
        "example2-table3-n500"
      })
  void solversOwnTracePasses(String example) {
    Invocation run = Invocation.of("audit", recorded(example).toString());
    assertThat(run.out()).startsWith("passed");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "x, -1, true, 3, positive",
    "x, 1.001, true, 3, feasible",
    "d, 1.001, true, 3, direction",
    "d, 1.01, false, 3, direction",
    "r, 1000, false, 3, weights",
    "r, 0, true, 3, weights",
    "t, 0.5, false, 4, step"
  })
  void firstBrokenIterateIsNamed(
      String field, double factor, boolean firstEntryOnly, int iterate, String invariant)
      throws IOException {
    JsonNode result =
        auditOfChanged(
            3,
            entry -> {
              double[] v = Json.vector(entry.get(field), field);
              entry.set(
                  field,
                  Json.array(
                      Vectors.of(v.length, i -> i == 0 || !firstEntryOnly ? v[i] * factor : v[i])));
            });
    assertThat(result.path("invariant").asText()).isEqualTo(invariant);
    assertThat(result.path("iterate").asInt()).isEqualTo(iterate);
    assertThat(result.path("line").asInt()).isEqualTo(iterate + 2);
  }

  /** The paper's step for r = (1, 2) goes uphill. */
  @Test
  void uphillStepIsFoundWithOrWithoutDAndT() throws IOException {
    assertThat(
            audit(PROBLEM + "{\"x\":[1,1],\"r\":[1,2]}\n{\"x\":[1.618034,0.381966],\"r\":[1,2]}")
                .out())
        .contains("iterate 1", "descends", "0.20756");
    assertThat(
            audit(
                    PROBLEM
                        + "{\"x\":[1,1],\"r\":[1,2],\"d\":[0.3333333333,-0.3333333333],\"t\":1.854102}")
                .out())
        .contains("iterate 0", "descends");
  }

  @Test
  void scalarRMayBelongToTheStepThatLedToItsLine() throws IOException {
    assertThat(audit(PROBLEM + "{\"x\":[1.4,0.6],\"r\":1}\n{\"x\":[1.9,0.1],\"r\":0.1}").status())
        .isZero();
  }

  /** At x = (1, 1) with r = 1, the Newton direction is (1, -1). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Newton\"",
        "\" NEWTON \"",
        "\"newton_step\"",
        "\"damped Newton\"",
        "\"\"",
        "null"
      })
  void anyNameOfTheNewtonDirectionIsHeldToIt(String name) throws IOException {
    String line = "{\"x\":[1,1],\"r\":1,\"d\":[%s,-%1$s],\"t\":0.25,\"direction\":" + name + "}";

    assertThat(audit(PROBLEM + line.formatted("0.5")).exits(1).out()).contains("'direction'");
    assertThat(audit(PROBLEM + line.formatted("1")).exits(0).out()).doesNotContain("skipped");
  }

  /** The rows all say that x₀ + x₁ is fixed; the last two sets say so of x₂ as well. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1,1,0],[1,1,0]]|[2,2]",
        "[[0,0,0],[3,3,0],[1e-9,1e-9,0]]|[0,6,2e-9]",
        "[[0.1,0.1,0.7],[0.2,0.2,0.1],[0.3,0.3,0.8]]|[0.9,0.5,1.4]",
        "[[1,1,0],[0,0,1],[1,1,1],[2,2,-5]]|[2,1,3,-1]"
      })
  void dependentRowsDoNotHideAWrongDirection(String b, String c) throws IOException {
    String trace =
        "{\"problem\":{\"objective\":{\"type\":\"linear\",\"q\":[0,2,1]},\"B\":"
            + b
            + ",\"c\":"
            + c
            + "}}\n{\"x\":[1,1,1],\"r\":1,\"d\":[%s,-%1$s,0],\"t\":0.25}";

    assertThat(audit(trace.formatted("0.5")).exits(1).out()).contains("'direction'", "has 1.0");
    assertThat(audit(trace.formatted("1")).exits(0).out()).doesNotContain("skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'x':[1,1],'r':1}                                           |                       | descends  | one iterate
          {'x':[1,1],'r':1}                                           | {'x':[1.1,0.9],'r':1} | direction | has no d
          {'x':[1,1],'r':1,'d':[1,-1]}                                | {'x':[1.1,0.9],'r':1} | step      | both d and t
          {'x':[1,1],'r':1,'d':[1,-1],'t':0.1}                        | {'x':[1,1],'r':0.5}   | step      | not taken
          {'x':[1,1],'r':1,'d':[2,-2],'t':0.1,'direction':'quasi-Newton'} |                   | direction | quasi-Newton
          {'x':[1,1],'r':1,'direction':'affine'}                      | {'x':[1,1],'r':2}     | weights   | max r grows
          """)
  void eachSkippedComparisonIsReportedWithItsReason(
      String first, String second, String invariant, String reason) throws IOException {
    String lines = first + "\n" + (second == null ? "" : second);

    assertThat(audit(PROBLEM + lines.replace('\'', '"')).exits(0).out())
        .containsPattern("skipped '" + invariant + "' at iterate \\d: .*" + reason);
    assertThat(
            Invocation.of("audit", folder.resolve("own.jsonl").toString(), "--json")
                .json()
                .get("skipped"))
        .anyMatch(
            skip ->
                skip.get("invariant").asText().equals(invariant)
                    && skip.get("reason").asText().contains(reason));
  }

  @Test
  void aComparisonThatCouldNotFailCountsAsSkipped() throws IOException {
    String flat = PROBLEM.replace("[0,2]", "[2,2]");

    assertThat(audit(flat + "{\"x\":[1,1],\"r\":1e-12,\"d\":[0.5,-0.5]}").exits(0).out())
        .contains("compared with Newton's: 0", "ill-conditioned");
  }

  @Test
  void aStepThatCouldNotBeJudgedIsNotCountedAsTested() throws IOException {
    String trace = PROBLEM + "{\"x\":[1,1],\"r\":1e308}\n{\"x\":[1.5,0.5],\"r\":1e308}";

    assertThat(audit(trace).exits(0).out()).contains("tested for descent: 0", "overflow");
  }

  @Test
  void aLargeProblemSaysThatItsDirectionsAreNotCompared() throws IOException {
    JsonNode result =
        Invocation.of("audit", recorded("example2-table3-n500").toString(), "--json").json();

    assertThat(result.get("directions").asInt()).isZero();
    assertThat(result.get("note").asText()).endsWith("n + m is above 200");
    assertThat(result.at("/skipped/0/iterates")).hasSize(result.get("iterates").asInt() - 1);
  }

  @Test
  void aProblemWithOtherBoundsIsRefused() throws IOException {
    String general = PROBLEM.replace("\"B\"", "\"A\"").replace("\"c\"", "\"rowUpper\"");

    assertThat(audit(general + "{\"x\":[1,1],\"r\":1}").exits(2).err()).contains("line 1");
  }

  @Test
  void anEntropyOfSomeVariablesIsAudited() throws IOException {
    String partial =
        PROBLEM.replace("\"linear\",\"q\":[0,2]", "\"entropy\",\"a\":[1],\"variables\":[0]");
    // At x = r = e, the gradient is (1, 0) and the curvature (2, 1), so d = (−1/3, 1/3).
    String iterate = "{\"x\":[1,1],\"r\":1,\"t\":1,\"d\":[-%s,%<s]}";

    audit(partial + iterate.formatted(1 / 3.0)).exits(0);
    assertThat(audit(partial + iterate.formatted(0.25)).exits(1).out()).contains("direction");
  }

  @Test
  void traceSavedOnWindowsGivesTheSameVerdict() throws IOException {
    Path trace = recorded("linear");
    String clean = Invocation.of("audit", trace.toString()).out();
    Files.writeString(
        trace, Files.readString(trace).replace("\n", "\r\n\r\n"), StandardCharsets.UTF_16);
    assertThat(Invocation.of("audit", trace.toString()).out()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"x\":[1,1],\"r\":[1|line 2: not one whole JSON",
        "{\"x\":[1,1,1],\"r\":1}|line 2: x has 3 entries",
        "{\"x\":[1,1]}|line 2: r is missing",
        "[1]|line 2: a JSON object",
        "# none|at least one iterate"
      })
  void unreadableTraceIsRefusedWithItsLine(String line, String cause) throws IOException {
    Invocation run = audit(PROBLEM + line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("own.jsonl", cause);
  }

  private static String withFormula(String formula) {
    return "{\"problem\":{\"objective\":{\"type\":\"formula\",\"formula\":\""
        + formula
        + "\"},\"B\":[[1,1,1]],\"c\":[6]}}\n";
  }

  private static String at(String... points) {
    return Stream.of(points)
        .map(x -> "{\"x\":[" + x + "],\"r\":1}\n")
        .collect(Collectors.joining());
  }

  private List<String> runOn(String formula) throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("formula.json"),
            Json.parse(withFormula(formula)).path("problem").toString());
    Path trace = folder.resolve("run.jsonl");
    assertThat(
            Invocation.of("solve", problem.toString(), "--r0", "1", "--trace", trace.toString())
                .status())
        .isZero();
    return new ArrayList<>(Files.readAllLines(trace));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-log(x[0] - 5) - log(x[1]) - log(x[2])",
        "sum(x*log(x/sum(x))) + x[0]^1.5",
        "log(exp(900*x[0]) + exp(1000*x[1])) + 1/x[1]",
        "x[0]^2 - 2*x[0]*x[1] + x[1]^2 + sqrt(1 + (x[2] - 3)^2)"
      })
  void aRunOnAFormulaPassesUntilADirectionIsOff(String formula) throws IOException {
    List<String> lines = runOn(formula);
    assertThat(audit(String.join("\n", lines)).out())
        .startsWith("passed")
        .doesNotContain("Newton's: 0");

    ObjectNode entry = (ObjectNode) Json.parse(lines.get(1));
    entry.set("d", Json.array(Products.scaled(Json.vector(entry.get("d"), "d"), 1.1)));
    lines.set(1, Json.write(entry));
    assertThat(audit(String.join("\n", lines)).out()).contains("iterate 0", "'direction'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-log(x[0] - 5) | 5.2,0.4,0.4 | 4,1,1 | 1 | 'domain': x is outside g's domain: 'log(x[0] - 5)' has no value, since its argument is -1.0",
        "-log(x[0] - 5) | 5.2,0.4,0.4 | 5,0.5,0.5 | 1 | has no finite value",
        "-log(x[0] - 5) | 5.2,0.4,0.4 | 5.01,0.495,0.495 | 1 | 'descends'",
        "-sqrt(2.1 - x[0]) | 1,2,3 | 2.1,1.95,1.95 | 0 | within rounding of the edge",
        "exp(-1e10*x[0]) | 1,2,3 | 2,2,2 | 0 | beyond the oracle's range"
      },
      quoteCharacter = '"')
  void aFormulasDomainIsJudged(String formula, String from, String to, int status, String words)
      throws IOException {
    Invocation run = audit(withFormula(formula) + at(from, to));
    assertThat(run.out()).contains(words);
    assertThat(run.status()).isEqualTo(status);
  }
}

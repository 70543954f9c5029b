package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import majorant.barrier.Settings;
import majorant.io.ModelFile;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solver;
import majorant.step.Rule;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.vectors.VectorFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with an earlier release still opens. These files are never edited. */
class StoredFilesTest {
  private static final Path STORED = Path.of("verification/test/resources/stored/1.0");

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static String file(String name) {
    return STORED.resolve(name).toString();
  }

  @Test
  void aProblemKeepsItsMeaning() throws IOException {
    JsonNode result = Invocation.of("solve", file("problem.json"), "--json").exits(0).json();

    // By symmetry the optimum is x = (1, 1).
    assertThat(result.get("objective").asDouble()).isCloseTo(16 - Math.log(2), within(2e-7));
  }

  /** The files hold a range, a free row, a constant, and a bound that is finite but above 1e30. */
  @ParameterizedTest
  @ValueSource(strings = {"model.json", "model.lp", "model.qps"})
  void aConvertedModelKeepsItsMeaning(String name) throws IOException {
    Model model = ModelFile.read(STORED.resolveSibling("1.1").resolve(name));

    assertThat(model.maximises()).isTrue();
    assertThat(model.objective().value(new double[] {4, -10})).isEqualTo(-(-16 + 40 - 1 + 4));
    assertThat(model.matrix().times(new double[] {10, 1})).containsExactly(11, 9);
    assertThat(model.rows())
        .containsExactly(new Range("band", 1, 3), new Range("watched", -INFINITY, INFINITY));
    assertThat(model.columns())
        .containsExactly(new Range("u", 0, INFINITY), new Range("v", -1, 1e35));
  }

  @Test
  void anEntropyOverSomeVariablesKeepsItsMeaning() throws IOException {
    Model model = ModelFile.read(STORED.resolveSibling("1.1").resolve("entropy.json"));

    // The variable outside the entropy is -3 at best, so the other two are 2.
    assertThat(Solver.solve(model, Settings.defaults()).objective())
        .isCloseTo(4 * Math.log(2), within(1e-7));
  }

  @Test
  void aModelWrittenAsMpsKeepsItsOptimum() throws IOException {
    assertThat(objective(file("../1.1/workshop.mps"))).isEqualTo(objective("examples/workshop.lp"));
  }

  private static double objective(String file) throws IOException {
    return Invocation.of("solve", file, "--json").exits(0).json().get("objective").doubleValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace.jsonl", "../1.1/trace.jsonl", "../1.2/trace.jsonl"})
  void aTraceIsAuditedWhole(String name) throws IOException {
    JsonNode result = Invocation.of("audit", file(name), "--json").exits(0).json();

    assertThat(result.get("iterates").asInt())
        .isEqualTo(Files.readAllLines(STORED.resolve(name)).size() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "examples/diet.mps, answer.json",
    "verification/test/resources/stored/1.0/infeasible.mps, farkas.json",
    "verification/test/resources/stored/1.0/unbounded.mps, ray.json",
    "verification/test/resources/stored/1.2/formula.json, ../1.2/answer.json"
  })
  void anAnswerIsStillAccepted(String model, String answer) {
    Invocation.of("certify", model, file("../1.1/" + answer)).exits(0);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCounterexampleOnAModelStillReplays() {
    String saved = file("../1.1/model-counterexample.json");

    Invocation.of("check", "--impl", file("../1.1/always-infeasible.sh"), "--replay", saved)
        .exits(1);
    Invocation.of("check", "--replay", saved).exits(0);
  }

  @Test
  void aFormulaKeepsItsMeaning() throws IOException {
    // On u + v = 4, ln(2u) + 3 ln v is greatest at (1, 3).
    assertThat(objective(file("../1.2/formula.json"))).isCloseTo(Math.log(54) - 4, within(1e-12));
  }

  @Test
  void aSheetKeepsItsVerdicts() throws IOException {
    JsonNode result =
        Invocation.of("review", file("../1.2/rule.sheet"), "--tries", "50", "--json")
            .exits(1)
            .json();

    assertThat(result.findValuesAsText("verdict"))
        .containsExactly("holds", "holds", "refuted", "fragile");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCounterexampleOnAFormulaStillReplaysAndItsSeverityIsStillExcused() {
    String saved = file("../1.2/formula-counterexample.json");
    String solver = file("../1.2/stays.sh");

    Invocation.of("check", "--impl", solver, "--replay", saved).exits(1);
    Invocation.of(
            "check",
            "--impl",
            solver,
            "--replay",
            saved,
            "--known-failures",
            file("../1.2/known-failures.txt"))
        .exits(0);
    Invocation.of("check", "--replay", saved).exits(0);
  }

  /** The list has every check of that release, and one that is gone would be refused. */
  @ParameterizedTest
  @ValueSource(strings = {"known-failures.txt", "../1.1/known-failures.txt"})
  void noCheckOfAKnownFailureListIsRenamed(String name) throws IOException {
    JsonNode result =
        Invocation.of(
                "check",
                "--builtin",
                "printed",
                "--only",
                "root.value",
                "--known-failures",
                file(name),
                "--json")
            .exits(0)
            .json();

    assertThat(result.at("/checks/0/verdict").asText()).isEqualTo("known");
  }

  @ParameterizedTest
  @CsvSource({"direction.json, d", "../1.1/optimize.json, objective"})
  void aVectorFitsTheSchemaAndTheProtocol(String name, String field) throws IOException {
    JsonNode stored = Json.parse(Files.readString(STORED.resolve(name)));
    try (InputStream schema = VectorFiles.class.getResourceAsStream("schema.json")) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                  .getSchema(schema)
                  .validate(stored))
          .isEmpty();
    }
    Request request = Request.of(stored.at("/vectors/0/request"));

    assertThat(Responder.of(new Reference(Rule.SHARP)).ask(request).vector(field))
        .containsExactly(
            Json.numbers(stored.at("/vectors/0/expected/" + field)).toArray(), within(1e-13));
  }
}

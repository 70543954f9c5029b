package majorant.verify.method.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.report.Folder;
import majorant.verify.engine.run.Plan;
import majorant.verify.fault.Fault;
import majorant.verify.method.builtin.Reference;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The vectors, used by the rule that their schema states and nothing else. */
@Tag("slow")
class VectorFilesTest {
  @TempDir static Path folder;
  private static final Map<Operation, JsonNode> FILES = new EnumMap<>(Operation.class);

  @BeforeAll
  static void write() throws IOException {
    VectorFiles.write(folder, Plan.DEFAULT_SEED, Checks.ALL::source);
    for (Operation operation : Operation.values()) {
      FILES.put(operation, Json.parse(Files.readString(folder.resolve(operation + ".json"))));
    }
  }

  @Test
  void nothingIsWrittenBesideAnotherAuthorsFileOfTheSameName(@TempDir Path other)
      throws IOException {
    Path mine = Files.writeString(other.resolve("step.json"), "{\"step\": 3}");

    assertThatThrownBy(() -> VectorFiles.write(other, 1, Checks.ALL::source))
        .hasMessageStartingWith("will not replace " + mine);
    assertThat(other.toFile().list()).containsExactly("step.json");
    assertThat(mine).hasContent("{\"step\": 3}");
  }

  @Test
  void eachFileIsKnownAsOurOwn() {
    assertThatCode(() -> Folder.create(folder, List.of(folder.toFile().list())))
        .doesNotThrowAnyException();
  }

  private static List<JsonNode> vectors(Operation operation) {
    return FILES.get(operation).path("vectors").valueStream().toList();
  }

  private static boolean passes(JsonNode vector, Reply reply) {
    Request request = Request.of(vector.path("request"));
    ObjectNode values = reply.json().deepCopy();
    if (request.operation() == Operation.SOLVE && reply.has("x")) {
      Problem problem = request.problem();
      values.put("objective", problem.objective().value(reply.vector("x")));
      values.set(
          "residual",
          Json.array(Vectors.along(problem.b().times(reply.vector("x")), -1, problem.c())));
    }
    if (request.operation() == Operation.OPTIMIZE) {
      if (vector.path("statuses").valueStream().noneMatch(values.path("status")::equals)) {
        return false;
      }
      if (reply.has("x")) {
        Model model = request.model();
        values.put(
            "objective", (model.maximises() ? -1 : 1) * model.objective().value(reply.vector("x")));
        values.set("activity", Json.array(model.matrix().times(reply.vector("x"))));
      }
    }
    return vector
        .path("tolerance")
        .propertyStream()
        .allMatch(
            field ->
                values.has(field.getKey()) && within(values.get(field.getKey()), field.getValue()));
  }

  private static boolean within(JsonNode value, JsonNode range) {
    double[] got = Json.vector(value, "value");
    double[] low = Json.vector(range.get("low"), "low");
    double[] high = Json.vector(range.get("high"), "high");
    return got.length == low.length
        && IntStream.range(0, got.length).allMatch(i -> low[i] <= got[i] && got[i] <= high[i]);
  }

  @ParameterizedTest
  @EnumSource
  void fileFollowsTheSchema(Operation operation) throws IOException {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(Files.readString(folder.resolve("schema.json")));
    assertThat(schema.validate(FILES.get(operation))).isEmpty();
    ObjectNode damaged = FILES.get(operation).deepCopy();
    ((ObjectNode) damaged.at("/vectors/0")).remove("tolerance");
    assertThat(schema.validate(damaged)).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void expectedReplyAndTheReferencePass(Operation operation) {
    Responder reference = Responder.of(new Reference(Rule.SHARP));
    assertThat(
            vectors(operation).stream()
                .filter(
                    v ->
                        !passes(v, new Reply((ObjectNode) v.path("expected")))
                            || !passes(v, reference.ask(Request.of(v.path("request")))))
                .map(v -> v.path("id").asText()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "moments/one-pass-nan, one-pass",
    "bounds/wrong-only-at-n-2, n = 2",
    "logBounds/nan-where-a1-is-undefined, A1 does not exist",
    "coefficients/negative-limit, T is infinite",
    "root/case-1-sign, an argument is 0",
    "root2/squares-overflow, overflow",
    "theta/r-as-a-scalar, r treated as a scalar",
    "direction/softmax-outer-product-dropped, logSumExp",
    "step/full-step-if-feasible, overshoots",
    "step/end-of-the-secant-for-its-root, overshoots",
    "step/ten-halvings, a cap",
    "solve/200-steps, a cap",
    "direction/buffer-of-64, a buffer",
    "direction/unshifted-log-sum-exp, other units",
    "center/stops-early, early stopping",
    "solve/drifts, drift",
    "optimize/range-loses-its-upper-side, a range",
    "optimize/empty-row-dropped-unchecked, an empty row",
    "optimize/sense-ignored, a maximum"
  })
  void faultFailsAVectorThatNamesItsKind(String name, String kind) {
    Fault fault = Fault.named(name);
    Responder faulty = Responder.of(fault.implementation());
    assertThat(
            vectors(fault.operation()).stream()
                .anyMatch(
                    v ->
                        v.path("bug").asText().contains(kind)
                            && !passes(v, faulty.ask(Request.of(v.path("request"))))))
        .isTrue();
  }

  @Test
  void fileInTheFoldersPlaceIsRefused() {
    assertThatThrownBy(() -> VectorFiles.write(folder.resolve("root.json"), 1, Checks.ALL::source))
        .hasMessageContaining("root.json: it is not a folder");
  }
}

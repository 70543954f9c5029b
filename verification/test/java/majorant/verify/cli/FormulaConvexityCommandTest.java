package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import majorant.model.PublicFile;
import majorant.verify.prove.ExactSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code solve}, {@code certify} and {@code ExactSolver} make of a formula's convexity. */
class FormulaConvexityCommandTest {
  /** Convex on [0, 1]⁷, but by no rule. */
  private static final String BEYOND_THE_RULES =
      "sum(x^2) + (1 + x[0] + x[0]^2)*mean(1 + x + x^2)^2";

  @TempDir Path folder;

  private String onTheCube(String formula, String sense) throws IOException {
    String text =
        """
        {"objective": {"type": "formula", "formula": "%s"}, "sense": "%s",
         "lower": [0, 0, 0, 0, 0, 0, 0], "upper": [1, 1, 1, 1, 1, 1, 1]}""";
    return Files.writeString(folder.resolve("model.json"), text.formatted(formula, sense))
        .toString();
  }

  private String origin() throws IOException {
    return Files.writeString(folder.resolve("x.json"), "{\"x\": [0, 0, 0, 0, 0, 0, 0]}").toString();
  }

  @ParameterizedTest
  @CsvSource({"sum(x^3), min", "sum(sqrt(x)), max"})
  void aConvexProblemSaysSo(String formula, String sense) throws IOException {
    Invocation run = Invocation.of("solve", onTheCube(formula, sense), "--no-prove", "--json");
    assertThat(run.exits(0).json().get("convexity").asText()).isEqualTo("proved");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sum(sqrt(x)), min, is not convex: it curves down",
    "sum(x^3), max, maximising is not a convex problem: it curves up"
  })
  void oneThatIsNotIsRefusedEverywhere(String formula, String sense, String cause)
      throws IOException {
    String model = onTheCube(formula, sense);
    for (Invocation run :
        new Invocation[] {
          Invocation.of("solve", model, "--json"),
          Invocation.of("solve", model, "--no-prove"),
          Invocation.of("certify", model, origin())
        }) {
      assertThat(run.exits(2).err()).contains(model, cause, "x = [", "d = [");
      assertThat(run.out()).isEmpty();
    }
    assertThatThrownBy(() -> ExactSolver.solve(Path.of(model)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nothingIsProvedOfOneThatIsAssumed() throws IOException {
    String model = onTheCube(BEYOND_THE_RULES, "min");
    Invocation run = Invocation.of("solve", model, "--json").exits(0);
    assertThat(run.err())
        .contains("warning", "assumed", "'(1 + x[0] + x[0]^2)*mean(1 + x + x^2)^2'");
    assertThat(run.json().get("convexity").asText()).isEqualTo("assumed");
    assertThat(run.json().get("proved").asBoolean()).isFalse();
    JsonNode judged = Invocation.of("certify", model, origin(), "--json").exits(0).json();
    assertThat(judged.get("reason").asText()).contains("rests on doubles", "assumed");
    assertThat(ExactSolver.solve(Path.of(model)).toString()).startsWith("optimal, not proved");
  }

  static Stream<PublicFile> nonlinear() throws IOException {
    return PublicFile.listed(Path.of(System.getProperty("data"), "nonlinear")).stream();
  }

  @ParameterizedTest
  @MethodSource("nonlinear")
  @EnabledIfSystemProperty(named = "data", matches = ".+")
  void thePublicModelsAreProvedConvexOrRefused(PublicFile file) throws IOException {
    Invocation run = Invocation.of("solve", file.path().toString(), "--no-prove", "--json");
    if (file.optimum().equals("nonconvex")) {
      assertThat(run.exits(2).err()).contains("is not convex");
    } else {
      assertThat(run.json().get("convexity").asText())
          .isEqualTo(file.toString().equals("hs119.json") ? "assumed" : "proved");
    }
  }
}

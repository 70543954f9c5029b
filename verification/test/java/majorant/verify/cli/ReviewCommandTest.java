package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewCommandTest {
  private static final String INPUTS = "given y[n], r[n] > 0, D > 0\n";
  private static final String EXAMPLE = "examples/example1-n50.json";

  @TempDir Path folder;

  private String sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("my.sheet"), text).toString();
  }

  @Test
  void aCounterexampleIsShortAndHasEveryInput() throws IOException {
    String file =
        sheet("given z[n] > 0, 3 < t < 9\nclaim cor: sum(ln(z)) <= ln(max(z))\nclaim true: t > 1");
    Invocation run = Invocation.of("review", file, "--json", "--tries", "200").exits(1);
    JsonNode claims = run.json().get("claims");

    assertThat(claims.get(0).get("counterexample")).hasToString("{\"n\":2,\"z\":[2,2],\"t\":4}");
    assertThat(claims.get(0).get("left").asText()).isEqualTo("1.38629");
    assertThat(claims.get(1).get("verdict").asText()).isEqualTo("holds");
    assertThat(claims.get(1).has("counterexample")).isFalse();
    assertThat(run.json().has("race")).isFalse();
    assertThat(Invocation.of("review", file, "--json", "--tries", "200").out())
        .isEqualTo(run.out());
    assertThat(Invocation.of("review", file, "--tries", "200").out())
        .contains("n = 2, z = [2, 2], t = 4", "1.38629 and 0.693147", "evidence, not by proof");
  }

  @Test
  void aCounterexampleKeepsDigitsThatNoDoubleHas() throws IOException {
    String file = sheet("given x\nclaim a: x != 1 + 1e-30");

    assertThat(Invocation.of("review", file, "--json").exits(1).out())
        .contains("{\"x\":1.000000000000000000000000000001}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D / sum(r*y^2)                                  | refuted   | 1 + t*min(y) > 0
          if(min(y) < 0, -1/min(y), 1e-9*D/sum(r*y^2))    | refuted   | 1 + t*min(y) > 0
          if(min(y) >= 0, inf, D/(sum(r*y^2) - D*min(y))) | refuted   | -D*t + sum(r*h(t*y)) < 0
          inf                                             | refuted   |
          0                                               | refuted   | t > 0
          D/(sum(r*y^2) + D*norm(y)) * y[0]/y[0]          | undefined |
          """)
  void aStepMustStayInsideAndDescend(String step, String verdict, String condition)
      throws IOException {
    JsonNode result =
        Invocation.of("review", sheet(INPUTS + "step " + step), "--json", "--tries", "500")
            .exits(1)
            .json();
    JsonNode claim = result.get("claims").get(0);

    assertThat(claim.get("id").asText()).isEqualTo("step");
    assertThat(claim.get("verdict").asText()).isEqualTo(verdict);
    assertThat(claim.path("condition").asText()).contains(condition == null ? "" : condition);
    assertThat(result.has("race")).isFalse();
  }

  @Test
  void aSlipOrAnEmptySheetCannotRun() throws IOException {
    assertThat(Invocation.of("review", sheet("given x\nclaim a: 2x > 0")).exits(2).err())
        .contains("my.sheet: line 2, column 11");
    assertThat(Invocation.of("review", sheet("given x # and no more")).exits(2).err())
        .contains("nothing to review");
  }

  @Test
  void solveRunsASheetsStep() throws IOException {
    JsonNode own =
        Invocation.of("solve", EXAMPLE, "--rule", "examples/sharp.sheet", "--json").exits(0).json();
    JsonNode sharp = Invocation.of("solve", EXAMPLE, "--rule", "sharp", "--json").json();
    assertThat(own.get("newtonSteps")).isNotNull().isEqualTo(sharp.get("newtonSteps"));

    String equal = sheet("given y[n], r > 0, D > 0\nstep D / (r*norm(y)^2 + D*norm(y))");
    assertThat(
            Invocation.of("solve", EXAMPLE, "--rule", equal, "--json")
                .exits(0)
                .json()
                .get("newtonSteps"))
        .isEqualTo(
            Invocation.of("solve", EXAMPLE, "--rule", "one-log", "--json")
                .json()
                .get("newtonSteps"));
    Invocation.of("solve", "examples/diet.mps", "--rule", equal).exits(0);
  }

  @Test
  void solveSaysWhyASheetHasNoStep() throws IOException {
    assertThat(Invocation.of("solve", EXAMPLE, "--rule", sheet(INPUTS + "step -D")).exits(1).out())
        .contains("the sheet's step is -");
    assertThat(
            Invocation.of("solve", EXAMPLE, "--rule", sheet(INPUTS + "claim a: D > 0"))
                .exits(2)
                .err())
        .contains("no line starts with step");
    assertThat(Invocation.of("solve", EXAMPLE, "--rule", "sharpp").exits(2).err())
        .contains("the rules are", "no such file");
  }

  @Test
  @Tag("slow")
  void thePrintedFormulasShowTheErrata() throws IOException {
    JsonNode result = Invocation.of("review", "examples/printed.sheet", "--json").exits(1).json();

    assertThat(verdicts(result.get("claims")))
        .isEqualTo(
            Map.of(
                "prop-2.1", "holds",
                "cor-2.1", "refuted",
                "thm-2.1", "undefined",
                "rho-positive", "refuted",
                "theta-le-theta1", "refuted",
                "theta1-le-theta2", "holds",
                "root-minimises", "holds"));
    assertThat(verdicts(result.get("accuracy")))
        .isEqualTo(Map.of("variance", "fragile", "root", "fragile"));
    assertThat(result.get("accuracy").get(1).get("culprit").asText()).endsWith("- sqrt(Delta)");
  }

  private static Map<String, String> verdicts(JsonNode lines) {
    return lines
        .valueStream()
        .collect(
            Collectors.toMap(
                line -> line.get("id").asText(), line -> line.get("verdict").asText()));
  }

  @Test
  @Tag("slow")
  void aStepThatHoldsIsRacedAndTheReportKeepsTextAsText() throws IOException {
    String file =
        sheet(
            INPUTS
                + "# </pre><script>\nstep D / (sum(r*y^2) + D*norm(y))\n"
                + "claim <b>=1&\\x: D <= 1e-12 + D*(1 - 1e-9)\nlet v = log(1 + D)\naccurate v");
    Path report = folder.resolve("report");
    String[] command = {"review", file, "--json", "--tries", "300", "--report", report.toString()};
    JsonNode race = Invocation.of(command).exits(1).json().get("race");

    assertThat(race.findValuesAsText("rule"))
        .containsExactly("sheet", "sharp", "paper", "armijo", "exact");
    assertThat(race.findValuesAsText("solved")).containsOnly("22");
    assertThat(race.get(0).get("newtonSteps").asInt())
        .isGreaterThan(2 * race.get(1).get("newtonSteps").asInt());
    String steps = race.get(0).get("newtonSteps").asText();
    assertThat(report.resolve("race.csv")).content().contains("," + steps + ",").hasLineCount(6);
    assertThat(report.resolve("race.tex")).content().contains("& " + steps + " &");
    assertThat(report.resolve("index.html"))
        .content()
        .contains(
            "&lt;b&gt;=1&amp;\\x", "Both sides of", "left side less the right", "Bits lost in v")
        .doesNotContain("<script", "<b>");

    // A later run replaces its own files, and leaves no table of a race that it did not run.
    sheet(INPUTS + "step 0");
    Invocation.of(command).exits(1);
    assertThat(report.toFile().list()).containsExactly("index.html");
  }
}

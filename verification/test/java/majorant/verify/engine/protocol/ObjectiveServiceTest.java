package majorant.verify.engine.protocol;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import majorant.io.internal.json.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ObjectiveServiceTest {
  private static final String HELLO =
      "read q; echo '{\"name\":\"mock\",\"ops\":[\"optimize\"],\"objectives\":[\"%s\"]}'; read q; ";
  private static final String MAXIMUM =
      """
      {"op": "optimize", "gap": 1e-6, "start": [1, 1], "model": {"sense": "max", "lower": [0, 0],
       "objective": {"type": "formula", "formula": "log(x[0]) - x[1]^2", "dimension": 2}}}""";

  private static Reply ask(String objective, String script, String request, int seconds)
      throws IOException {
    try (OutsideProcess outside =
        OutsideProcess.start(HELLO.formatted(objective) + script, Duration.ofSeconds(seconds))) {
      return outside.ask(Request.of(Json.parse(request)));
    }
  }

  /** The process replies with what it was told. */
  private static Reply told(String question, String request) throws IOException {
    return ask(
        "formula",
        "echo '{\"evaluate\": [9, 9]}'; read a; echo '" + question + "'; read a; echo \"$a\"",
        request,
        60);
  }

  @Test
  void aMaximumIsEvaluatedAsItIsStated() throws IOException {
    assertThat(told("{\"evaluate\": [1, 3], \"hessian\": true}", MAXIMUM))
        .hasToString(
            "{\"value\":-9.0,\"gradient\":[1.0,-6.0],\"hessian\":[[-1.0,0.0],[0.0,-2.0]]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0", "NaN"})
  void outsideTheDomainTheValueIsNaN(String x) throws IOException {
    assertThat(told("{\"evaluate\": [" + x + ", 3]}", MAXIMUM))
        .hasToString("{\"value\":\"NaN\",\"gradient\":[\"NaN\",\"NaN\"]}");
  }

  @Test
  void anOverflowIsInsideTheDomain() throws IOException {
    assertThat(told("{\"evaluate\": [1, 1e200]}", MAXIMUM).number("value"))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aProblemOfAnyTypeIsEvaluated() throws IOException {
    String solve =
        """
        {"op": "solve", "gap": 1e-6, "problem": {"objective": {"type": "entropy", "a": [1, 1]},
         "B": [[1, 1]], "c": [2], "x0": [1, 1]}}""";

    assertThat(told("{\"evaluate\": [1, 1]}", solve))
        .hasToString("{\"value\":0.0,\"gradient\":[1.0,1.0]}");
    assertThat(told("{\"evaluate\": [-1, 1]}", solve).number("value")).isNaN();
  }

  @Test
  void aMalformedQuestionIsNamed() throws IOException {
    assertThat(told("{\"evaluate\": [1]}", MAXIMUM).words())
        .isEqualTo("evaluate has 1 entries, not 2");
  }

  @Test
  void askingForEverIsAHang() throws IOException {
    assertThat(
            ask("formula", "while echo '{\"evaluate\": [1, 1]}'; do read a; done", MAXIMUM, 1)
                .timedOut())
        .isTrue();
  }

  /** The shell asks for six seconds, nearly all of which go to working out the long sum. */
  @Tag("slow")
  @Test
  void theTimeOfAnEvaluationIsNotTheImplementations() throws IOException {
    String weights = IntStream.range(0, 200_000).mapToObj(k -> "0." + k).collect(joining(","));
    String request =
        """
      {"op": "optimize", "gap": 1e-6, "start": [1], "model": {"lower": [0], "objective": {"type": "formula",
       "formula": "sum(exp(w*x[0]^2))", "dimension": 1, "data": {"w": [%s]}}}}"""
            .formatted(weights);
    String script =
        "end=$(($(date +%s) + 7)); k=0; while [ $(date +%s) -lt $end ]; do k=$((k + 1));"
            + " echo '{\"evaluate\": [0.'$k'], \"hessian\": true}'; read a; done; echo '{\"status\": \"done\"}'";
    assertThat(ask("formula", script, request, 4).words()).isEqualTo("done");
  }

  @Test
  void anOldReplyMayHaveAFieldOfThatName() throws IOException {
    assertThat(ask("linear", "echo '{\"status\": \"mine\", \"evaluate\": 7}'", MAXIMUM, 60).words())
        .isEqualTo("mine");
  }
}

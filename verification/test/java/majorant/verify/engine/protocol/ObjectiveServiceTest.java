package majorant.verify.engine.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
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

  @Tag("slow")
  @Test
  void theTimeOfAnEvaluationIsNotTheImplementations() throws Exception {
    Duration allowed = Duration.ofSeconds(5);
    OutsideProcess.Answerer slowly =
        said -> {
          if (!said.has("evaluate")) {
            return null;
          }
          LockSupport.parkNanos(allowed.plusSeconds(1).toNanos());
          return "{}";
        };
    Pipe pipe =
        new Pipe(
            "read a; echo '{\"evaluate\": [1]}'; read a; echo '{\"status\": \"done\"}'; read a",
            new Transcript());
    try {
      assertThat(OutsideProcess.converse(pipe, "{}", slowly, allowed).words()).isEqualTo("done");
    } finally {
      pipe.kill();
    }
  }

  @Test
  void anOldReplyMayHaveAFieldOfThatName() throws IOException {
    assertThat(ask("linear", "echo '{\"status\": \"mine\", \"evaluate\": 7}'", MAXIMUM, 60).words())
        .isEqualTo("mine");
  }
}

package majorant.verify.model.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import majorant.io.ModelFile;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ModelJson;
import majorant.model.Model;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Command lines that stand in for solvers. Each answers the first model, min x with 0.75x ≥ 0.25.
 */
@DisabledOnOs(OS.WINDOWS)
class CommandSolverTest {
  private static final Duration AMPLE = Duration.ofSeconds(30);

  @TempDir Path folder;

  /** Returns max 5x₀ + 7x₁ with x₀ + x₁ ≤ 2. */
  private static Request request() throws IOException {
    String json =
        "{\"sense\": \"max\", \"objective\": {\"type\": \"linear\", \"q\": [5, 7]}, \"A\": [[1, 1]], \"rowUpper\": [2]}";
    return Request.ofModel(ModelJson.read(Json.parse(json)), 1e-6);
  }

  private static String afterTheFirst(String command) {
    return "if grep -q x1 {mps}; then " + command + "; else echo 0.3333333; fi";
  }

  private static Reply ask(String command, Duration timeout) throws IOException {
    try (CommandSolver solver =
        CommandSolver.start(SolverProfile.of(afterTheFirst(command)), timeout)) {
      return solver.ask(request());
    }
  }

  @Test
  void aMaximumIsSentAsAMinimumAndItsValueIsTurnedBack() throws IOException {
    Path copy = folder.resolve("copy.lp");

    Reply reply =
        ask(
            "cp {lp} '"
                + copy
                + "'; echo '{\"status\": \"optimal\", \"x\": [0, 2], \"objective\": -14}' > {solution}",
            AMPLE);

    assertThat(reply).hasToString("{\"status\":\"optimal\",\"x\":[0.0,2.0],\"objective\":14.0}");
    Model sent = ModelFile.read(copy);
    assertThat(sent.maximises()).isFalse();
    assertThat(ModelData.costs(sent)).containsExactly(-5, -7);
  }

  @ParameterizedTest
  @CsvSource({"0.333333, 6", "0.33333333, 8", "0.333, 0", "0.3333333333333333, 0", "1/3, 0"})
  void printedDigitsAreLearntUnlessTooFewOrAmple(String third, int digits) throws IOException {
    try (CommandSolver solver =
        CommandSolver.start(SolverProfile.of("echo " + third + " # {lp}"), AMPLE)) {
      assertThat(solver.limits().digits().orElse(0)).isEqualTo(digits);
    }
  }

  @Test
  void aVerdictCountsWhateverTheExitStatusIs() throws IOException {
    assertThat(ask("echo; echo 'This problem is infeasible'; exit 2", AMPLE))
        .hasToString("{\"status\":\"infeasible\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SoPlex status : problem is solved [infeasible]       | No primal information available. | infeasible
      SoPlex status : solving aborted [time limit reached] | No primal information available. | gave up: time limit reached
      SCIP Status : problem is solved [unbounded]          | no solution available            | unbounded
      Infeasible model                                     | 0 0                              | infeasible
      Unbounded model                                      | nothing to see                   | infeasibleOrUnbounded
      Status: done                                         | 0 2                              | optimal
      """)
  void theLogIsReadWhereTheFileHasNoVerdict(String log, String file, String status)
      throws IOException {
    Reply reply =
        ask("echo version 7; echo '%s'; echo '%s' > {solution}".formatted(log, file), AMPLE);

    assertThat(reply.json().path("status").asText()).as("%s", reply).isEqualTo(status);
  }

  @Test
  void aNanInAnOptimalPointIsPassedOn() throws IOException {
    Reply reply = ask("echo 'Optimal - objective value 0'; echo '0 x0 nan 0'", AMPLE);

    assertThat(reply.toString()).contains("optimal", "NaN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo dying >&2; kill -SEGV $$", "echo dying >&2; exit 3"})
  void aCrashIsReportedWithTheLastOutput(String command) throws IOException {
    Reply reply = ask(command, AMPLE);

    assertThat(reply.costARestart()).isTrue();
    assertThat(reply.json().path(Reply.OUTPUT).asText()).contains("dying");
  }

  @Test
  void outputWithoutEndIsAHang() throws IOException {
    Reply reply = ask("yes cycling", AMPLE);

    assertThat(reply.timedOut()).isTrue();
    assertThat(reply.json().path("error").asText()).contains("64 MB");
  }

  @Test
  void theLastSolutionFileIsNeverReadAgain() throws IOException {
    String command = "grep -q x1 {mps} || echo 0.3333333 > {solution}";
    try (CommandSolver solver = CommandSolver.start(SolverProfile.of(command), AMPLE)) {
      assertThat(solver.ask(request()).json().path("error").asText())
          .isEqualTo("it wrote no solution file");
    }
  }

  @Test
  void aHangIsKilledWithItsChildrenAndNoFileIsLeft() throws IOException {
    Path note = folder.resolve("note");

    Reply reply = ask("sleep 600 & echo $! {mps} > '" + note + "'; wait", Duration.ofSeconds(2));

    List<String> words = List.of(Files.readString(note).strip().split(" ", 2));
    assertThat(reply.timedOut()).isTrue();
    assertThat(Processes.isRunning(words.get(0))).isFalse();
    assertThat(Path.of(words.get(1)).getParent()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-such-solver-here {mps}          | is it installed
      echo usage: solve FILE # {lp}      | the known forms of an answer
      true {mps} {solution}              | it wrote no solution file
      """)
  void aCommandThatAnswersNothingIsRefused(String command, String cause) {
    assertThatThrownBy(() -> CommandSolver.start(SolverProfile.of(command), AMPLE).close())
        .hasMessageContaining(cause);
  }

  /** No package has SoPlex, so a shell function prints what its source says that it prints. */
  @Test
  void soplexIsAskedForItsPointAndItsMultipliers() throws IOException {
    String standIn =
        """
        soplex() {
          echo 'SoPlex status       : problem is solved [optimal]'
          echo 'Objective value     : -1.40000000e+01'
          for word; do case $word in
            -x) printf 'Primal solution (name, value):\\nx1\\t2.0e+00\\nAll other variables are zero (within 1.0e-16).\\n';;
            -y) printf 'Dual solution (name, value):\\nr0\\t-7.0\\nAll other dual values are zero (within 1.0e-16).\\n';;
          esac; done
        }
        """;

    assertThat(ask(standIn + SolverProfile.of("soplex").command(), AMPLE))
        .hasToString(
            "{\"status\":\"optimal\",\"x\":[0.0,2.0],\"objective\":14.0,\"multipliers\":[7.0]}");
  }

  @Test
  void flagsAddToAProfile() {
    SolverProfile profile =
        SolverProfile.of("lp_solve")
            .withObjectives("Linear, quadratic")
            .withLimits("{\"digits\": 4}");

    assertThat(profile.objectives()).containsExactlyInAnyOrder("linear", "quadratic");
    assertThat(profile.limits()).hasToString("no crossed bounds, 4 digits");
  }
}

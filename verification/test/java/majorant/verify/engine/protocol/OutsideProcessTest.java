package majorant.verify.engine.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import majorant.verify.Runs;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Processes that misbehave in each way, written as shell scripts. */
@DisabledOnOs(OS.WINDOWS)
class OutsideProcessTest {
  private static final String HELLO = "read q; echo '{\"name\":\"mock\",\"ops\":[\"root\"]}'; ";
  private static final Request ROOT =
      Request.of(Operation.ROOT)
          .with("n", 3)
          .with("eta", 0.0)
          .with("alpha", 1.0)
          .with("beta", -1.0);
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final Duration IMPATIENT = Duration.ofMillis(300);

  @TempDir Path folder;

  private static Reply ask(String script, Duration timeout) throws IOException {
    try (OutsideProcess outside = OutsideProcess.start(HELLO + script, timeout)) {
      return outside.ask(ROOT);
    }
  }

  @Test
  void requestCarriesExactlyItsFields() throws IOException {
    assertThat(ask("read q; echo \"$q\"", PATIENT))
        .hasToString("{\"op\":\"root\",\"n\":3,\"eta\":0.0,\"alpha\":1.0,\"beta\":-1.0}");
  }

  @Test
  void logsOnBothStreamsArePassedOver() throws IOException {
    String noise =
        "yes 'log {line}' | head -n 50000; yes '{\"t\":9}' | head -n 50000 >&2; printf '\\377\\n\\n'; ";
    assertThat(
            ask("read q; " + noise + "printf '{\"t\":0.5,\"more\":1}\\r\\n'", PATIENT).number("t"))
        .isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Infinity|Infinity",
        "-Infinity|-Infinity",
        "inf|Infinity",
        "-INF|-Infinity",
        "+Inf|Infinity",
        "nan|NaN",
        "-nan|NaN",
        "\"Infinity\"|Infinity",
        "\"NaN\"|NaN",
        "1e-3|0.001",
        "1E+2|100",
        "[2]|2"
      })
  void numbersAreReadAsLanguagesPrintThem(String text, double value) throws IOException {
    Reply reply = Reply.parse("{\"note\":\"inf \\\" nan\",\"t\": " + text + "}");
    assertThat(Double.toString(reply.number("t"))).isEqualTo(Double.toString(value));
    assertThat(reply.json().path("note").asText()).isEqualTo("inf \" nan");
  }

  @Test
  void crashShowsTheStatusAndTheLastOutput() throws IOException {
    Reply reply = ask("read q; echo 'division by zero' >&2; exit 3", PATIENT);
    assertThat(reply.json().path("error").asText()).contains("status 3");
    assertThat(reply.json().path(Reply.OUTPUT).asText()).contains("division by zero");
  }

  @Test
  void garbledReplyIsShown() throws IOException {
    assertThat(ask("read q; echo '{t: 0.5'", PATIENT).json().path("error").asText())
        .contains("not JSON: {t: 0.5");
  }

  @Test
  void endlessReplyIsCutOff() throws IOException {
    assertThat(ask("read q; printf '{'; yes | tr -d '\\n'", PATIENT).json().path("error").asText())
        .contains("64 MB");
  }

  @Test
  void endlessLogIsNoReply() throws IOException {
    assertThat(ask("read q; yes log", IMPATIENT).timedOut()).isTrue();
  }

  @Test
  void processThatDoesNotReadCannotBlockALongRequest() throws IOException {
    try (OutsideProcess outside = OutsideProcess.start(HELLO + "sleep 600", IMPATIENT)) {
      assertThat(
              outside.ask(Request.of(Operation.MOMENTS).with("z", new double[100_000])).timedOut())
          .isTrue();
    }
  }

  @Test
  void processIsStartedAgainAfterACrash() throws IOException {
    String script =
        "read q; if [ -e "
            + folder
            + "/seen ]; then echo '{\"t\":1}'; else : > "
            + folder
            + "/seen; fi";
    try (OutsideProcess outside = OutsideProcess.start(HELLO + script, PATIENT)) {
      assertThat(outside.ask(ROOT).costARestart()).isTrue();
      assertThat(outside.ask(ROOT).number("t")).isEqualTo(1);
    }
  }

  @Test
  void hangIsWaitedForOnce() throws IOException {
    Path log = folder.resolve("starts");
    try (OutsideProcess outside =
        OutsideProcess.start("echo >> " + log + "; " + HELLO + "read q; sleep 600", IMPATIENT)) {
      List<Outcome> outcomes = Runs.of(outside, 1, 0, Tier.values());
      assertThat(outcomes).hasSize(2).allMatch(outcome -> outcome.verdict() == CheckVerdict.FAILED);
      assertThat(outcomes.get(0).counterexample().orElseThrow().why())
          .contains("no reply within 0.3 s");
    }
    assertThat(Files.readAllLines(log)).hasSize(1);
  }

  @Test
  void processThatHangsOnEverythingIsGivenUp() throws IOException {
    String hello =
        "read q; echo '{\"name\":\"m\",\"ops\":[\"moments\",\"bounds\",\"root\",\"root2\"]}'; sleep 600";
    try (OutsideProcess outside = OutsideProcess.start(hello, IMPATIENT)) {
      List<Outcome> outcomes = Runs.of(outside, 1, 0, Tier.values());
      assertThat(outcomes)
          .filteredOn(outcome -> outcome.verdict() == CheckVerdict.SKIPPED)
          .extracting(Outcome::id)
          .containsExactly("root2.in-domain", "root2.value");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{}|t is missing",
        "{\"t\":\"soon\"}|must be a number",
        "{\"t\":null}|must be a number",
        "{\"error\":\"no root\"}|no root"
      })
  void replyWithoutTheAnswerFails(String reply, String why) throws IOException {
    try (OutsideProcess outside =
        OutsideProcess.start(HELLO + "while read q; do echo '" + reply + "'; done", PATIENT)) {
      assertThat(Runs.one(outside, "root.value").counterexample().orElseThrow().why())
          .contains(why);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noChildIsLeftBehindEvenIfOrphaned() throws IOException {
    String children =
        "sleep 600 & echo $! >> "
            + folder
            + "/pids; (sleep 600 & echo $! >> "
            + folder
            + "/pids); ";
    OutsideProcess.start(children + HELLO + "read q", PATIENT).close();
    assertThat(Files.readAllLines(folder.resolve("pids")))
        .hasSize(2)
        .noneMatch(Processes::isRunning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "no-such-program-here|status 127",
        "read q; echo '{\"name\":\"m\"}'|ops is missing",
        "read q; echo '{\"name\":\"m\",\"ops\":[\"rot\"]}'|no operation is called 'rot'",
        "read q; echo '{\"name\":\"m\",\"ops\":\"step\",\"objectives\":\"lp\"}'|no objective is called 'lp'",
        "read q; echo '{\"name\":\"m\",\"ops\":[],\"barrier\":\"both\"}'|vector or scalar"
      })
  void badHelloIsRefusedWithItsCause(String command, String cause) {
    assertThatThrownBy(() -> OutsideProcess.start(command, PATIENT))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }
}

package majorant.verify.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.fault.Fault;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  private static Invocation check(String words) {
    return Invocation.of(("check " + words).split(" "));
  }

  private static JsonNode first(Invocation run) throws IOException {
    return run.json().path("checks").get(0);
  }

  @Test
  void passingRunPrintsARowForEachCheck() {
    Invocation run = check("--only root --tries 50");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("root.in-domain +passed +50 ")
        .contains("root.value", "2 passed")
        .doesNotContain("root2");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void printedFormulasFailOnAVectorRAndNameTheErratum() throws IOException {
    Invocation run = check("--builtin printed --only step.descends --json");
    JsonNode counterexample = first(run).path("counterexample");
    assertThat(run.status()).isEqualTo(1);
    assertThat(first(run).path("verdict").asText()).isEqualTo("failed");
    assertThat(Json.vector(counterexample.at("/request/r"), "r"))
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(counterexample.path("cause").asText()).contains("theta-le-theta1");
  }

  @ParameterizedTest
  @CsvSource({"step.descends, failed", "theta.theta2, fragile"})
  void rerunCommandGivesTheSameCounterexample(String id, String verdict) throws IOException {
    JsonNode whole = null;
    for (JsonNode row :
        check("--builtin printed --seed 7 --tries 40 --only step.*,theta --json")
            .json()
            .path("checks")) {
      whole = row.path("id").asText().equals(id) ? row : whole;
    }
    assertThat(whole.path("verdict").asText()).isEqualTo(verdict);
    assertThat(first(check(whole.path("rerun").asText().replaceFirst(".* check ", "") + " --json")))
        .isEqualTo(whole);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void shrinkingWorksAcrossThePipeAndWhatIsNotOfferedIsSkipped() throws IOException {
    Invocation run =
        Invocation.of(
            "check",
            "--impl",
            Processes.javaCommand(Fault.class, "moments/sample-divisor"),
            "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().findValuesAsText("verdict"))
        .startsWith("passed", "failed", "skipped")
        .endsWith("skipped");
    assertThat(Json.vector(run.json().at("/checks/1/counterexample/request/z"), "z"))
        .containsExactlyInAnyOrder(0, 1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void servedImplementationGivesTheSameResultsAsBuiltIn() throws IOException {
    String served = Processes.javaCommand(Main.class, "serve", "--builtin", "printed", "--json");
    JsonNode piped =
        Invocation.of("check", "--impl", served, "--tries", "10", "--tier", "ordinary", "--json")
            .json();
    JsonNode direct = check("--builtin printed --tries 10 --tier ordinary --json").json();
    assertThat(piped.findValuesAsText("verdict"))
        .contains("passed", "failed")
        .isEqualTo(direct.findValuesAsText("verdict"));
    assertThat(piped.findValues("request")).isEqualTo(direct.findValues("request"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void falseOptimalIsMarkedAsWorse() {
    Invocation run =
        Invocation.of(
            "check",
            "--impl",
            Processes.javaCommand(Fault.class, "solve/start-called-optimal"),
            "--tries",
            "5");
    assertThat(run.out())
        .contains("FALSE OPTIMAL", "worse than an honest failure")
        .containsPattern("solve.status +passed");
  }

  @ParameterizedTest
  @CsvSource({
    "printed, root.value, all, root.value, known, 0",
    "printed, root.value, all, root.value fragile # small eta, known, 0",
    "printed, root.value, ordinary, root.value fragile, passed, 0",
    "printed, step.descends, all, step.descends fragile, failed, 1",
    "reference, root.value, all, root.value, failed, 1"
  })
  void knownFailuresMustFailAsListed(
      String builtin, String id, String tier, String line, String verdict, int status)
      throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("known.txt"), "# saved on Windows\r\n\r\n" + line + "\r\n", UTF_16);
    Invocation run =
        Invocation.of(
            "check",
            "--builtin",
            builtin,
            "--only",
            id,
            "--tier",
            tier,
            "--tries",
            "100",
            "--known-failures",
            list.toString(),
            "--json");
    assertThat(first(run).path("verdict").asText()).isEqualTo(verdict);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void misspeltKnownFailureNamesItsLine() throws IOException {
    Path list = Files.writeString(folder.resolve("known.txt"), "root.value\nroot.valeu\n");
    Invocation run = Invocation.of("check", "--known-failures", list.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("known.txt, line 2", "root.valeu");
  }

  @ParameterizedTest
  @CsvSource({
    "--only nothing*, matches no check",
    "--tries 0, at least 1",
    "--tier soft, --tier",
    "--timeout -1, --timeout",
    "--impl true --builtin printed, not both",
    "--impl true, did not answer hello",
    "--known-failures missing.txt, no such file"
  })
  void badUsageIsRefusedWithItsCause(String words, String cause) {
    Invocation run = check(words + " --json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void offeringNothingIsNotAPass() {
    Invocation run =
        Invocation.of("check", "--impl", "read q; echo '{\"name\":\"idle\",\"ops\":[]}'");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nothing was checked");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void interruptLeavesNoChildBehind() throws IOException, InterruptedException {
    Path pid = folder.resolve("pid");
    String stubborn =
        "trap '' INT TERM; read q; echo '{\"name\":\"m\",\"ops\":[\"root\"]}'; read q; sleep 600 & echo $! > "
            + pid
            + ".new; mv "
            + pid
            + ".new "
            + pid
            + "; wait";
    Process process =
        new ProcessBuilder(
                Processes.java(Main.class, "check", "--impl", stubborn, "--timeout", "600"))
            .redirectErrorStream(true)
            .start();
    while (!Files.exists(pid) && process.isAlive()) {
      Thread.sleep(20);
    }
    // SIGTERM takes the same path through the JVM as the SIGINT of Ctrl-C, which a build may
    // ignore.
    process.destroy();
    process.waitFor();
    assertThat(Processes.isRunning(Files.readString(pid).strip())).isFalse();
  }

  @Test
  void serveAnswersBadRequestsWithErrorsAndGoesOn() throws IOException {
    Process process =
        new ProcessBuilder(Processes.java(Main.class, "serve", "--rule", "one-log")).start();
    try (var in = process.getOutputStream()) {
      in.write(
          "{\"op\":\"hello\"}\n{oops\n[]\n{\"op\":\"root\",\"n\":3}\n\n{\"op\":\"coefficients\",\"y\":[1,1]}"
              .getBytes(UTF_8));
    }
    List<String> replies =
        Arrays.asList(new String(process.getInputStream().readAllBytes(), UTF_8).split("\n"));
    assertThat(replies).hasSize(5).endsWith("{\"alpha\":1.0,\"beta\":1.0,\"T\":\"Infinity\"}");
    assertThat(replies.get(0)).contains("\"rule\":\"one-log\"");
    assertThat(replies.subList(1, 4))
        .allMatch(reply -> reply.startsWith("{\"error\""))
        .anyMatch(reply -> reply.contains("eta is missing"));
  }

  @Test
  void aGeneralSolversTableHasNoRowsForThePapersOperations() {
    String solver = Processes.javaCommand(Fault.class, "optimize/upper-bounds-ignored");

    assertThat(Invocation.of("check", "--impl", solver, "--tries", "1", "--tier", "ordinary").out())
        .contains("optimize.gap", "Skipped, as not offered: moments, bounds,")
        .doesNotContain("moments.mean");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void limitsAndObjectivesOverrideAnAdaptersHello() throws IOException {
    Path log = folder.resolve("requests");
    String adapter =
        "read q; echo '{\"name\":\"m\",\"ops\":[\"optimize\"],\"limits\":{\"digits\":9}}'; while read q; do echo \"$q\" >> "
            + log
            + "; echo '{\"status\":\"stuck\"}'; done";
    Invocation run =
        Invocation.of(
            "check",
            "--impl",
            adapter,
            "--only",
            "optimize.unbounded",
            "--tries",
            "30",
            "--tier",
            "ordinary",
            "--objectives",
            "quadratic",
            "--limits",
            "{\"verdicts\": [\"optimal\"]}",
            "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().path("limits")).hasToString("{\"verdicts\":[\"optimal\"],\"digits\":9}");
    assertThat(first(run).path("rerun").asText()).contains("--objectives quadratic --limits");
    assertThat(log).content().contains("quadratic").doesNotContain("linear");
  }
}

package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import majorant.io.internal.Json;
import majorant.verify.builtin.Printed;
import majorant.verify.fault.Fault;
import majorant.verify.protocol.Processes;
import majorant.verify.protocol.Request;
import majorant.verify.protocol.Responder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuntCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    out.getBuffer().setLength(0);
    return Main.run(new PrintWriter(out), new PrintWriter(err), line.split(" "));
  }

  @Test
  void theReferenceHasNoFinding() {
    assertThat(run("hunt --tries 50")).isZero();
    assertThat(out.toString()).contains("logBounds", "No finding");
  }

  @Test
  void aFindingCanBeReplayedAndRerun() throws IOException {
    assertThat(run("hunt --builtin printed --op moments,bounds --seed 7 --tries 400 --json"))
        .isOne();
    JsonNode result = Json.parse(out.toString());
    JsonNode first = result.at("/findings/0");

    assertThat(result.get("seed").asInt()).isEqualTo(7);
    assertThat(first.get("bitsLost").asDouble()).isEqualTo(53);
    assertThat(first.get("cause").asText()).startsWith("overflow");
    assertThat(first.at("/alsoIn/0/request/op").asText()).isEqualTo("bounds");
    assertThat(Responder.of(new Printed()).ask(Request.of(first.get("request"))).toString())
        .isEqualTo(Json.write(first.get("reply")))
        .isNotEqualTo(Json.write(first.get("expected")));

    String rerun = first.get("rerun").asText();
    assertThat(run(rerun.substring(rerun.lastIndexOf("hunt ")))).isOne();
    assertThat(out.toString())
        .contains("request   " + Json.write(first.get("request")))
        .matches("\\p{ASCII}*");
  }

  @Test
  void findsAPlantedFaultInAnotherProcess() throws IOException {
    String fault = Processes.javaCommand(Fault.class, "root2/difference-of-reciprocals");
    String[] args = {"hunt", "--impl", fault, "--tries", "500", "--json"};
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), args)).isOne();
    assertThat(Json.parse(out.toString()).get("findings").findValuesAsText("cause"))
        .anyMatch(cause -> cause.contains("1/norm - 1/(norm + D) cancels"));

    args = new String[] {"hunt", "--impl", fault, "--op", "root"};
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), args)).isEqualTo(2);
    assertThat(err.toString()).contains("nothing was hunted");
  }

  @ParameterizedTest
  @CsvSource({
    "hunt --op solve, --op is 'solve'",
    "hunt --tries 0, --tries is 0",
    "hunt --report pom.xml, pom.xml: it is not a folder"
  })
  void badUsageNamesItsCause(String line, String message) {
    assertThat(run(line)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void theReportSetsThePrintedFormulaBesideTheStableOne(@TempDir Path folder) throws IOException {
    String[] args = {"hunt", "--op", "root", "--tries", "500", "--report", folder.toString()};
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), args)).isZero();
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<svg", ">printed</text>", ">stable, and under test</text>");
  }
}

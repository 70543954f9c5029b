package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.fault.Fault;
import majorant.verify.method.builtin.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuntCommandTest {

  private static Invocation command(String line) {
    return Invocation.of(line.split(" "));
  }

  @Test
  void theReferenceHasNoFinding() {
    Invocation run = command("hunt --tries 50").exits(0);
    assertThat(run.out()).contains("logBounds", "No finding");
  }

  @Test
  void aFindingCanBeReplayedAndRerun() throws IOException {
    Invocation run =
        command("hunt --builtin printed --op moments,bounds --seed 7 --tries 400 --json").exits(1);
    JsonNode result = run.json();
    JsonNode overflow = result.at("/findings/1");

    assertThat(result.get("seed").asInt()).isEqualTo(7);
    assertThat(result.at("/findings/0/cause").asText()).startsWith("cancellation");
    assertThat(overflow.get("bitsLost").asDouble()).isEqualTo(53);
    assertThat(overflow.get("cause").asText()).startsWith("overflow");
    assertThat(overflow.at("/alsoIn/0/request/op").asText()).isEqualTo("bounds");
    assertThat(Responder.of(new Printed()).ask(Request.of(overflow.get("request"))).toString())
        .isEqualTo(Json.write(overflow.get("reply")))
        .isNotEqualTo(Json.write(overflow.get("expected")));

    String rerun = overflow.get("rerun").asText();
    run = command(rerun.substring(rerun.lastIndexOf("hunt "))).exits(1);
    assertThat(run.out())
        .contains("request:  " + Json.write(overflow.get("request")))
        .matches("\\p{ASCII}*");
  }

  @Test
  void findsAPlantedFaultInAnotherProcess() throws IOException {
    String fault = Processes.javaCommand(Fault.class, "root2/difference-of-reciprocals");
    String[] args = {"hunt", "--impl", fault, "--tries", "500", "--json"};
    Invocation run = Invocation.of(args).exits(1);
    assertThat(run.json().get("findings").findValuesAsText("cause"))
        .anyMatch(cause -> cause.contains("1/norm - 1/(norm + D) cancels"));

    args = new String[] {"hunt", "--impl", fault, "--op", "root"};
    run = Invocation.of(args).exits(2);
    assertThat(run.err()).contains("nothing was hunted");
  }

  @ParameterizedTest
  @CsvSource({
    "hunt --op solve, --op is 'solve'",
    "hunt --tries 0, --tries is 0",
    "hunt --report pom.xml, pom.xml: it is not a folder"
  })
  void badUsageNamesItsCause(String line, String message) {
    Invocation run = command(line).exits(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theReportSetsThePrintedFormulaBesideTheStableOne(@TempDir Path folder) throws IOException {
    String[] args = {"hunt", "--op", "root", "--tries", "500", "--report", folder.toString()};
    Invocation.of(args).exits(0);
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<svg", ">printed</text>", ">stable, and under test</text>");
  }
}

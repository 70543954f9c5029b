package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import majorant.io.internal.Json;
import majorant.io.internal.ProblemJson;
import majorant.step.Theta;
import majorant.verify.claim.Claim;
import majorant.verify.claim.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    out.getBuffer().setLength(0);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void aCounterexampleCanBeReplayedFromItsJson() throws IOException {
    assertThat(run("claims", "--only", "theta-le-theta1", "--seed", "5", "--tries", "30", "--json"))
        .isZero();
    JsonNode claim = Json.parse(out.toString()).get("claims").get(0);
    assertThat(claim.get("verdict").asText()).isEqualTo("conditional");
    JsonNode found = claim.get("counterexample");
    Theta theta =
        Theta.of(
            ProblemJson.read(found.get("problem")).objective(),
            Json.vector(found.get("x"), "x"),
            Json.vector(found.get("r"), "r"),
            Json.vector(found.get("d"), "d"),
            found.get("t").asDouble());
    assertThat(theta.theta()).isGreaterThan(theta.theta1() + 1e-6);
    assertThat(found.get("x")).hasSize(2);
  }

  @Test
  void oneSeedGivesOneLedger() {
    run("claims", "--only", "cor-2.1,root-*", "--seed", "-3", "--json");
    String first = out.toString();
    run("claims", "--only", "cor-2.1,root-*", "--seed", "-3", "--json");
    assertThat(out.toString()).isEqualTo(first).contains("\"seed\":-3");
  }

  @Test
  void aSearchTooShortToRefuteFallsBackOnThePinnedCase() {
    assertThat(run("claims", "--only", "unit-step", "--tries", "1")).isZero();
    assertThat(out.toString()).contains("unit-step: refuted").matches("\\p{ASCII}*");
  }

  @Test
  void badOptionsAreRefused() {
    assertThat(run("claims", "--only", "nothing")).isEqualTo(Main.CANNOT_RUN);
    assertThat(run("claims", "--tries", "0")).isEqualTo(Main.CANNOT_RUN);
    assertThat(err.toString()).contains("matches no claim", "must be at least 1");
  }

  @Test
  void theReportHasThePlotsAndTheCounterexample(@TempDir Path folder) throws IOException {
    assertThat(run("claims", "--only", "table-2", "--report", folder.toString())).isZero();
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<svg", "weighted majorant", "329.57");
    assertThat(Files.readString(folder.resolve("theta.svg"))).contains("<svg", "θ₁");
  }

  @Test
  void theManualListsEachClaimWithItsVerdictAndExplainsEachErratum() throws IOException {
    String manual = Files.readString(Path.of("docs/claims.md"));
    List<String> rows =
        Pattern.compile("(?m)^\\| `([^`]+)` \\| ([^|]+) \\|.*\\| (\\w+) \\|$")
            .matcher(manual)
            .results()
            .map(row -> row.group(1) + " " + row.group(2) + " " + row.group(3))
            .toList();
    assertThat(rows)
        .containsExactlyElementsOf(
            Claim.ALL.stream().map(c -> c.id() + " " + c.section() + " " + c.recorded()).toList());
    List<String> explained =
        Pattern.compile("(?m)^\\*\\*`([^`]+)`")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(explained)
        .containsExactlyInAnyOrderElementsOf(
            Claim.ALL.stream().filter(c -> c.recorded() != Verdict.HOLDS).map(Claim::id).toList());
  }
}

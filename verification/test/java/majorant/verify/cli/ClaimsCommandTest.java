package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.step.Theta;
import majorant.verify.method.claim.run.Claim;
import majorant.verify.method.claim.run.ClaimVerdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCommandTest {

  @Test
  void aCounterexampleCanBeReplayedFromItsJson() throws IOException {
    Invocation run =
        Invocation.of(
                "claims", "--only", "theta-le-theta1", "--seed", "5", "--tries", "30", "--json")
            .exits(0);
    JsonNode claim = run.json().get("claims").get(0);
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
  void aVerdictSaysWhetherItHasATheorem() throws IOException {
    String[] args = {"claims", "--only", "variance-forms,prop-2.1"};
    JsonNode claims = Invocation.of(args[0], args[1], args[2], "--json").json().get("claims");

    assertThat(claims.findValuesAsText("theorem")).containsExactly("prop_2_1");
    assertThat(Invocation.of(args).out())
        .containsPattern("variance-forms .* holds +\\d+ inputs only")
        .containsPattern("prop-2.1 .* holds +theorem, \\d+ inputs");
  }

  @Test
  void oneSeedGivesOneLedger() {
    String[] args = {"claims", "--only", "cor-2.1,root-*", "--seed", "-3", "--json"};
    String first = Invocation.of(args).out();
    String second = Invocation.of(args).out();
    assertThat(second).isEqualTo(first).contains("\"seed\":-3");
  }

  @Test
  void aSearchTooShortToRefuteFallsBackOnThePinnedCase() {
    Invocation run = Invocation.of("claims", "--only", "unit-step", "--tries", "1").exits(0);
    assertThat(run.out()).contains("unit-step: refuted").matches("\\p{ASCII}*");
  }

  @Test
  void aClaimThatNoInputTestedIsUndecided() {
    Invocation run = Invocation.of("claims", "--only", "theta1-case-b", "--tries", "1").exits(1);
    assertThat(run.out()).contains("theta1-case-b: undecided", "only 0 inputs", "holds: 0");
  }

  @Test
  void aRunThatCannotStartLeavesNoOldReport(@TempDir Path folder) {
    for (String[] bad :
        new String[][] {{"--tries", "many"}, {"--only", "nothing"}, {"--tries", "0"}}) {
      Invocation.of("claims", "--only=table-3", "--report", folder.toString()).exits(0);
      Invocation.of("claims", bad[0], bad[1], "--report=" + folder).exits(2);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void anotherAuthorsPageIsRefusedBeforeAnyWork(@TempDir Path folder) throws IOException {
    Path mine = Files.writeString(folder.resolve("index.html"), "<h1>My site</h1>");

    Invocation run = Invocation.of("claims", "--report", folder.toString()).exits(2);

    assertThat(run.err()).contains("will not replace " + mine);
    assertThat(run.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("index.html");
  }

  @Test
  void badOptionsAreRefused() {
    Invocation run = Invocation.of("claims", "--only", "nothing").exits(2);
    assertThat(run.err()).contains("matches no claim");
    run = Invocation.of("claims", "--tries", "0").exits(2);
    assertThat(run.err()).contains("must be at least 1");
  }

  @Test
  void theReportHasThePlotsAndTheCounterexample(@TempDir Path folder) throws IOException {
    Invocation.of("claims", "--only", "table-2", "--report", folder.toString()).exits(0);
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<svg", "sharp", "329.57", "Fellahi", "href=\"#table-2\"", "id=\"table-2\"");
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
            Claim.ALL.stream()
                .filter(c -> c.recorded() != ClaimVerdict.HOLDS)
                .map(Claim::id)
                .toList());
  }
}

package majorant.verify.method.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.method.claim.run.Claim;
import org.junit.jupiter.api.Test;

/** The ledger names just the theorems that exist. Only Coq can tell that their proofs are right. */
class TheoremsTest {
  private static final Path FOLDER = Path.of("verification/theorems");

  @Test
  void eachNamedTheoremIsStatedProvedMetAndAudited() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line : Files.readAllLines(FOLDER.resolve("_CoqProject"))) {
      text.append(line.endsWith(".v") ? Files.readString(FOLDER.resolve(line)) : "");
    }
    List<String> named = Claim.ALL.stream().flatMap(claim -> claim.theorem().stream()).toList();

    assertThat(named).isNotEmpty();
    for (String form :
        List.of(
            "Definition (\\w+)_statement :=",
            "Theorem (\\w+) : \\1_statement\\.",
            "Example (\\w+)_is_met",
            "Print Assumptions (\\w+)\\.")) {
      assertThat(Pattern.compile(form).matcher(text).results().map(found -> found.group(1)))
          .as(form)
          .containsExactlyInAnyOrderElementsOf(named);
    }
  }
}

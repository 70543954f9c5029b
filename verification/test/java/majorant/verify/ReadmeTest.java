package majorant.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.Suite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The README's table of invariants leads to the properties that assert them. */
class ReadmeTest {
  private static final Pattern LINK = Pattern.compile("\\[`(\\w+)`]\\(([^)]+\\.java)\\)");

  @ParameterizedTest
  @EnumSource
  void eachInvariantLinksToItsOwnProperties(Invariant invariant) throws IOException {
    String row =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.startsWith("| " + (invariant.ordinal() + 1) + " |"))
            .findFirst()
            .orElseThrow();
    List<String> own =
        Suite.checks().stream()
            .filter(check -> List.of(check.annotation().invariant()).contains(invariant))
            .map(check -> check.property().getName())
            .toList();

    assertThat(LINK.matcher(row).results())
        .isNotEmpty()
        .allSatisfy(
            link -> {
              assertThat(link.group(1)).isIn(own);
              assertThat(Path.of(link.group(2))).content().contains("void " + link.group(1) + "(");
            });
  }
}

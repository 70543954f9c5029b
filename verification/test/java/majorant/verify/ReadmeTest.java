package majorant.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.contract.MajorantContract;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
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
        Arrays.stream(MajorantContract.class.getMethods())
            .filter(method -> method.isAnnotationPresent(Check.class))
            .filter(
                method ->
                    List.of(method.getAnnotation(Check.class).invariant()).contains(invariant))
            .map(Method::getName)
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

package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against any release still works. The lists are those releases' own. */
class CompatibilityTest {
  private static final List<String> RELEASES = List.of("1.0", "1.1", "1.2");
  private static final Set<String> JAVA = Surface.java();

  @TempDir Path folder;

  private static List<String> released(String release, String name) throws IOException {
    return Files.readAllLines(
        Path.of("verification/test/resources/stored", release, "surface", name));
  }

  private static List<String> everReleased(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String release : RELEASES) {
      lines.addAll(released(release, name));
    }
    return lines;
  }

  @Test
  void everyPublicMemberIsStillThere() throws IOException {
    assertThat(JAVA).containsAll(everReleased("java.txt"));
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void aUsersClassNeedsNoNewMethod(String release) throws IOException {
    List<String> released = released(release, "java.txt");

    assertThat(JAVA)
        .filteredOn(line -> line.startsWith(Surface.DEMANDED))
        .filteredOn(line -> released.contains("type " + line.split(" ", -1)[1] + " is open"))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  @Test
  void everyFlagIsStillThere() throws IOException {
    assertThat(Surface.flags()).containsAll(everReleased("flags.txt"));
  }

  static Stream<String> commands() throws IOException {
    return everReleased("json.txt").stream()
        .map(line -> line.split(" -> ", -1)[0])
        .distinct()
        .filter(command -> !command.equals("paper") && !command.startsWith("vectors"));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"paper", "vectors DIR"})
  void theLongCommandsStillPrintEveryField(String command) throws IOException {
    everyFieldAndIdIsStillPrinted(command);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyFieldAndIdIsStillPrinted(String command) throws IOException {
    assumeFalse(command.contains("--impl") && OS.WINDOWS.isCurrentOs(), "a shell script");
    assertThat(Surface.fields(command, folder))
        .containsAll(
            everReleased("json.txt").stream()
                .filter(line -> line.startsWith(command + " -> "))
                .toList());
  }
}

package majorant.verify.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command does to a file that is there already. In a command, @ is the folder. */
@DisabledOnOs(OS.WINDOWS)
class WrittenFilesTest {
  @TempDir Path folder;

  private Invocation run(String command) {
    return Invocation.of(
        Stream.of(command.split(" "))
            .map(w -> w.replace("@", folder.toString()))
            .toArray(String[]::new));
  }

  private static void chmod(Path file, String mode) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @CsvSource({
    "convert examples/diet.mps @/a.lp, a.lp",
    "convert examples/diet.mps @/a.mps.gz, a.mps.gz",
    "solve examples/quadratic.json --trace @/a.jsonl, a.jsonl",
    "check --only moments.mean --tier ordinary --tries 1 --report @, index.html",
    "check --only moments.mean --tier ordinary --tries 1 --report @, junit.xml"
  })
  void theModeIsKeptAndAReadOnlyFileIsRefused(String command, String name) throws IOException {
    Path file = folder.resolve(name);
    run(command).exits(0);
    for (String mode : new String[] {"rw-------", "rw-rw-rw-"}) {
      chmod(file, mode);
      run(command).exits(0);
      assertThat(mode(file)).isEqualTo(mode);
    }

    byte[] kept = (Files.readString(file, ISO_8859_1) + "\n").getBytes(ISO_8859_1);
    chmod(Files.write(file, kept), "r--r--r--");

    assertThat(run(command).exits(2).err()).contains(name + ": it is read-only").hasLineCount(1);
    assertThat(file).hasBinaryContent(kept);
    assertThat(folder.toFile().list()).noneMatch(other -> other.startsWith("."));
  }

  @Test
  void aLinkIsFollowedAndStaysALink() throws IOException {
    Path real = folder.resolve("real");
    Path link = Files.createSymbolicLink(folder.resolve("a.lp"), Path.of("real"));
    String command = "convert examples/diet.mps @/a.lp";

    run(command).exits(0);
    chmod(real, "rw-r-----");
    run(command).exits(0);

    assertThat(link).isSymbolicLink();
    assertThat(mode(real)).isEqualTo("rw-r-----");
    chmod(real, "r--------");
    assertThat(run(command).exits(2).err()).contains("read-only");
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a.lp"), Path.of("a.lp"));

    assertThat(run("convert examples/diet.mps @/a.lp").exits(2).err()).contains("not a plain file");
    assertThat(link).isSymbolicLink();
  }
}

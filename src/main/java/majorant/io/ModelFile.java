package majorant.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import majorant.model.Model;

/** A problem file in JSON, MPS or QPS. Its content tells which, and {@link Text} decodes it. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Reads a problem.
   *
   * @throws IOException naming the file, the line and the cause, if it holds no convex problem
   */
  public static Model read(Path file) throws IOException {
    return read(file, warning -> {});
  }

  /** Reads a problem, and reports each place where MPS readers differ and what was assumed. */
  public static Model read(Path file, Consumer<String> warnings) throws IOException {
    String text = Text.read(file);
    return isJson(file, text)
        ? new JsonFile(file.toString(), text).read(ProblemJson::readModel)
        : MpsReader.read(file.toString(), text, warnings).model();
  }

  /** Reads the same problem as {@link #read}, with its numbers as the decimals that they spell. */
  public static Decimals readDecimals(Path file) throws IOException {
    String text = Text.read(file);
    return isJson(file, text)
        ? new JsonFile(file.toString(), text).readExactly(DecimalsJson::read)
        : MpsReader.read(file.toString(), text, warning -> {}).decimals();
  }

  /** A file that starts like neither is judged by its name, so that its error fits. */
  private static boolean isJson(Path file, String text) throws IOException {
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElseThrow(() -> new IOException(file + ": the file is empty"))
            .toUpperCase(Locale.ROOT);
    return "{[/".indexOf(first.charAt(0)) >= 0
        || (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.json(\\.gz)?")
            && !first.matches("(?s)(\\*|NAME|ROWS|OBJSENSE).*"));
  }
}

package majorant.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import majorant.exact.ExactModel;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.JsonFile;
import majorant.io.internal.json.JsonOpening;
import majorant.io.internal.json.ModelJson;
import majorant.io.internal.lp.LpReader;
import majorant.io.internal.mps.MpsReader;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.Sense;
import majorant.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The text of a problem file, which is read once, since it may be a pipe. It tells its format.
 *
 * @param sense overrides the file's own, unless it is null
 */
public record ProblemText(Path file, String text, @Nullable Sense sense) {
  private static final Pattern MPS_OPENING = Pattern.compile("(?i)\\*|NAME|ROWS|OBJSENSE");

  public static ProblemText read(Path file) throws IOException {
    return read(file, null);
  }

  public static ProblemText read(Path file, @Nullable Sense sense) throws IOException {
    return new ProblemText(file, Text.read(file), sense);
  }

  /** Returns the problem in exact decimals, and rounded. */
  public ExactModel exactModel(Consumer<String> warnings) throws IOException {
    return switch (format()) {
      case MPS -> MpsReader.read(file.toString(), text, sense, warnings);
      case LP -> LpReader.read(file.toString(), text, sense, warnings);
      case JSON -> jsonModel(warnings);
    };
  }

  private ExactModel jsonModel(Consumer<String> listener) throws IOException {
    Consumer<String> warnings = warning -> listener.accept(file + ": " + warning);
    ExactModel model =
        new JsonFile(file.toString(), text)
            .read(
                node -> {
                  ExactModel read = ModelJson.read(node, sense, warnings);
                  Json.warnOfVanishing(node, warnings);
                  return read;
                });
    LargeBounds.warning(model.model).ifPresent(warnings);
    return model;
  }

  /** A file that starts like none of the formats is judged by its name, so that its error fits. */
  private ModelFormat format() throws IOException {
    String first =
        JsonOpening.firstLine(text)
            .orElseThrow(() -> new IOException(file + ": the file is empty"));
    ModelFormat named = ModelFormat.named(file).orElse(ModelFormat.MPS);
    // lp_solve's own format starts with a comment that JSON could have, too.
    if (LpReader.opens(first) || (named == ModelFormat.LP && LpReader.isLpSolve(text))) {
      return ModelFormat.LP;
    }
    if (JsonOpening.opens(first)) {
      return ModelFormat.JSON;
    }
    return MPS_OPENING.matcher(first).lookingAt() ? ModelFormat.MPS : named;
  }
}

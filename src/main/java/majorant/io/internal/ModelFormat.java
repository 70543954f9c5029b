package majorant.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.io.internal.json.ModelJsonWriter;
import majorant.io.internal.lp.LpWriter;
import majorant.io.internal.mps.MpsWriter;
import majorant.io.internal.text.AtomicFile;
import majorant.io.internal.write.WrittenModel;

/** The formats of a model file. QPS is MPS with a quadratic objective. */
public enum ModelFormat {
  MPS,
  LP,
  JSON;

  /** Returns the format that a file's ending names, before any {@code .gz}. */
  public static Optional<ModelFormat> named(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String unpacked = name.replaceFirst("\\.gz$", "");
    return switch (unpacked.substring(Math.max(0, unpacked.lastIndexOf('.')))) {
      case ".mps", ".qps" -> Optional.of(MPS);
      case ".lp" -> Optional.of(LP);
      case ".json" -> Optional.of(JSON);
      default -> Optional.empty();
    };
  }

  /**
   * Returns the format in which {@code file} is to be written.
   *
   * @throws IllegalArgumentException if its ending names none
   */
  public static ModelFormat toWrite(Path file) {
    String error = "cannot write " + file + ": its name must end in .mps, .qps, .lp or .json";
    return named(file).orElseThrow(() -> new IllegalArgumentException(error));
  }

  /** Writes a model to a file, whole or not at all, in the format of its ending. */
  public static WrittenModel save(Path file, ExactModel model) throws IOException {
    WrittenModel written = toWrite(file).write(model);
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (AtomicFile draft = packed ? AtomicFile.gzipped(file) : AtomicFile.of(file)) {
      draft.append(written.text());
      draft.commit();
    }
    return written;
  }

  /**
   * Returns the text of a model in this format.
   *
   * @throws IllegalArgumentException if the format cannot hold its objective
   */
  public WrittenModel write(ExactModel model) {
    if (model.model.columns().isEmpty()) {
      throw new IllegalArgumentException("no file can hold a model without variables");
    }
    return switch (this) {
      case MPS -> MpsWriter.write(model);
      case LP -> LpWriter.write(model);
      case JSON -> ModelJsonWriter.write(model);
    };
  }
}

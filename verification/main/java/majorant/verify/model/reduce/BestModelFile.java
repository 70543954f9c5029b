package majorant.verify.model.reduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import majorant.exact.ExactModel;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.text.AtomicFile;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;

/** Keeps the best model so far on disk, whole at every moment, and tells of the progress. */
public final class BestModelFile implements Reduction.ReductionListener {
  /** A move that leaves the size alone gets a line only after this long a silence. */
  private static final Duration QUIET = Duration.ofSeconds(5);

  private final Path file;
  private final Consumer<String> progress;
  private final long begun = System.nanoTime();
  private long lastLine;
  private int lastSize = Integer.MAX_VALUE;
  private List<String> warnings = List.of();

  /**
   * Checks that the file can be written, before any work is done, and leaves it as it is.
   *
   * @param source the user's own model, which is never replaced
   */
  public BestModelFile(Path file, Path source, Consumer<String> progress) throws IOException {
    var unused = ModelFormat.toWrite(file);
    if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
      throw new IllegalArgumentException(file + " would overwrite the model that is being reduced");
    }
    AtomicFile.of(file).close();
    this.file = file;
    this.progress = progress;
  }

  @Override
  public void reached(FailingModel failure, String move) {
    try {
      warnings =
          ModelFormat.save(file, ExactModel.of(ModelDraft.of(failure.model()).model())).warnings();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    int size = ModelData.ranges(failure.model()).size();
    long now = System.nanoTime();
    if (size < lastSize || now - lastLine > QUIET.toNanos()) {
      lastSize = size;
      lastLine = now;
      String what = ReductionOutput.size(failure.model()) + " (" + move + ")";
      progress.accept(String.format(Locale.ROOT, "%7.1f s  %s", (now - begun) / 1e9, what));
    }
  }

  /** Returns where readers may disagree on the file as it now is. */
  public List<String> warnings() {
    return warnings;
  }
}

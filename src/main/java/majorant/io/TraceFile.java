package majorant.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import majorant.barrier.Iterate;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run as JSON Lines: the problem, then x, r, d and t for each step, then the last x. The
 * file appears only when {@link #commit} is called, so it is never half-written.
 */
public final class TraceFile implements Closeable {
  /** Above this n(n + m) the problem is written with sparse matrices. */
  private static final long DENSE_ENTRIES = 100_000;

  private final Path file;
  private final Path draft;
  private final Writer writer;
  private @Nullable Iterate last;

  private TraceFile(Path file, Path draft) throws IOException {
    this.file = file;
    this.draft = draft;
    this.writer = Files.newBufferedWriter(draft);
  }

  /** Prepares to write {@code file}, and leaves what it now holds alone. */
  public static TraceFile create(Path file) throws IOException {
    Path target = Files.isRegularFile(file) ? file.toRealPath() : file;
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IOException(file + ": cannot write the trace there, since it is not a plain file");
    }
    Path draft =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      draft.toFile().deleteOnExit();
      return new TraceFile(target, draft);
    } catch (IOException e) {
      throw new IOException(file + ": cannot write the trace; its folder is missing or locked", e);
    }
  }

  /** Writes the first line. */
  public void start(Problem problem) {
    boolean small = (long) problem.n() * (problem.n() + problem.m()) <= DENSE_ENTRIES;
    write(
        Json.object()
            .set("problem", small ? ProblemJson.write(problem) : ProblemJson.writeSparse(problem)));
  }

  /** Writes one step. */
  public void add(Iterate step) {
    ObjectNode line = point(step.x(), step.r());
    line.set("d", Json.array(step.d()));
    write(line.put("t", step.t()));
    last = step;
  }

  /** Writes where the last step ended, and puts the file in its place. */
  public void commit() throws IOException {
    if (last != null) {
      write(point(Vectors.along(last.x(), last.t(), last.d()), last.r()));
    }
    writer.close();
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static ObjectNode point(double[] x, double[] r) {
    ObjectNode line = Json.object();
    line.set("x", Json.array(x));
    line.set("r", Json.array(r));
    return line;
  }

  private void write(JsonNode line) {
    try {
      writer.write(Json.write(line) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot write the trace: " + e.getMessage(), e);
    }
  }
}

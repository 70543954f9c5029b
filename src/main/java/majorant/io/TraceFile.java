package majorant.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import majorant.barrier.Iterate;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.io.internal.text.AtomicFile;
import majorant.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run as JSON Lines: the problem, then x, r, d and t for each step, then the last x. The
 * file appears only when {@link #commit} is called, so it is never half-written.
 */
public final class TraceFile implements Closeable {
  private final AtomicFile draft;
  private @Nullable Iterate last;

  private TraceFile(AtomicFile draft) {
    this.draft = draft;
  }

  /** Starts the trace of a run on {@code problem}, and leaves what {@code file} now holds alone. */
  public static TraceFile create(Path file, Problem problem) throws IOException {
    ObjectNode first = Json.object().set("problem", ProblemJson.writeCompactly(problem));
    TraceFile trace = new TraceFile(AtomicFile.of(file));
    trace.write(first);
    return trace;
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
    draft.commit();
  }

  @Override
  public void close() throws IOException {
    draft.close();
  }

  private static ObjectNode point(double[] x, double[] r) {
    ObjectNode line = Json.object().set("x", Json.array(x));
    return line.set("r", Json.array(r));
  }

  private void write(JsonNode line) {
    try {
      draft.append(Json.write(line) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}

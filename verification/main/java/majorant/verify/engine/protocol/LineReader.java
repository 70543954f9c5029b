package majorant.verify.engine.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads UTF-8 lines of bounded length, so that no process can fill the memory. */
final class LineReader {
  private final InputStream in;
  private final int limit;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;

  /**
   * One line, or the next part of a line that is too long.
   *
   * @param whole whether the line ended within the limit
   */
  record BoundedLine(String text, boolean whole) {}

  LineReader(InputStream in, int limit) {
    this.in = in;
    this.limit = limit;
  }

  /** Returns the next line, or null at the end of the stream. LF and CR each end a line. */
  @Nullable BoundedLine next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (line.size() <= limit) {
      if (start == end) {
        start = 0;
        end = Math.max(0, in.read(buffer));
        if (end == 0) {
          return line.size() == 0 ? null : decoded(line);
        }
      }
      int stop = start;
      while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
        stop++;
      }
      line.write(buffer, start, stop - start);
      start = Math.min(end, stop + 1);
      if (stop < end) {
        break;
      }
    }
    return decoded(line);
  }

  private BoundedLine decoded(ByteArrayOutputStream line) {
    String text = line.toString(StandardCharsets.UTF_8);
    return new BoundedLine(
        text.startsWith("\uFEFF") ? text.substring(1) : text, line.size() <= limit);
  }
}

package majorant.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.GZIPOutputStream;

/** A text file in UTF-8 that appears only when it is committed, and so is never half-written. */
public final class AtomicFile implements Closeable {
  private final Path file;
  private final Path draft;
  private final Writer writer;

  private AtomicFile(Path file, Path draft, boolean packed) throws IOException {
    this.file = file;
    this.draft = draft;
    OutputStream out = Files.newOutputStream(draft);
    this.writer =
        new BufferedWriter(
            new OutputStreamWriter(packed ? new GZIPOutputStream(out) : out, UTF_8.newEncoder()));
  }

  /** Prepares to write {@code file}, or what it links to, and leaves what it now holds alone. */
  public static AtomicFile of(Path file) throws IOException {
    return open(file, /* packed= */ false);
  }

  /** Prepares to write a gzipped file, as {@link #of} does. */
  public static AtomicFile gzipped(Path file) throws IOException {
    return open(file, /* packed= */ true);
  }

  private static AtomicFile open(Path file, boolean packed) throws IOException {
    Path target = Files.isRegularFile(file) ? file.toRealPath() : file;
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IOException("cannot write " + file + ": it is not a plain file");
    }
    Path draft =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      draft.toFile().deleteOnExit();
      return new AtomicFile(target, draft, packed);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": its folder is missing or locked", e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path file, String text) throws IOException {
    try (AtomicFile draft = of(file)) {
      draft.append(text);
      draft.commit();
    }
  }

  public void append(String text) throws IOException {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Puts the file in its place. */
  public void commit() throws IOException {
    try {
      writer.close();
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private IOException failed(IOException e) {
    return new IOException("cannot write " + file + ": " + e.getMessage(), e);
  }

  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

package majorant.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/**
 * A text file in UTF-8 that appears only when it is committed, and so is never half-written. It
 * takes over the mode and the owner of the file that it replaces, and replaces no read-only one.
 */
public final class AtomicFile implements Closeable {
  /** A longer chain of links is a loop: Linux follows no more. */
  private static final int MOST_LINKS = 40;

  private final Path file;
  private final Path draft;
  private final Writer writer;

  private AtomicFile(Path file, Path draft, boolean packed, Optional<PosixFileAttributes> like)
      throws IOException {
    this.file = file;
    this.draft = draft;
    Files.deleteIfExists(draft);
    if (like.isPresent()) {
      // Nobody else may open it before it has its mode.
      Files.createFile(
          draft, PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)));
    }
    OutputStream out = Files.newOutputStream(draft);
    like.ifPresent(this::takeOver);
    this.writer =
        new BufferedWriter(
            new OutputStreamWriter(packed ? new GZIPOutputStream(out) : out, UTF_8.newEncoder()));
  }

  private void takeOver(PosixFileAttributes old) {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and some file systems have one mode for all.
    }
  }

  /** Prepares to write {@code file}, or what it links to, and leaves what it now holds alone. */
  public static AtomicFile of(Path file) throws IOException {
    return open(file, /* packed= */ false, attributes(file));
  }

  /** Prepares to write a gzipped file, as {@link #of} does. */
  public static AtomicFile gzipped(Path file) throws IOException {
    return open(file, /* packed= */ true, attributes(file));
  }

  private static AtomicFile open(Path file, boolean packed, Optional<PosixFileAttributes> like)
      throws IOException {
    Path target = behindLinks(file);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        ? !Files.isRegularFile(target)
        : Files.exists(file)) {
      throw new IOException("cannot write " + file + ": it is not a plain file");
    }
    requireWritable(file);
    Path draft =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      draft.toFile().deleteOnExit();
      return new AtomicFile(target, draft, packed, like);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": its folder is missing or locked", e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path file, String text) throws IOException {
    write(file, text, attributes(file));
  }

  /** Writes a whole file, with the mode and the owner that {@link #attributes} gave earlier. */
  public static void write(Path file, String text, Optional<PosixFileAttributes> like)
      throws IOException {
    try (AtomicFile draft = open(file, /* packed= */ false, like)) {
      draft.append(text);
      draft.commit();
    }
  }

  /** Returns a file's mode and owner, if it exists and its file system has such things. */
  public static Optional<PosixFileAttributes> attributes(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, PosixFileAttributes.class));
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  /** Returns whether a file is protected. Root could write any, so its mode counts too. */
  public static boolean isReadOnly(Path file) {
    return Files.exists(file)
        && (!Files.isWritable(file)
            || attributes(file).filter(a -> !a.permissions().contains(OWNER_WRITE)).isPresent());
  }

  /** Refuses a file that {@link #isReadOnly}. */
  public static void requireWritable(Path file) throws IOException {
    if (isReadOnly(file)) {
      throw new IOException("will not replace " + file + ": it is read-only");
    }
  }

  /** Returns what {@code file} links to, whether or not that exists. */
  public static Path behindLinks(Path file) throws IOException {
    Path target = file;
    for (int k = 0; k < MOST_LINKS && Files.isSymbolicLink(target); k++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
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
    requireWritable(file);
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

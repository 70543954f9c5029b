package majorant.verify.engine.report;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import majorant.io.internal.text.AtomicFile;

/** A folder that receives a report, or the vectors. Only Majorant's own files are replaced. */
public final class Folder {
  /** The name of a report's page. */
  public static final String PAGE = "index.html";

  /** A longer chain of links is a loop: Linux follows no more. */
  private static final int MOST_LINKS = 40;

  private final Path path;

  private Folder(Path path) {
    this.path = path;
  }

  /**
   * Creates the folder, if it is not there.
   *
   * @param names the files to come, so that one that cannot be replaced is refused before the work
   */
  public static Folder create(Path path, List<String> names) throws IOException {
    for (String name : names) {
      requireReplaceable(path.resolve(name));
    }
    try {
      Files.createDirectories(path);
    } catch (FileAlreadyExistsException e) {
      throw new IOException("cannot write in " + path + ": it is not a folder", e);
    } catch (FileSystemException e) {
      throw new IOException("cannot write " + path + ": " + why(e), e);
    }
    if (!Files.isWritable(path)) {
      throw new IOException("cannot write in " + path + ": the folder is read-only");
    }
    return new Folder(path);
  }

  /** Removes those of these files that Majorant wrote, lest they be taken for a new result. */
  public static void withdraw(Path path, List<String> names) throws IOException {
    for (String name : names) {
      Path file = path.resolve(name);
      if (Authorship.isOurs(file)) {
        try {
          Files.delete(behindLinks(file));
        } catch (FileSystemException e) {
          throw new IOException("cannot remove the last run's " + file + ": " + why(e), e);
        }
      }
    }
  }

  /** Writes {@code page} as {@code index.html}, and returns that file. */
  public Path write(Page page) throws IOException {
    return write(PAGE, page.html());
  }

  /** Writes a file in UTF-8, whole or not at all, and returns it. */
  public Path write(String name, String text) throws IOException {
    Path target = path.resolve(name);
    requireReplaceable(target);
    AtomicFile.write(behindLinks(target), text);
    return target;
  }

  private static void requireReplaceable(Path file) throws IOException {
    if (Files.exists(behindLinks(file), LinkOption.NOFOLLOW_LINKS) && !Authorship.isOurs(file)) {
      throw new IOException(
          "will not replace "
              + file
              + ": Majorant did not write it; move it away, or choose another folder");
    }
  }

  /** Returns what {@code file} links to, whether or not that exists. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file;
    for (int k = 0; k < MOST_LINKS && Files.isSymbolicLink(target); k++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static String why(FileSystemException e) {
    return Objects.requireNonNullElse(e.getReason(), "the file system refuses");
  }
}

package majorant.verify.engine.report;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import majorant.io.internal.text.AtomicFile;

/** A folder that receives a report, or the vectors. Only Majorant's own files are replaced. */
public final class Folder {
  /** The name of a report's page. */
  public static final String PAGE = "index.html";

  private final Path path;

  /** The modes of the files that were withdrawn, for those that take their places. */
  private final Map<String, PosixFileAttributes> withdrawn = new HashMap<>();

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

  /** Withdraws the last run's files, and creates the folder. */
  public static Folder renew(Path path, List<String> names) throws IOException {
    Map<String, PosixFileAttributes> modes = new HashMap<>();
    names.forEach(
        name -> AtomicFile.attributes(path.resolve(name)).ifPresent(a -> modes.put(name, a)));
    withdraw(path, names);
    Folder folder = create(path, names);
    folder.withdrawn.putAll(modes);
    return folder;
  }

  /**
   * Removes those of these files that Majorant wrote, lest they be taken for a new result. One that
   * was made read-only stays.
   */
  public static void withdraw(Path path, List<String> names) throws IOException {
    for (String name : names) {
      Path file = path.resolve(name);
      if (Authorship.isOurs(file) && !AtomicFile.isReadOnly(file)) {
        try {
          Files.delete(AtomicFile.behindLinks(file));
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
    AtomicFile.write(
        target,
        text,
        AtomicFile.attributes(target).or(() -> Optional.ofNullable(withdrawn.get(name))));
    return target;
  }

  private static void requireReplaceable(Path file) throws IOException {
    if (Files.exists(AtomicFile.behindLinks(file), LinkOption.NOFOLLOW_LINKS)
        && !Authorship.isOurs(file)) {
      throw new IOException(
          "will not replace "
              + file
              + ": Majorant did not write it; move it away, or choose another folder");
    }
    AtomicFile.requireWritable(file);
  }

  private static String why(FileSystemException e) {
    return Objects.requireNonNullElse(e.getReason(), "the file system refuses");
  }
}

package majorant.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The text of a file, however it was saved. */
public final class Text {
  /** The most bytes that a file may hold, after unpacking. */
  static final int MOST_BYTES = 1 << 29;

  private static final int CHUNK_BYTES = 1 << 16;

  /** Decoding holds a file four times: as bytes, as characters of two bytes, and as a string. */
  private static final int COPIES = 4;

  /** The longest name that the solvers' formats allow. */
  private static final int LONGEST_NAME = 255;

  /** How much is shown of each end of a longer piece. */
  private static final int END_SHOWN = 20;

  /** Controls, and separators but the plain blank. */
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

  /** A backslash that could pass for an escape. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("\\\\(?=u\\p{XDigit}{4})");

  private static final Pattern BLANKS = Pattern.compile("\\h+");

  private Text() {}

  /**
   * Reads a file, gzipped or not, in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
   * Bytes that are not UTF-8 are taken as Latin-1, which keeps different names different in any
   * code page. Every line of the result ends in a line feed alone.
   *
   * @throws IOException naming the file, if it cannot be read or holds over 512 MiB
   */
  public static String read(Path file) throws IOException {
    String text = decode(bytes(file)).replace("\r\n", "\n").replace('\r', '\n');
    // Editors add a mark each time they convert a file, and DOS ends one with Ctrl-Z.
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (start < end && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    if (text.lastIndexOf(0, end - 1) >= 0) {
      throw new IOException(file + ": not a text file");
    }
    return text.substring(start, end);
  }

  /**
   * Returns a piece of a file as it may stand in a message: {@link #printable}, and cut short
   * unless it could be a name.
   */
  public static String shown(String piece) {
    if (piece.length() <= LONGEST_NAME) {
      return printable(piece);
    }
    return printable(
        piece.substring(0, END_SHOWN) + "..." + piece.substring(piece.length() - END_SHOWN));
  }

  /** Returns a whole name as it is {@link #visible}, such that distinct names stay distinct. */
  public static String printable(String name) {
    return visible(withEscapes(LIKE_AN_ESCAPE, name));
  }

  /**
   * Returns one line that cannot steer a terminal: what has no visible shape of its own is written
   * as its {@link #escaped} code.
   */
  public static String visible(String line) {
    return withEscapes(INVISIBLE, line);
  }

  private static String withEscapes(Pattern characters, String text) {
    return characters
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(escaped(match.group())));
  }

  /** Returns a line with one plain blank for each run of any blanks, and none at its ends. */
  public static String singleSpaced(String line) {
    return BLANKS.matcher(line).replaceAll(" ").strip();
  }

  /** Returns each character as a backslash, a u and four hexadecimal digits. */
  public static String escaped(String characters) {
    return characters.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
  }

  /** Returns a piece of a file as {@link #shown}, in quotes. */
  public static String quoted(String piece) {
    return "'" + shown(piece) + "'";
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a file");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw tooLarge(file);
      }
      byte[] bytes = drained(Files.newInputStream(file), file);
      boolean packed = bytes.length >= 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
      return packed ? drained(new GZIPInputStream(new ByteArrayInputStream(bytes)), file) : bytes;
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": no permission to read it", e);
    } catch (EOFException | ZipException e) {
      throw new IOException(file + ": the gzip data is damaged or cut short", e);
    }
  }

  /** What memory could not hold is only counted, so that the limit is met before memory ends. */
  private static byte[] drained(InputStream stream, Path file) throws IOException {
    long room = Runtime.getRuntime().maxMemory() / COPIES;
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    try (InputStream in = stream) {
      for (byte[] chunk = in.readNBytes(CHUNK_BYTES);
          chunk.length > 0;
          chunk = in.readNBytes(CHUNK_BYTES)) {
        size += chunk.length;
        if (size > MOST_BYTES) {
          throw tooLarge(file);
        }
        if (size <= room) {
          chunks.add(chunk);
        }
      }
    }
    if (size > room) {
      throw new IOException(
          file + ": out of memory for its " + (size >> 20) + " MiB; give Java more with -Xmx");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size);
    chunks.forEach(bytes::put);
    return bytes.array();
  }

  private static IOException tooLarge(Path file) {
    return new IOException(file + ": larger than the limit of 512 MiB");
  }

  /** These formats start in ASCII, so the zero bytes give a wide encoding away, marked or not. */
  private static String decode(byte[] bytes) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if ((head & 0xFFFF) == 0) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return new String(bytes, UTF_16BE);
    }
    if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
      return new String(bytes, UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = head >>> 8 == 0xEFBBBF ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, ISO_8859_1);
    }
  }

  /** Returns a file in UTF-8 that is packaged with a class. */
  public static String ofResource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

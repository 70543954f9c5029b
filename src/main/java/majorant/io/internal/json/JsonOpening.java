package majorant.io.internal.json;

import java.util.Optional;
import java.util.stream.Stream;

/** Tells JSON from its first line. It stands apart from the parser, which is slow to set up. */
public final class JsonOpening {
  private JsonOpening() {}

  /** Returns whether {@code text} starts as JSON does, or with a comment that only JSON has. */
  public static boolean starts(String text) {
    return firstLine(text).filter(JsonOpening::opens).isPresent();
  }

  public static boolean opens(String firstLine) {
    return "{[/".indexOf(firstLine.charAt(0)) >= 0;
  }

  /** Returns the first line that is neither blank nor a comment with {@code #}. */
  public static Optional<String> firstLine(String text) {
    Stream<String> lines = text.lines().map(String::strip);
    return lines.filter(line -> !line.isEmpty() && !line.startsWith("#")).findFirst();
  }
}

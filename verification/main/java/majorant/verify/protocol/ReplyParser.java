package majorant.verify.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import majorant.io.Json;

/** Reads a reply line: JSON, but with infinities and NaN allowed as bare words in any case. */
final class ReplyParser {
  private static final Set<String> WORDS = Set.of("inf", "infinity", "nan");

  private ReplyParser() {}

  /** Parses a line that starts with a brace. */
  static Reply parse(String line) throws IOException {
    try {
      return new Reply((ObjectNode) Json.parse(quoteWords(line)));
    } catch (JsonProcessingException e) {
      String shown = line.length() > 200 ? line.substring(0, 200) + "..." : line;
      throw new IOException("the reply is not JSON: " + shown, e);
    }
  }

  private static String quoteWords(String line) {
    StringBuilder out = new StringBuilder(line.length());
    for (int start = 0; start < line.length(); ) {
      int end = start + 1;
      char first = line.charAt(start);
      if (first == '"') {
        while (end < line.length() && line.charAt(end) != '"') {
          end += line.charAt(end) == '\\' ? 2 : 1;
        }
        end = Math.min(line.length(), end + 1);
      } else if (first == '-' || first == '+' || Character.isLetter(first)) {
        while (end < line.length() && Character.isLetter(line.charAt(end))) {
          end++;
        }
      }
      String word = line.substring(first == '-' || first == '+' ? start + 1 : start, end);
      String quote =
          word.length() <= 8 && WORDS.contains(word.toLowerCase(Locale.ROOT)) ? "\"" : "";
      out.append(quote).append(line, start, end).append(quote);
      start = end;
    }
    return out.toString();
  }
}

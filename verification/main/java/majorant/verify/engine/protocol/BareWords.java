package majorant.verify.engine.protocol;

import java.util.Locale;
import java.util.Set;

/** Infinities and NaN as Python, Octave and C print them: bare, and in any letter case. */
final class BareWords {
  private static final Set<String> WORDS = Set.of("inf", "infinity", "nan");

  private BareWords() {}

  /** Returns {@code line} with each such word in quotes, which makes it JSON. */
  static String quoted(String line) {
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

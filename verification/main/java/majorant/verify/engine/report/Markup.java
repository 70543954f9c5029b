package majorant.verify.engine.report;

import java.util.Locale;

/** Text on its way into HTML or XML. */
public final class Markup {
  private Markup() {}

  /** Returns {@code text} so that it stays text, in an element or in a quoted attribute. */
  public static String escape(String text) {
    return legal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Spells out control characters and lone surrogates, which XML cannot hold in any form. */
  static String legal(String text) {
    StringBuilder result = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean control = Character.isISOControl(c) && c != '\n' && c != '\t' && c != '\r';
      if (control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF) {
        result.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        result.appendCodePoint(c);
      }
    }
    return result.toString();
  }
}

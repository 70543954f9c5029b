package majorant.verify.engine.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.io.internal.text.Text;

/** Text on its way into HTML or XML. */
public final class Markup {
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t\\r]]");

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
    return ILLEGAL.matcher(text).replaceAll(m -> Matcher.quoteReplacement(Text.escaped(m.group())));
  }
}

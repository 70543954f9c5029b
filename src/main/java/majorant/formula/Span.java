package majorant.formula;

/**
 * A part of a text.
 *
 * @param source the whole text, from which lines are counted
 * @param end the place after the last character
 */
public record Span(String source, int start, int end) {
  private static final int LONGEST_QUOTE = 60;

  /** Returns the span of all of a text. */
  public static Span of(String text) {
    return new Span(text, 0, text.length());
  }

  public String text() {
    return source.substring(start, end);
  }

  /** Returns the span from the start of this one to the end of {@code last}. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** Returns the text in quotes and on one line, with the middle of a long one left out. */
  public String quoted() {
    String text = text();
    if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      text =
          text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE / 2))
              + " … "
              + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_QUOTE / 3));
    }
    return "'" + text.replaceAll("[\\s\\p{Cc}\\p{Cf}\\p{Z}]+", " ") + "'";
  }

  /** Returns the line of the start, from 1. */
  public int line() {
    int line = 1;
    for (int k = 0; k < start; k++) {
      line += endsLine(k) ? 1 : 0;
    }
    return line;
  }

  /** Returns the column of the start, from 1, in code points. */
  public int column() {
    int first = start;
    while (first > 0 && !endsLine(first - 1)) {
      first--;
    }
    return source.codePointCount(first, start) + 1;
  }

  private boolean endsLine(int k) {
    return source.charAt(k) == '\n'
        || (source.charAt(k) == '\r' && !source.startsWith("\n", k + 1));
  }

  /** Returns the exception that reports a slip here. */
  public FormulaException slip(String reason) {
    return new FormulaException(line(), column(), reason);
  }

  @Override
  public String toString() {
    return text();
  }
}

package majorant.io.internal.lp;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.text.Text;
import majorant.io.internal.text.WriterNotes;

/** The words of an LP file. The cursor always rests on a word, past any blanks and comments. */
final class LpScanner {
  /** How the left side compares with the right. */
  enum LpComparison {
    AT_MOST,
    AT_LEAST,
    EQUAL;

    LpComparison mirrored() {
      return switch (this) {
        case AT_MOST -> AT_LEAST;
        case AT_LEAST -> AT_MOST;
        case EQUAL -> EQUAL;
      };
    }
  }

  /** Where a name ends. */
  enum Naming {
    /** At an operator, as in CPLEX. */
    PLAIN,
    /** Likewise, but for a plus or a minus. */
    WITH_SIGNS,
    /** At a blank, as in Gurobi. */
    BY_BLANKS
  }

  /** A position to return to. */
  record Bookmark(int offset, int line, int lastLine) {}

  private static final String FREE_ROW = "\\ " + WriterNotes.FREE_ROW;

  /** A D is an exponent only in Fortran's full form, since 2d1 is twice the variable d1. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\d++\\.\\d*+|\\.\\d++)[dD][-+]\\d{2,3}(?![\\w.])"
              + "|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+\u2212]?\\d++)?+");

  /** What shows that a number was a fraction, or had a decimal comma or two points. */
  private static final Pattern NUMBER_TAIL = Pattern.compile("[,./']\\d[\\d,./']*+");

  /** Brackets belong to a name if they close within it, as in Gurobi's x[a,-1] or x[y[2]]. */
  private static final String INDEX =
      "\\[(?:[^\\s\\[\\]\\\\]|\\[[^\\s\\[\\]\\\\]{0,255}+]){0,255}+]|\\([^\\s)\\\\]{0,255}+\\)";

  private static final String LETTER = "[^\\s\\h\\p{Cntrl}\\\\:<>=+\\-*^\\[\\]\u2212\u2264\u2265]";
  private static final Pattern NAME =
      Pattern.compile("(?![\\d.\\[])(?:" + INDEX + "|" + LETTER + ")++");

  private static final Pattern NAME_WITH_SIGNS =
      Pattern.compile(NAME + "(?:->|[-+](?!\\[)|" + INDEX + "|" + LETTER + ")*+");

  private static final Pattern LONE_NUMBER =
      Pattern.compile("(?>" + NUMBER + ")(?![^\\s\\h\\\\<>=\\]])");

  /**
   * Gurobi writes blanks before {@code <=} and {@code ^2} too, so those end a name that was typed.
   */
  private static final Pattern NAME_BY_BLANKS =
      Pattern.compile(
          "(?![-+*^<>=:\\[\\]\u2212\u2264\u2265]|"
              + LONE_NUMBER
              + ")(?:(?![<>]=|\\^2(?!\\S))[^\\s\\h\\p{Cntrl}\\\\])++");

  private static final Pattern LABEL_BY_BLANKS =
      Pattern.compile("[^\\s\\h\\\\]+\\h*+:(?![^\\s\\h])");

  /** Writers put any name before a colon, also one that starts with a digit or holds a sign. */
  private static final Pattern LABEL = Pattern.compile("[^\\s\\h:<>=\\\\]++\\h*+:");

  private static final Pattern AT_MOST = Pattern.compile("<=?|=<|\u2264");
  private static final Pattern AT_LEAST = Pattern.compile(">=?|=>|\u2265");
  private static final Pattern EQUAL = Pattern.compile("==?");
  private static final Pattern WORD = Pattern.compile("\\S++");

  private final String text;
  private final WriterNotes notes;
  private final Matcher matcher;
  private final Naming naming;
  private boolean metATightSign;
  private int offset;
  private int line = 1;
  private int lastLine;

  /** Starts at the first word, and hands each comment to {@code notes}. */
  LpScanner(String text, WriterNotes notes, Naming naming) {
    this.naming = naming;
    this.text = text.replace('\u00A0', ' ');
    this.notes = notes;
    this.matcher = WORD.matcher(this.text);
    skipBlanks();
  }

  /** Returns the line of the next word, or of the last one at the end of the text. */
  int line() {
    return isAtEnd() ? Math.max(lastLine, 1) : line;
  }

  /** Returns the line of the word that was taken last, or of the one that an error quotes. */
  int lastLine() {
    return lastLine;
  }

  boolean isAtEnd() {
    return offset == text.length();
  }

  boolean startsLine() {
    return line > lastLine || isAtEnd();
  }

  Bookmark bookmark() {
    return new Bookmark(offset, line, lastLine);
  }

  void returnTo(Bookmark mark) {
    offset = mark.offset;
    line = mark.line;
    lastLine = mark.lastLine;
  }

  boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(offset, text.length()).lookingAt();
  }

  Optional<String> take(Pattern pattern) {
    if (!sees(pattern)) {
      return Optional.empty();
    }
    String word = matcher.group();
    line += (int) word.chars().filter(c -> c == '\n').count();
    advance(word.length());
    return Optional.of(word);
  }

  boolean take(char symbol) {
    boolean seen = !isAtEnd() && text.charAt(offset) == symbol;
    if (seen) {
      advance(1);
    }
    return seen;
  }

  /** Takes any number of signs, and returns their product, or 0 if there is none. */
  int sign() {
    int sign = 0;
    while (true) {
      if (take('-') || take('\u2212')) {
        sign = sign < 0 ? 1 : -1;
      } else if (take('+')) {
        sign = sign < 0 ? -1 : 1;
      } else {
        return sign;
      }
    }
  }

  /** Takes a number without a sign. */
  Optional<BigDecimal> number() {
    if (!sees(naming == Naming.BY_BLANKS ? LONE_NUMBER : NUMBER)) {
      return Optional.empty();
    }
    int end = matcher.end();
    if (matcher.usePattern(NUMBER_TAIL).region(end, text.length()).lookingAt()) {
      end = matcher.end();
    }
    String number = text.substring(offset, end);
    advance(number.length());
    return Optional.of(DecimalText.parse(number));
  }

  Optional<String> name() {
    int start = offset;
    Optional<String> name =
        take(
            switch (naming) {
              case PLAIN -> NAME;
              case WITH_SIGNS -> NAME_WITH_SIGNS;
              case BY_BLANKS -> NAME_BY_BLANKS;
            });
    metATightSign |=
        name.isPresent()
            && offset == start + name.get().length()
            && (text.startsWith("-", offset) || text.startsWith("+", offset));
    return name;
  }

  /** Returns whether a name has ended at a sign, with no blank between them. */
  boolean metATightSign() {
    return metATightSign;
  }

  /** Returns whether every reader takes this for one name. */
  static boolean isPlainName(String word) {
    return NAME.matcher(word).matches();
  }

  boolean seesLabel() {
    return sees(labels());
  }

  Optional<String> label() {
    return take(labels())
        .map(label -> label.substring(0, label.length() - 1).replaceAll("\\h", ""));
  }

  private Pattern labels() {
    return naming == Naming.BY_BLANKS ? LABEL_BY_BLANKS : LABEL;
  }

  Optional<LpComparison> comparison() {
    return take(AT_MOST)
        .map(word -> LpComparison.AT_MOST)
        .or(() -> take(AT_LEAST).map(word -> LpComparison.AT_LEAST))
        .or(() -> take(EQUAL).map(word -> LpComparison.EQUAL));
  }

  /** Returns the section whose header comes next, and leaves the header there. */
  Optional<LpSection> nextSection() {
    for (LpSection section : LpSection.values()) {
      if (sees(section.header())) {
        return Optional.of(section);
      }
    }
    return Optional.empty();
  }

  /** Returns the error that {@code what} should come next. */
  IllegalArgumentException expected(String what) {
    lastLine = line();
    return new IllegalArgumentException(
        sees(WORD)
            ? Text.quoted(matcher.group()) + " stands where an LP file has " + what
            : "the file is cut short: it ends where an LP file has " + what);
  }

  private void advance(int length) {
    offset += length;
    lastLine = line;
    skipBlanks();
  }

  private void skipBlanks() {
    while (!isAtEnd()) {
      char c = text.charAt(offset);
      if (text.startsWith(FREE_ROW, offset)) {
        offset += FREE_ROW.length();
      } else if (c == '\\' || (c == '#' && lastLine == 0)) {
        skipComment();
      } else if (c <= ' ' || Character.isSpaceChar(c)) {
        line += c == '\n' ? 1 : 0;
        offset++;
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int end = text.indexOf('\n', offset);
    end = end < 0 ? text.length() : end;
    notes.read(text.substring(offset + 1, end));
    offset = end;
  }
}

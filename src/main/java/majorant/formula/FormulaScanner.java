package majorant.formula;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;

/** Cuts a formula into numbers, names and symbols, and reads pasted characters as they look. */
final class FormulaScanner {
  private static final String PLAIN = "+-*/@^()[],:'<>=";
  private static final String MINUS_SIGNS = "-−–‐‑‒－";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    /** An exponent in raised digits, as in x². */
    SUPERSCRIPT,
    END
  }

  /** A token, whose text is in plain spelling. */
  record Token(Kind kind, String text, Span span) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }

    BigDecimal number() {
      if (text.length() > FormulaLimits.DIGITS) {
        throw span.slip("a number may have at most " + FormulaLimits.DIGITS + " characters");
      }
      try {
        BigDecimal value = new BigDecimal(text);
        if (value.signum() == 0) {
          return BigDecimal.ZERO;
        }
        if (Math.abs(value.precision() - 1L - value.scale()) <= FormulaLimits.EXPONENT) {
          return value;
        }
      } catch (NumberFormatException exponentBeyondAnInt) {
        throw outOfRange();
      }
      throw outOfRange();
    }

    private FormulaException outOfRange() {
      return span.slip(
          "the exponent of "
              + span.quoted()
              + " is beyond the limit of ±"
              + FormulaLimits.EXPONENT);
    }
  }

  private final String source;
  private final int end;
  private int at;

  FormulaScanner(Span span) {
    source = span.source();
    end = span.end();
    at = span.start();
  }

  Token next() {
    while (at < end && isBlank(peek(0))) {
      at++;
    }
    int start = at;
    if (at == end) {
      return token(Kind.END, "", start);
    }
    int c = source.codePointAt(at);
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      return number();
    }
    if (startsName(c)) {
      while (at < end && continuesName(source.codePointAt(at))) {
        at += Character.charCount(source.codePointAt(at));
      }
      return token(Kind.NAME, normalised(source.substring(start, at)), start);
    }
    if (SUPERSCRIPTS.indexOf(c) >= 0 || (c == '⁻' && SUPERSCRIPTS.indexOf(peek(1)) >= 0)) {
      do {
        at++;
      } while (SUPERSCRIPTS.indexOf(peek(0)) >= 0);
      return token(
          Kind.SUPERSCRIPT, normalised(source.substring(start, at)).replace('−', '-'), start);
    }
    at += Character.charCount(c);
    return c == '∞' ? token(Kind.NAME, "inf", start) : token(Kind.SYMBOL, symbol(c, start), start);
  }

  static String normalised(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  private Token number() {
    int start = at;
    skipDigits();
    if (peek(0) == '.') {
      at++;
      skipDigits();
    }
    if (peek(0) == 'e' || peek(0) == 'E') {
      int sign = peek(1) == '+' || MINUS_SIGNS.indexOf(peek(1)) >= 0 ? 1 : 0;
      if (isDigit(peek(1 + sign))) {
        at += 1 + sign;
        skipDigits();
      }
    }
    char[] plain = source.substring(start, at).toCharArray();
    for (int k = 0; k < plain.length; k++) {
      plain[k] = plain[k] > 127 ? '-' : plain[k];
    }
    return token(Kind.NUMBER, new String(plain), start);
  }

  private String symbol(int c, int start) {
    if ((c == '*' && peek(0) == '*') || ("<>!=".indexOf(c) >= 0 && peek(0) == '=')) {
      at++;
      return c == '*' ? "^" : c == '=' ? "=" : (char) c + "=";
    }
    if (PLAIN.indexOf(c) >= 0) {
      return Character.toString(c);
    }
    if (MINUS_SIGNS.indexOf(c) >= 0) {
      return "-";
    }
    return switch (c) {
      case '×', '·', '⋅', '∗', '∙' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '≤', '⩽', '≦' -> "<=";
      case '≥', '⩾', '≧' -> ">=";
      case '≠' -> "!=";
      case '′', '’' -> "'";
      case '″', '”' -> "''";
      default -> throw new Span(source, start, at).slip(unknown(c));
    };
  }

  private static String unknown(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    boolean visible =
        Character.isDefined(c)
            && !Character.isISOControl(c)
            && Character.getType(c) != Character.SURROGATE
            && Character.getType(c) != Character.FORMAT;
    String advice =
        switch (c) {
          case '√' -> "; write sqrt(…)";
          case '∑' -> "; write sum(…)";
          case '|', '‖' -> "; write abs(…) or norm(…)";
          case '{', '}' -> "; group with ( and )";
          case '.' -> "; operators act on each entry without it, and x @ A is Aᵀx";
          default -> "";
        };
    return (visible ? "'" + Character.toString(c) + "'" : "the character " + code)
        + " has no meaning in a formula"
        + advice;
  }

  private Token token(Kind kind, String text, int start) {
    return new Token(kind, text, new Span(source, start, at));
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private char peek(int ahead) {
    return at + ahead < end ? source.charAt(at + ahead) : '\0';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Besides spaces: the zero-width space, the byte order mark and MathML's function sign. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || c == 0x2061;
  }

  /** A raised letter is left out, or eˣ would be the name ex. */
  private static boolean startsName(int c) {
    return c == '_' || (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER);
  }

  private static boolean continuesName(int c) {
    return startsName(c)
        || isDigit(c)
        || (c >= '₀' && c <= '₉')
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}

package majorant.verify.cli;

import java.util.regex.Pattern;

/** The value of {@code --only}: {@code *} is any text, {@code ?} one character, a comma "or". */
record Glob(Pattern pattern) {

  static Glob of(String glob) {
    StringBuilder regex = new StringBuilder();
    int depth = 0;
    for (char c : glob.replace(" ", "").replaceAll("\\*+", "*").toCharArray()) {
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth < 0) {
        break;
      }
      regex.append(
          switch (c) {
            case '*' -> ".*";
            case '?' -> ".";
            case ',' -> "|";
            case '{' -> "(?:";
            case '}' -> ")";
            default -> Pattern.quote(String.valueOf(c));
          });
    }
    if (depth != 0) {
      throw new IllegalArgumentException("--only '" + glob + "' has an unmatched brace");
    }
    return new Glob(Pattern.compile(regex.toString()));
  }

  boolean matches(String text) {
    return pattern.matcher(text).matches();
  }
}

package majorant.verify.model.answer;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.ValueList.ListedValue;

/** Numbers as a spreadsheet shows them: with a decimal comma, or with their thousands parted. */
final class DigitGroups {
  static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");

  private static final String LEAD = "[-+\u2212]?[1-9]\\d{0,2}";
  private static final String BLANKS = "[ '\u2019\u2009\u202f]";
  private static final Pattern BY_COMMAS = Pattern.compile(LEAD + "(?:,\\d{3})++(?:\\.\\d++)?");
  private static final Pattern BY_POINTS = Pattern.compile(LEAD + "(?:\\.\\d{3})++(?:,\\d++)?");
  private static final Pattern BY_BLANKS =
      Pattern.compile(LEAD + "(?:" + BLANKS + "\\d{3})++(?:[.,]\\d++)?");

  /** With one mark alone, 1,250 and 1.250 may each be read in two ways. */
  private static final Pattern TWO_MARKS = Pattern.compile(".*[.,].*[.,].*");

  private DigitGroups() {}

  static boolean isGrouped(String spelling) {
    return matches(BY_COMMAS, spelling)
        || matches(BY_POINTS, spelling)
        || matches(BY_BLANKS, spelling);
  }

  /**
   * Returns the values with decimal points and no other marks. What is open to two readings is an
   * illegal argument.
   *
   * @param inCells whether they are cells under a heading, so that a comma cannot part two values
   */
  static List<ListedValue> plain(List<ListedValue> given, boolean inCells, Consumer<String> notes) {
    List<ListedValue> values =
        respelled(given, v -> matches(BY_BLANKS, v) ? v.replaceAll(BLANKS, "") : v);
    if (areGrouped(values, BY_COMMAS, ",")) {
      notes.accept("its commas are taken to part thousands");
      return respelled(values, v -> v.replace(",", ""));
    }
    if (areGrouped(values, BY_POINTS, ".")) {
      notes.accept("its points are taken to part thousands");
      return respelled(values, v -> v.replace(".", "").replace(',', '.'));
    }
    List<ListedValue> commas =
        values.stream()
            .filter(v -> v.spelling().contains(","))
            .filter(v -> matches(DECIMAL_COMMA, v.spelling()) || isGrouped(v.spelling()))
            .toList();
    if (commas.isEmpty()) {
      return values;
    }
    if (!inCells
        || values.stream().anyMatch(v -> v.spelling().contains("."))
        || commas.stream().allMatch(v -> matches(BY_COMMAS, v.spelling()))) {
      throw commas.get(0).error(unclearComma(commas.get(0).spelling()));
    }
    return respelled(values, v -> v.replace(',', '.'));
  }

  /** Returns why a comma between digits cannot be read. */
  static String unclearComma(String text) {
    return Text.quoted(text)
        + (text.matches("(?:.*[^\\d.])?[1-9]\\d{0,2}(?:\\.\\d{3},\\d.*|,\\d{3}(?:\\D.*)?)")
            ? " has a comma that may part thousands, decimals or two values; write numbers with a decimal point alone"
            : " seems to have a decimal comma; write a point");
  }

  /** One value must show that the mark parts thousands, and all that have it must agree. */
  private static boolean areGrouped(List<ListedValue> values, Pattern style, String mark) {
    List<String> marked =
        values.stream().map(ListedValue::spelling).filter(v -> v.contains(mark)).toList();
    return marked.stream().allMatch(v -> matches(style, v))
        && marked.stream().anyMatch(v -> matches(TWO_MARKS, v));
  }

  private static List<ListedValue> respelled(List<ListedValue> values, UnaryOperator<String> how) {
    return values.stream().map(v -> v.spelled(how.apply(v.spelling()))).toList();
  }

  private static boolean matches(Pattern pattern, String text) {
    return pattern.matcher(text).matches();
  }
}

package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** A plain answer: one number a line, all on one line, or a name and a value to a line. */
final class AnswerLines {
  private static final String SEPARATORS = " \t,;=";
  private static final String OBJECTIVE = "=obj=";
  private static final Pattern ROW = Pattern.compile("[\\s,;]+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(^|[\\s;=\"])[-+]?\\d+,\\d");

  /** Finds a number; the digits that end a name such as x86 are none. */
  private static final Pattern WITH_A_NUMBER = Pattern.compile(".*?(?<![\\p{L}\\d])\\d");

  /** pandas ends a printed series with its type. */
  private static final Pattern COMMENT = Pattern.compile("[#*%]|(Name: .*)?dtype: \\w+$");

  /** What a failed solver leaves in place of a number. */
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|inf(inity)?|n/?a|null|none");

  /** The value is the last word, so that a name may hold separators. A lone value has no name. */
  private record PlainLine(AnswerLine line, String name, String value) {
    static PlainLine of(AnswerLine raw, ModelNames variables) {
      AnswerLine line = raw.withText(withoutLastSeparators(raw.text()));
      String text = line.text();
      int start = text.length();
      while (start > 0 && SEPARATORS.indexOf(text.charAt(start - 1)) < 0) {
        start--;
      }
      String name = text.substring(0, Math.max(0, start - 1)).strip();
      // A variable's name may itself end like a separator, or stand in quotes.
      if (!variables.has(name) && !name.equalsIgnoreCase(OBJECTIVE)) {
        name = unquoted(name.replaceFirst("[,;=:]$", "").strip());
      }
      return new PlainLine(line, name, unquoted(text.substring(start)));
    }

    private static String withoutLastSeparators(String text) {
      int end = text.length();
      while (end > 0 && SEPARATORS.indexOf(text.charAt(end - 1)) >= 0) {
        end--;
      }
      return text.substring(0, end);
    }

    List<String> cells() {
      return ROW.splitAsStream(line.text()).map(AnswerLines::unquoted).toList();
    }
  }

  private AnswerLines() {}

  static Answer read(AnswerText text, AnswerBuilder answer) {
    return build("plain text", values(text, answer), text, answer);
  }

  /** Returns the answer whose point is these values from {@code text}. */
  static Answer build(
      String form, List<ListedValue> values, AnswerText text, AnswerBuilder answer) {
    answer.point(ValueList.plain(values));
    if (values.size() < answer.variables().size()) {
      noteUnreadNumbers(values, text, answer);
    }
    return answer.build(form, AnswerFile.KNOWN_FORMS);
  }

  /**
   * The value of a variable that is left out may stand in what looks like a comment or a heading.
   */
  private static void noteUnreadNumbers(
      List<ListedValue> values, AnswerText text, AnswerBuilder answer) {
    Set<String> read = values.stream().map(ListedValue::place).collect(Collectors.toSet());
    List<AnswerLine> unread =
        text.lines().stream()
            .filter(line -> !read.contains(line.place()) && line.startsWith(WITH_A_NUMBER))
            .filter(
                line -> !PlainLine.of(line, answer.variables()).name.equalsIgnoreCase(OBJECTIVE))
            .toList();
    if (!unread.isEmpty()) {
      AnswerLine first = unread.get(0);
      answer.note(
          "%s has a number, but is taken as a comment or a heading: %s%s"
              .formatted(
                  first.place(),
                  Text.quoted(first.text()),
                  unread.size() > 1 ? " (and " + (unread.size() - 1) + " more)" : ""));
    }
  }

  /** Returns the values of the variables, and gives {@code answer} the rest. */
  static List<ListedValue> values(AnswerText text, AnswerBuilder answer) {
    ModelNames variables = answer.variables();
    List<PlainLine> lines = lines(text, variables);
    if (lines.size() > 1 && isHeading(lines.get(0), variables)) {
      answer.note(lines.get(0).line.place() + " is taken as a heading");
      lines = lines.subList(1, lines.size());
    }
    if (lines.size() == 1 && isWholePoint(lines.get(0), variables)) {
      PlainLine only = lines.get(0);
      return only.cells().stream().map(cell -> only.line.value("", cell)).toList();
    }
    List<ListedValue> values = new ArrayList<>();
    for (PlainLine plain : lines) {
      if (!variables.has(plain.name)) {
        refuseADecimalComma(plain);
      }
      if (!variables.has(plain.name) && plain.name.equalsIgnoreCase(OBJECTIVE)) {
        answer.objective(plain.value, Precision.EXACT);
      } else {
        values.add(plain.line.value(plain.name, plain.value));
      }
    }
    return values;
  }

  /** A variable's name may start like JSON. */
  static boolean startsWithAName(AnswerText text, ModelNames variables) {
    return text.lines().stream()
        .map(line -> PlainLine.of(line, variables))
        .filter(plain -> isContent(plain, variables))
        .limit(1)
        .anyMatch(plain -> variables.has(plain.name));
  }

  /** Returns whether most lines are a number, or a variable and its value, as in this form. */
  static boolean resembles(AnswerText text, ModelNames variables) {
    List<PlainLine> lines = lines(text, variables);
    long fitting =
        lines.stream()
            .filter(p -> variables.has(p.name) || p.cells().stream().allMatch(Numeral::isNumber))
            .count();
    return 2 * fitting >= Math.max(1, lines.size());
  }

  private static List<PlainLine> lines(AnswerText text, ModelNames variables) {
    return text.lines().stream()
        .map(line -> PlainLine.of(line, variables))
        .filter(plain -> isContent(plain, variables))
        .toList();
  }

  /** A variable's name may start like a comment. */
  private static boolean isContent(PlainLine plain, ModelNames variables) {
    String text = plain.line.text();
    return !text.isEmpty() && (variables.has(plain.name) || !plain.line.startsWith(COMMENT));
  }

  /** Words alone are a heading, unless one could be a variable or a value that has gone wrong. */
  private static boolean isHeading(PlainLine plain, ModelNames variables) {
    return !variables.has(plain.name)
        && plain.cells().stream()
            .allMatch(
                cell ->
                    cell.matches("\\p{L}.*")
                        && !NO_NUMBER.matcher(cell).matches()
                        && !variables.has(cell));
  }

  private static boolean isWholePoint(PlainLine plain, ModelNames variables) {
    return plain.cells().size() == variables.size() && !variables.has(plain.name);
  }

  private static void refuseADecimalComma(PlainLine plain) {
    String text = plain.line.text();
    if (DECIMAL_COMMA.matcher(text).find() && plain.cells().size() <= 3) {
      throw decimalComma(plain.line);
    }
  }

  static IllegalArgumentException decimalComma(AnswerLine line) {
    return line.error(Text.quoted(line.text()) + " seems to have a decimal comma; write a point");
  }

  static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}

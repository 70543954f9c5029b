package majorant.verify.model.answer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** A plain answer: one number a line, all on one line, or a name and a value to a line. */
final class AnswerLines {
  private static final String SEPARATORS = " \t,;=";
  private static final Pattern ROW = Pattern.compile("[\\s,;]+");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(^|[\\s;=\"])[-+]?\\d+,\\d|,[1-9]\\d{0,2},\\d{3}\\b");

  /** Finds a number; the digits that end a name such as x86 are none. */
  private static final Pattern WITH_A_NUMBER = Pattern.compile(".*?(?<![\\p{L}\\d])\\d");

  /** pandas ends a printed series with its type. */
  private static final Pattern COMMENT = Pattern.compile("[#*%]|(Name: .*)?dtype: \\w+$");

  /** What a failed solver leaves in place of a number. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)[-+]?(nan|inf(inity)?)|n/?a|null|none");

  /**
   * A name, and a value that may hold commas or blanks. A comma before it needs quotes around it.
   */
  private static final Pattern WITH_GROUPS =
      Pattern.compile(
          "(?:([^\\s;=]++)(?:\\s*+[;=]\\s*+|\\s++)|(.+?),\\s*+(?=\")|(?=\"))\"?([-+\\d][^\"]*+)\"?");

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
      if (!variables.has(name)) {
        name = bare(name);
      }
      PlainLine plain = new PlainLine(line, name, unquoted(text.substring(start)));
      return variables.has(name) ? plain : grouped(line, variables).orElse(plain);
    }

    private static String bare(String name) {
      return unquoted(name.replaceFirst("[,;=:]$", "").strip());
    }

    private static Optional<PlainLine> grouped(AnswerLine line, ModelNames variables) {
      Matcher parts = WITH_GROUPS.matcher(line.text());
      if (!parts.matches() || !DigitGroups.isGrouped(parts.group(3))) {
        return Optional.empty();
      }
      String name = Objects.requireNonNullElse(parts.group(parts.group(1) == null ? 2 : 1), "");
      // Outside quotes, these may as well be the cells of a row.
      boolean isRow =
          name.endsWith(",") || (parts.group(3).contains(" ") && !line.text().endsWith("\""));
      return Optional.of(new PlainLine(line, bare(name), parts.group(3)))
          .filter(plain -> !isRow && (name.isEmpty() || variables.has(plain.name)));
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
    List<ListedValue> values = values(text, answer);
    if (answer.status() == AnswerStatus.GAVE_UP
        && !values.isEmpty()
        && !resembles(text, answer.variables())) {
      // Unknown words for a status are too little to take a text of no known form for an answer.
      values.forEach(ListedValue::number);
    }
    return build(Answer.PLAIN, values, text, answer);
  }

  /** Returns the answer whose point is these values from {@code text}. */
  static Answer build(
      String form, List<ListedValue> values, AnswerText text, AnswerBuilder answer) {
    answer.point(ValueList.plain(values));
    text.lines().stream()
        .filter(line -> line.startsWith(COMMENT) && AnswerStatus.mayDenyAnOptimum(line.text()))
        .findFirst()
        .ifPresent(
            line ->
                answer.note(line.place() + " is taken as a comment: " + Text.quoted(line.text())));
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
      answer.note(
          lines.get(0).line.place()
              + " is taken as a heading: "
              + Text.quoted(lines.get(0).line.text()));
      lines = lines.subList(1, lines.size());
    }
    if (lines.size() == 1 && isWholePoint(lines.get(0), variables)) {
      PlainLine only = lines.get(0);
      return only.cells().stream().map(cell -> only.line.value("", cell)).toList();
    }
    lines.stream()
        .filter(plain -> !variables.has(plain.name) && !plain.name.isEmpty())
        .forEach(AnswerLines::refuseAComma);
    return DigitGroups.plain(
        lines.stream().map(plain -> plain.line.value(plain.name, plain.value)).toList(),
        /* inCells= */ false,
        answer::note);
  }

  /** Gives {@code answer} the status and the objective that lines of the text state. */
  static AnswerBuilder withRemarks(AnswerText text, AnswerBuilder answer) {
    text.lines()
        .forEach(line -> Remark.of(line, answer.variables()).ifPresent(r -> r.tell(answer)));
    return answer;
  }

  static AnswerText withoutRemarks(AnswerText text, ModelNames variables) {
    return new AnswerText(
        text.lines().stream().filter(line -> Remark.of(line, variables).isEmpty()).toList());
  }

  /** Returns the variable that a line gives a value. */
  static Optional<Integer> variableOn(AnswerLine line, ModelNames variables) {
    String name = PlainLine.of(line, variables).name;
    return Optional.of(name).filter(variables::has).map(variables::indexOfAnySpelling);
  }

  /** Returns whether there are named values, and beside them only remarks and comments. */
  static boolean isNothingElse(AnswerText text, ModelNames variables) {
    Predicate<AnswerLine> isValue = line -> variableOn(line, variables).isPresent();
    return text.lines().stream()
            .allMatch(
                isValue.or(
                    line -> line.startsWith(COMMENT) || Remark.of(line, variables).isPresent()))
        && text.lines().stream().anyMatch(isValue);
  }

  static boolean isNoNumber(String cell) {
    return NO_NUMBER.matcher(cell).matches();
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
                cell -> cell.matches("\\p{L}.*") && !isNoNumber(cell) && !variables.has(cell));
  }

  private static boolean isWholePoint(PlainLine plain, ModelNames variables) {
    return plain.cells().size() == variables.size()
        && !variables.has(plain.name)
        && !plain.value.contains(",");
  }

  private static void refuseAComma(PlainLine plain) {
    String text = plain.line.text();
    if (DECIMAL_COMMA.matcher(text).find() && plain.cells().size() <= 3) {
      throw plain.line.error(DigitGroups.unclearComma(text));
    }
  }

  static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}

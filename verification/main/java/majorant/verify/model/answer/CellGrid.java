package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.verify.model.answer.AnswerText.AnswerLine;

/**
 * Text as a rectangle of cells.
 *
 * @param titles the lines above it
 * @param rows of equal length, with no column that is empty throughout
 */
record CellGrid(List<AnswerLine> titles, List<CellRow> rows, char delimiter) {
  /** A comma comes late, since it may also be a decimal one. A blank stands for any run of them. */
  private static final String DELIMITERS = "\t;|, ";

  /** Empty rows, rules, and a spreadsheet's hint. */
  private static final Pattern NO_DATA = Pattern.compile("[-\\s,;|:\"]*$|sep=.$");

  private static final Pattern COMMENT = Pattern.compile("[#%]");

  record CellRow(AnswerLine line, List<String> cells) {}

  /** Returns the grid, if one delimiter makes one of at least two rows. */
  static Optional<CellGrid> of(AnswerText text, ModelNames variables) {
    List<AnswerLine> lines =
        text.without(NO_DATA).lines().stream().filter(line -> !isComment(line, variables)).toList();
    return lines.size() < 2
        ? Optional.empty()
        : DELIMITERS.chars().boxed().flatMap(d -> of(lines, (char) (int) d).stream()).findFirst();
  }

  private static Optional<CellGrid> of(List<AnswerLine> lines, char delimiter) {
    List<CellRow> all =
        lines.stream().map(line -> new CellRow(line, split(line.text(), delimiter))).toList();
    int width = all.get(all.size() - 1).cells.size();
    int first = all.size() - 1;
    while (first > 0
        && all.get(first - 1).cells.size() == width
        && !isPaddedTitle(all.get(first - 1), all.get(first))) {
      first--;
    }
    List<CellRow> rows = new ArrayList<>(all.subList(first, all.size()));
    // R's write.table, and a printed frame, have no heading over the index.
    boolean mayLackACell = delimiter == ' ' || delimiter == '\t' || isQuoted(all, first - 1);
    if (first > 0 && mayLackACell && all.get(first - 1).cells.size() == width - 1) {
      CellRow heading = all.get(--first);
      rows.add(
          0,
          new CellRow(heading.line, Stream.concat(Stream.of(""), heading.cells.stream()).toList()));
    }
    boolean titlesAreWords = all.subList(0, first).stream().allMatch(CellGrid::isTitle);
    return width < 2 || rows.size() < 2 || !titlesAreWords
        ? Optional.empty()
        : Optional.of(new CellGrid(lines.subList(0, first), withoutEmptyColumns(rows), delimiter));
  }

  /** A variable's name may start like a comment. */
  private static boolean isComment(AnswerLine line, ModelNames variables) {
    return line.startsWith(COMMENT)
        && DELIMITERS.chars().noneMatch(d -> variables.has(split(line.text(), (char) d).get(0)));
  }

  private static boolean isQuoted(List<CellRow> rows, int i) {
    return i >= 0 && rows.get(i).line.text().startsWith("\"");
  }

  /** A spreadsheet pads a title with empty cells. Only the heading below tells it from a row. */
  private static boolean isPaddedTitle(CellRow row, CellRow below) {
    return isTitle(row)
        && row.cells.stream().skip(1).allMatch(String::isEmpty)
        && (isTitle(below) || below.cells.get(0).isEmpty());
  }

  private static boolean isTitle(CellRow row) {
    return row.line.text().codePoints().anyMatch(Character::isLetter)
        && row.cells.stream().noneMatch(Numeral::isNumber);
  }

  private static List<CellRow> withoutEmptyColumns(List<CellRow> rows) {
    IntPredicate isUsed = c -> rows.stream().anyMatch(row -> !row.cells.get(c).isEmpty());
    List<Integer> used =
        IntStream.range(0, rows.get(0).cells.size()).filter(isUsed).boxed().toList();
    return rows.stream()
        .map(row -> new CellRow(row.line, used.stream().map(row.cells::get).toList()))
        .toList();
  }

  private static List<String> split(String text, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int k = 0; k <= text.length(); k++) {
      if (k == text.length() || (!quoted && text.charAt(k) == delimiter)) {
        if (k > start || delimiter != ' ') {
          cells.add(AnswerLines.unquoted(text.substring(start, k).strip()).strip());
        }
        start = k + 1;
      } else if (text.charAt(k) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  int width() {
    return rows.get(0).cells.size();
  }
}

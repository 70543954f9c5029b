package majorant.verify.model.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.CellGrid.CellRow;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * A table as pandas, R or a spreadsheet writes it. A variable has a row, found by its name or by an
 * index, or else a column under its name. Where two columns could hold the values, none is guessed.
 */
final class AnswerTable {
  private static final Pattern NAME_TITLE = Pattern.compile("(var(iable)?|col(umn)?)?(name)?s?");
  private static final Pattern VALUE_TITLE =
      Pattern.compile(
          "(x|var(iable)?|opt(imal)?|primal|sol(ution)?|final)?"
              + "(x|val(ue)?s?|sol(ution)?|primal|opt(imum|imal)?|activity|level|result)");
  private static final Pattern OTHER_TITLE =
      Pattern.compile(
          "(reduced|lower|upper|dual|shadow|obj|cost|coef|marginal|slack).*|rc|dj|[lu]b|min|max");
  private static final Pattern INDEX_TITLE =
      Pattern.compile("|index|idx|id|i|j|no|nr|unnamed\\d*|level0|var(iable)?|col(umn)?");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}(\\.0+)?");

  private final CellGrid grid;
  private final ModelNames variables;
  private final boolean hasHeading;
  private final List<CellRow> body;
  private final Set<Integer> remarked = new HashSet<>();

  private AnswerTable(CellGrid grid, ModelNames variables) {
    this.grid = grid;
    this.variables = variables;
    this.hasHeading = isHeading(grid.rows().get(0).cells(), grid.rows().get(1).cells());
    this.body = grid.rows().subList(hasHeading ? 1 : 0, grid.rows().size());
  }

  /** Returns the answer, or nothing if the text is no such table. */
  static Optional<Answer> read(AnswerText text, AnswerBuilder answer) {
    return CellGrid.of(text, answer.variables())
        .flatMap(grid -> new AnswerTable(grid, answer.variables()).values(answer))
        .or(() -> bareSeries(text, answer))
        .map(values -> AnswerLines.build("a table", values, text, answer));
  }

  /** Returns whether a heading names more columns than a name and a value. */
  static boolean hasFurtherColumns(AnswerText text, ModelNames variables) {
    return CellGrid.of(text, variables)
        .filter(grid -> grid.delimiter() != ' ' && grid.width() > 2)
        .filter(grid -> new AnswerTable(grid, variables).hasHeading)
        .isPresent();
  }

  /** Without its index, pandas writes a series as the heading 0 over numbers that have a point. */
  private static Optional<List<ListedValue>> bareSeries(AnswerText text, AnswerBuilder answer) {
    List<ListedValue> all = text.lines().stream().map(l -> l.value("", l.text())).toList();
    if (all.size() != answer.variables().size() + 1
        || !all.get(0).spelling().equals("0")
        || all.stream().skip(1).anyMatch(value -> value.spelling().matches("[-+]?\\d+"))) {
      return Optional.empty();
    }
    answer.note(all.get(0).place() + " is taken as a heading");
    return Optional.of(all.subList(1, all.size()));
  }

  /** A heading has a word, or nothing, over a number; or it numbers the columns, as pandas does. */
  private boolean isHeading(List<String> first, List<String> second) {
    if (IntStream.range(0, first.size())
        .anyMatch(c -> isName(first.get(c)) && isName(second.get(c)))) {
      return false;
    }
    return IntStream.range(0, first.size())
            .anyMatch(c -> isNumeric(second.get(c)) && !isNumeric(first.get(c)))
        || first.get(0).isEmpty()
        || IntStream.range(0, first.size()).allMatch(c -> first.get(c).equals("" + c));
  }

  private boolean isName(String cell) {
    return variables.has(cell) && !isNumeric(cell);
  }

  private static boolean isNumeric(String cell) {
    return Numeral.isNumber(cell.replace(',', '.')) || DigitGroups.isGrouped(cell);
  }

  private Optional<List<ListedValue>> values(AnswerBuilder answer) {
    if (!hasHeading && !grid.titles().isEmpty()) {
      return Optional.empty();
    }
    grid.titles().forEach(title -> answer.note(title.place() + " is taken as a title"));
    for (int c : columns(c -> hasHeading && !variables.has(title(c)))) {
      remark(c)
          .ifPresent(
              remark -> {
                remark.tell(answer);
                remarked.add(c);
              });
    }
    return across()
        .or(() -> down(answer))
        .map(found -> DigitGroups.plain(found, hasHeading, answer::note));
  }

  /** A column may repeat the status in each row, or hold the objective beside a single row. */
  private Optional<Remark> remark(int c) {
    return Remark.of(body.get(0).line().withText(title(c) + ": " + column(c).get(0)), variables)
        .filter(remark -> !title(c).isEmpty() && Set.copyOf(column(c)).size() == 1)
        .filter(
            remark -> body.size() == 1 || AnswerStatus.of(remark.status()) != AnswerStatus.GAVE_UP);
  }

  /** Reads a single row under the variables' names, or under as many numbered headings. */
  private Optional<List<ListedValue>> across() {
    if (!hasHeading || body.size() != 1) {
      return Optional.empty();
    }
    List<String> titles = grid.rows().get(0).cells();
    CellRow row = body.get(0);
    List<Integer> filled = columns(c -> !titles.get(c).isEmpty());
    boolean named = filled.stream().allMatch(c -> variables.has(titles.get(c)));
    boolean numbered =
        filled.size() == variables.size()
            && filled.stream().allMatch(c -> titles.get(c).matches("[VX]?\\d+"));
    if (!(named || numbered) || !filled.stream().allMatch(c -> isNumeric(row.cells().get(c)))) {
      return Optional.empty();
    }
    return Optional.of(
        filled.stream()
            .map(c -> row.line().value(named ? titles.get(c) : "", row.cells().get(c)))
            .toList());
  }

  /** Reads a row to a variable. */
  private Optional<List<ListedValue>> down(AnswerBuilder answer) {
    Optional<Integer> names = nameColumn();
    List<Integer> indices = columns(this::isIndex);
    boolean isList = !hasHeading && grid.width() == 2 && names.isPresent();
    boolean isInOrder = hasHeading && body.size() == variables.size();
    if (isList || (names.isEmpty() && indices.isEmpty() && !isInOrder)) {
      return Optional.empty();
    }
    List<Integer> numeric =
        columns(c -> !names.equals(Optional.of(c)) && !indices.contains(c) && hasNumbers(c));
    if (numeric.isEmpty()) {
      return Optional.empty();
    }
    int values = valueColumn(numeric);
    if (names.isEmpty() && indices.isEmpty()) {
      answer.guess(
          "no column has the variables' names or an index, so the rows are taken in order");
    }
    if (numeric.size() > 1) {
      answer.note("the values are taken from the column " + Text.quoted(title(values)));
    }
    List<String> labels = names.map(this::column).orElseGet(() -> namesOf(indices));
    return Optional.of(
        IntStream.range(0, body.size())
            .mapToObj(i -> body.get(i).line().value(labels.get(i), body.get(i).cells().get(values)))
            .toList());
  }

  /** Variables may be named by numbers, so a column of words, or one called name, comes first. */
  private Optional<Integer> nameColumn() {
    List<Integer> words =
        columns(c -> !hasNumbers(c) && column(c).stream().anyMatch(variables::has));
    List<Integer> numbers =
        columns(
            c ->
                column(c).stream().allMatch(variables::has) && (c == 0 || isTitled(c, NAME_TITLE)));
    List<Integer> unknown = columns(c -> !hasNumbers(c) && (c == 0 || isTitled(c, NAME_TITLE)));
    return words.stream()
        .findFirst()
        .or(() -> numbers.stream().reduce((first, later) -> later))
        .or(() -> unknown.stream().findFirst().filter(c -> hasHeading));
  }

  /** Without a heading, 1,5 over 2,5 may as well be two decimals, so an index needs other signs. */
  private boolean isIndex(int c) {
    List<String> cells = column(c);
    if (!cells.stream().allMatch(INDEX.asMatchPredicate())) {
      return false;
    }
    if (hasHeading) {
      return isTitled(c, INDEX_TITLE) && (c < grid.width() - 1 || !isTitled(0, INDEX_TITLE));
    }
    boolean mayBeDecimals =
        body.stream()
            .allMatch(row -> DigitGroups.DECIMAL_COMMA.matcher(row.line().text()).matches());
    int start = position(cells.get(0));
    return c == 0
        && !mayBeDecimals
        && start <= 1
        && cells.size() == variables.size()
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (start + i)));
  }

  private static int position(String index) {
    return (int) Double.parseDouble(index);
  }

  /** Returns the names that the last index stands for: pandas counts from 0, and R from 1. */
  private List<String> namesOf(List<Integer> indices) {
    if (indices.isEmpty()) {
      return body.stream().map(row -> "").toList();
    }
    List<Integer> index =
        column(indices.get(indices.size() - 1)).stream().map(AnswerTable::position).toList();
    if (!index.contains(0) && !index.contains(variables.size())) {
      throw new IllegalArgumentException(
          "the index may count from 0 or from 1; list every variable, or give their names");
    }
    int base = index.contains(0) ? 0 : 1;
    if (index.stream().anyMatch(k -> k - base >= variables.size())) {
      throw new IllegalArgumentException(
          "the index goes beyond the problem's " + variables.size() + " variables");
    }
    return index.stream().map(k -> variables.get(k - base)).toList();
  }

  private int valueColumn(List<Integer> numeric) {
    List<Predicate<Integer>> clues =
        List.of(c -> isTitled(c, VALUE_TITLE), c -> !isTitled(c, OTHER_TITLE));
    for (Predicate<Integer> clue : clues) {
      List<Integer> fitting = numeric.stream().filter(clue).toList();
      if (fitting.size() == 1) {
        return fitting.get(0);
      }
    }
    if (numeric.stream().allMatch(c -> isTitled(c, OTHER_TITLE))) {
      throw new IllegalArgumentException(
          "no column of numbers is headed like the values; head one with 'value'");
    }
    String choices = numeric.stream().map(c -> "" + (c + 1)).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "each of the columns " + choices + " could hold the values; head one with 'value'");
  }

  /** A column that is headed like the values holds them, whatever has gone wrong with its cells. */
  private boolean hasNumbers(int c) {
    return (isTitled(c, VALUE_TITLE) && column(c).stream().noneMatch(variables::has))
        || 2 * column(c).stream().filter(AnswerTable::isNumeric).count() > body.size();
  }

  private boolean isTitled(int c, Pattern titles) {
    return hasHeading
        && titles
            .matcher(title(c).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
            .matches();
  }

  private String title(int c) {
    return grid.rows().get(0).cells().get(c);
  }

  private List<String> column(int c) {
    return body.stream().map(row -> row.cells().get(c)).toList();
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, grid.width())
        .filter(c -> !remarked.contains(c))
        .filter(test)
        .boxed()
        .toList();
  }
}

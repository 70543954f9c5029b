package majorant.io.internal.mps;

import static majorant.io.internal.text.Text.quoted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import majorant.exact.ExactModel;
import majorant.io.internal.text.FileMessages;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.Sense;
import majorant.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The syntax of MPS and QPS files. {@link MpsModel} gives the lines their meaning. */
public final class MpsReader {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    LAZYCONS,
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    ENDATA;

    boolean isQuadratic() {
      return this == QUADOBJ || this == QMATRIX || this == QSECTION;
    }

    static @Nullable Section named(String word) {
      for (Section section : values()) {
        if (section.name().equalsIgnoreCase(word)) {
          return section;
        }
      }
      return switch (word.toUpperCase(Locale.ROOT)) {
        case "OBJSENS" -> OBJSENSE;
        case "DELAYEDROWS" -> LAZYCONS;
        case "MODELCUTS" -> USERCUTS;
        default -> null;
      };
    }
  }

  private static final Set<String> UNSUPPORTED =
      Set.of("SOS", "SETS", "QCMATRIX", "CSECTION", "INDICATORS", "GENCONS", "PWLOBJ");

  private final boolean fixed;
  private final FileMessages messages;
  private final MpsDialect dialect;
  private final MpsModel model;
  private final Map<Section, String> firstSet = new EnumMap<>(Section.class);
  private final Map<Section, String> lastSet = new EnumMap<>(Section.class);
  private Section section = Section.NAME;
  private @Nullable String lastColumn;
  private boolean hasRows;
  private int line;

  private MpsReader(String file, boolean fixed) {
    this.fixed = fixed;
    this.messages = new FileMessages(file);
    this.dialect = new MpsDialect(messages);
    this.model = new MpsModel(dialect, messages);
  }

  /**
   * Reads a model. A {@code sense} overrides the file's.
   *
   * <p>Splitting at blanks reads every file but those with blanks in names, and fails on those. So
   * the fixed columns are tried second, and if both fail, the reading that got further is believed.
   */
  public static ExactModel read(
      String file, String text, @Nullable Sense sense, Consumer<String> warnings)
      throws IOException {
    MpsReader free = new MpsReader(file, false);
    try {
      return free.read(text, sense, warnings);
    } catch (IOException freeError) {
      MpsReader fixed = new MpsReader(file, true);
      try {
        return fixed.read(text, sense, warnings);
      } catch (IOException fixedError) {
        throw fixed.line > free.line ? fixedError : freeError;
      }
    }
  }

  private ExactModel read(String text, @Nullable Sense sense, Consumer<String> warnings)
      throws IOException {
    Iterator<String> lines = text.lines().iterator();
    try {
      while (lines.hasNext()) {
        line++;
        accept(lines.next());
      }
    } catch (IllegalArgumentException e) {
      String cut = lines.hasNext() || section == Section.ENDATA ? "" : "; the file is cut short";
      throw messages.error(line, e.getMessage() + cut);
    }
    if (section != Section.ENDATA) {
      throw messages.error(line, "the file is cut short: it ends without ENDATA");
    }
    try {
      ExactModel read = model.build(sense);
      LargeBounds.warning(read.model).ifPresent(warning -> messages.warn(0, warning));
      messages.warnings().forEach(warnings);
      return read;
    } catch (MpsModel.Flaw e) {
      throw messages.error(e.line == 0 ? line : e.line, String.valueOf(e.getMessage()));
    }
  }

  private void accept(String text) {
    List<String> words = MpsLine.free(text);
    if (!hasRows && !words.isEmpty() && words.get(0).startsWith("*")) {
      dialect.comment(Text.singleSpaced(text.substring(text.indexOf('*') + 1)), line);
    }
    if (words.isEmpty() || isComment(text, words.get(0)) || startsSection(text, words)) {
      return;
    }
    switch (section) {
      case NAME ->
          throw new IllegalArgumentException(
              quoted(words.get(0)) + " stands where an MPS file has NAME or ROWS");
      case OBJSENSE -> sense(words.get(0));
      case OBJNAME -> model.objectiveName(text.strip());
      case ENDATA -> messages.warn(line, "what follows ENDATA is not read");
      default -> data(uncommented(fixed ? MpsLine.fixed(text) : words), text);
    }
  }

  private void sense(String word) {
    String error = "OBJSENSE is " + quoted(word) + ", but must be MIN or MAX";
    dialect.declare(Sense.named(word).orElseThrow(() -> new IllegalArgumentException(error)));
  }

  /** From the third field on, a $ starts a comment, unless it starts a declared name. */
  private List<String> uncommented(List<String> fields) {
    for (int k = 2; k < fields.size(); k++) {
      String field = fields.get(k);
      if (field.startsWith("$") && !isAwaitedName(fields, k)) {
        return fields.subList(0, k);
      }
    }
    return fields;
  }

  private boolean isAwaitedName(List<String> fields, int k) {
    return switch (section) {
      case ROWS, LAZYCONS, USERCUTS -> false;
      case COLUMNS, RHS, RANGES -> model.hasRow(fields.get(k)) && k + 1 < fields.size();
      default -> model.hasColumn(fields.get(k));
    };
  }

  /** A name may start with a star, so an indented comment needs a blank after its own. */
  private static boolean isComment(String text, String first) {
    return "*#".indexOf(text.charAt(0)) >= 0 || first.equals("*") || first.equals("$");
  }

  /** Free format lets data start in column 1, and a set be called RHS, so the shape decides. */
  private boolean startsSection(String text, List<String> words) {
    String word = words.get(0);
    boolean indented = !text.startsWith(word);
    boolean opening = !hasRows && section != Section.OBJNAME;
    if (!opening && words.size() > (indented ? 1 : 2) && !isQuadraticHeader(word, indented)) {
      return false;
    }
    Section next = Section.named(word);
    if (section == Section.ENDATA && (next == null || !next.isQuadratic())) {
      // Some writers put Q after a first ENDATA. Anything else there is not part of the problem.
      return false;
    }
    if (next == null) {
      if (UNSUPPORTED.contains(word.toUpperCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "the section " + word + " is not supported: only linear constraints are");
      }
      if (!indented && words.size() == 1 && hasRows && section != Section.OBJSENSE) {
        throw new IllegalArgumentException("no section is called " + quoted(word));
      }
      return false;
    }
    section = next;
    hasRows |= next == Section.ROWS;
    if (words.size() > 1 && !words.get(1).startsWith("*")) {
      argument(text.substring(text.indexOf(word) + word.length()).strip());
    }
    return true;
  }

  private static boolean isQuadraticHeader(String word, boolean indented) {
    return !indented && word.equalsIgnoreCase(Section.QSECTION.name());
  }

  private void argument(String argument) {
    switch (section) {
      case OBJSENSE -> sense(MpsLine.free(argument).get(0));
      case OBJNAME -> model.objectiveName(argument);
      case QSECTION -> model.requireObjective(argument);
      case RHS, RANGES -> {
        if (argument.matches("[-+.0-9].*")) {
          throw new IllegalArgumentException("a row's name is missing before " + quoted(argument));
        }
      }
      default -> {}
    }
  }

  private void data(List<String> fields, String text) {
    switch (section) {
      case ROWS -> {
        require(fields.size() == 2, "a type and a name");
        model.row(fields.get(0), fields.get(1), line);
      }
      case LAZYCONS, USERCUTS -> pooledRow(fields);
      case COLUMNS -> column(withColumnName(fields, text));
      case RHS, RANGES -> rightSide(fields);
      case BOUNDS -> bound(fields);
      default -> {
        requirePairs(fields, 1, "a column, and then columns with values");
        for (int k = 1; k < fields.size(); k += 2) {
          model.quadratic(fields.get(0), fields.get(k), fields.get(k + 1), triangles(), line);
        }
      }
    }
  }

  private MpsProducts.Triangles triangles() {
    return switch (section) {
      case QUADOBJ -> MpsProducts.Triangles.ONE;
      case QMATRIX -> MpsProducts.Triangles.BOTH;
      default -> MpsProducts.Triangles.EITHER;
    };
  }

  /** A lazy row is a row like any other. Gurobi may put its laziness, 1 to 3, after its type. */
  private void pooledRow(List<String> fields) {
    require(
        fields.size() == 2 || (fields.size() == 3 && fields.get(1).matches("[123]")),
        "a type and a name");
    String name = fields.get(fields.size() - 1);
    if (section == Section.LAZYCONS) {
      model.row(fields.get(0).replaceFirst("[123]$", ""), name, line);
    } else {
      model.userCut(name, line);
    }
  }

  /** A blank where the fixed format has the column's name repeats the last one. */
  private List<String> withColumnName(List<String> fields, String text) {
    if (lastColumn == null || fields.size() % 2 == 1 || !MpsLine.lacksFirstName(text)) {
      return fields;
    }
    List<String> named = new ArrayList<>(fields);
    named.add(0, lastColumn);
    return named;
  }

  private void column(List<String> fields) {
    // Streams here would keep Java's compiler busy well into the solve.
    for (int k = 0; k < fields.size(); k++) {
      String field = fields.get(k);
      if (field.equalsIgnoreCase("'MARKER'") || (k >= 2 && field.equalsIgnoreCase("INTORG"))) {
        throw notContinuous("this marker declares integer variables");
      }
    }
    requirePairs(fields, 1, "a column, and then rows with values");
    lastColumn = fields.get(0);
    for (int k = 1; k < fields.size(); k += 2) {
      model.entry(fields.get(0), fields.get(k), fields.get(k + 1));
    }
  }

  private void rightSide(List<String> fields) {
    int start = fields.size() % 2;
    requirePairs(fields, start, "rows with values, after the set's name");
    if (!isFirstSet(start == 1 ? fields.get(0) : null)) {
      return;
    }
    for (int k = start; k < fields.size(); k += 2) {
      if (section == Section.RHS) {
        model.rightSide(fields.get(k), fields.get(k + 1), line);
      } else {
        model.range(fields.get(k), fields.get(k + 1), line);
      }
    }
  }

  private void bound(List<String> given) {
    require(given.size() >= 2 && given.size() <= 4, "a type, a set's name, a column and a value");
    List<String> fields = new ArrayList<>(given);
    String type = fields.remove(0).toUpperCase(Locale.ROOT);
    if (Set.of("BV", "LI", "UI", "SC", "SI").contains(type)) {
      throw notContinuous("the bound " + type + " declares an integer or semi-continuous variable");
    }
    boolean valued = !Set.of("FR", "MI", "PL").contains(type);
    require(!valued || fields.size() >= 2, "a type, a set's name, a column and a value");

    if (!isFirstSet(startsWithSet(fields, valued) ? fields.remove(0) : null)) {
      return;
    }
    require(!valued || fields.size() == 2, "a value after the column");
    String column = fields.get(0);
    boolean known = model.hasColumn(column);
    require(known || !column.equals(firstSet.get(section)), "a column after the set's name");
    // An ignored value is checked only for a new column, where it may show a blank in a name.
    model.bound(type, column, valued || (!known && fields.size() == 2) ? fields.get(1) : "0", line);
  }

  /**
   * Returns whether a bound's fields, after its type, start with the name of a set. That name may
   * be blank, and a type that needs no value may have one, so of two fields the known columns
   * decide.
   */
  private boolean startsWithSet(List<String> fields, boolean valued) {
    if (fields.size() != 2) {
      return fields.size() == 3;
    }
    boolean firstIsColumn = model.hasColumn(fields.get(0));
    boolean secondIsColumn = model.hasColumn(fields.get(1));
    return valued ? secondIsColumn && !firstIsColumn : secondIsColumn || !firstIsColumn;
  }

  /** Returns whether a line belongs to its section's first set. No name repeats the last one. */
  private boolean isFirstSet(@Nullable String given) {
    String name = given == null ? lastSet.get(section) : given;
    if (name == null) {
      return true;
    }
    lastSet.put(section, name);
    String first = firstSet.computeIfAbsent(section, unused -> name);
    if (!first.equalsIgnoreCase(name)) {
      messages.warn(line, "only the first " + section + " set, " + quoted(first) + ", is used");
    }
    return first.equalsIgnoreCase(name);
  }

  private void requirePairs(List<String> fields, int start, String shape) {
    require(fields.size() > start && (fields.size() - start) % 2 == 0, shape);
  }

  private void require(boolean condition, String shape) {
    if (!condition) {
      throw new IllegalArgumentException("a line of " + section + " needs " + shape);
    }
  }

  private static IllegalArgumentException notContinuous(String cause) {
    return new IllegalArgumentException(cause + ", but only continuous ones are supported");
  }
}

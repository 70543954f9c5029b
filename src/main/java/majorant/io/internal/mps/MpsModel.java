package majorant.io.internal.mps;

import static java.math.BigDecimal.ZERO;
import static majorant.io.internal.text.LargeBounds.NONE;
import static majorant.io.internal.text.LargeBounds.isNone;
import static majorant.io.internal.text.LargeBounds.isUnreachable;
import static majorant.io.internal.text.Text.quoted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ObjectiveSum;
import majorant.io.internal.mps.MpsProducts.Triangles;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.text.FileMessages;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.MatrixPosition;
import majorant.io.internal.text.Sense;
import majorant.io.internal.text.WrongCurvature;
import org.jspecify.annotations.Nullable;

/** What the lines of an MPS file mean, collected in exact decimals. */
final class MpsModel {
  /** A fault that shows only once the whole file is read. Line 0 stands for the last. */
  static final class Flaw extends Exception {
    private static final long serialVersionUID = 1;
    final int line;

    Flaw(int line, String message) {
      super(message);
      this.line = line;
    }
  }

  private static final class MpsRow {
    final char type;
    final int index;
    int line;
    @Nullable BigDecimal rightSide;
    @Nullable BigDecimal range;

    MpsRow(char type, int index, int line) {
      this.type = type;
      this.index = index;
      this.line = line;
    }
  }

  private static final class Column {
    final int index;
    @Nullable BigDecimal cost;
    @Nullable BigDecimal lower;
    BigDecimal upper = NONE;
    int boundLine;

    Column(int index) {
      this.index = index;
    }
  }

  private final Map<String, MpsRow> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<List<RowEntry>> entries = new ArrayList<>();
  private final Set<MatrixPosition> filled = new HashSet<>();
  private final MpsProducts products = new MpsProducts();
  private final MpsDialect dialect;
  private final FileMessages messages;
  private @Nullable String objective;

  MpsModel(MpsDialect dialect, FileMessages messages) {
    this.dialect = dialect;
    this.messages = messages;
  }

  void objectiveName(String name) {
    if (!columns.isEmpty()) {
      throw new IllegalArgumentException("OBJNAME must come before COLUMNS");
    }
    objective = name;
  }

  void requireObjective(String name) {
    if (!name.equals(objective)) {
      throw new IllegalArgumentException(
          quoted(name) + " is not the objective row, and quadratic constraints are not supported");
    }
  }

  /**
   * The first N row is the objective, unless OBJNAME chose another. Further ones are dropped,
   * except in a file of our own, where they are the model's free rows.
   */
  void row(String type, String name, int line) {
    String letter = type.toUpperCase(Locale.ROOT);
    if (letter.length() != 1 || !"NELG".contains(letter)) {
      throw new IllegalArgumentException(
          "the row type is " + quoted(type) + ", but must be N, E, L or G");
    }
    boolean free = letter.equals("N");
    objective = free && objective == null ? name : objective;
    boolean kept = !free || (dialect.notes().isSigned() && !name.equals(objective));
    declare(name, new MpsRow(letter.charAt(0), kept ? entries.size() : -1, line));
    if (kept) {
      entries.add(new ArrayList<>());
    }
  }

  /** Declares a row that is not part of the problem. */
  void userCut(String name, int line) {
    declare(name, new MpsRow('L', -1, line));
    messages.userCut(line);
  }

  private void declare(String name, MpsRow row) {
    if (rows.put(name, row) != null) {
      throw new IllegalArgumentException("row " + quoted(name) + " is declared twice");
    }
  }

  void entry(String columnName, String rowName, String field) {
    MpsRow row = knownRow(rowName);
    Column column = column(columnName);
    BigDecimal value = DecimalText.parseFinite(field);
    boolean isCost = rowName.equals(objective);
    if (isCost
        ? column.cost != null
        : row.index >= 0 && !filled.add(new MatrixPosition(row.index, column.index))) {
      throw new IllegalArgumentException(
          "column " + quoted(columnName) + " has a second entry in row " + quoted(rowName));
    }
    if (isCost) {
      column.cost = value;
    } else if (row.index >= 0 && value.signum() != 0) {
      entries.get(row.index).add(new RowEntry(column.index, value));
    }
  }

  void rightSide(String name, String field, int line) {
    MpsRow row = knownRow(name);
    if (row.rightSide != null) {
      throw new IllegalArgumentException("row " + quoted(name) + " has a second right-hand side");
    }
    row.rightSide = name.equals(objective) ? DecimalText.parseFinite(field) : limit(field);
    row.line = line;
  }

  void range(String name, String field, int line) {
    MpsRow row = knownRow(name);
    if (row.range != null) {
      throw new IllegalArgumentException("row " + quoted(name) + " has a second range");
    }
    row.range = limit(field);
    row.line = line;
  }

  boolean hasColumn(String name) {
    return columns.containsKey(name);
  }

  boolean hasRow(String name) {
    return rows.containsKey(name);
  }

  private Column column(String name) {
    return columns.computeIfAbsent(name, unknown -> new Column(columns.size()));
  }

  /** Some writers leave a column without entries out of COLUMNS, and name it only later. */
  private Column lateColumn(String name, int line) {
    if (!hasColumn(name)) {
      messages.strayColumn(line, name);
    }
    return column(name);
  }

  void bound(String type, String name, String field, int line) {
    Column column = lateColumn(name, line);
    column.boundLine = line;
    BigDecimal value = limit(field);
    switch (type) {
      case "LO" -> column.lower = value;
      case "UP" -> column.upper = value;
      case "MI" -> column.lower = NONE.negate();
      case "PL" -> column.upper = NONE;
      case "FX" -> {
        column.lower = value;
        column.upper = value;
      }
      case "FR" -> {
        column.lower = NONE.negate();
        column.upper = NONE;
      }
      default ->
          throw new IllegalArgumentException(
              "the bound type is " + quoted(type) + ", but must be LO, UP, FX, FR, MI or PL");
    }
    if (isUnreachable(Objects.requireNonNullElse(column.lower, ZERO), column.upper)) {
      throw new IllegalArgumentException(
          "column " + quoted(name) + " has an infinite bound that no number can meet");
    }
  }

  /** Reads a number that may be infinite. */
  private BigDecimal limit(String field) {
    return switch (field.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> NONE;
      case "-inf", "-infinity" -> NONE.negate();
      default -> LargeBounds.read(DecimalText.parse(field), dialect.notes());
    };
  }

  void quadratic(String first, String second, String field, Triangles triangles, int line) {
    MatrixPosition position =
        new MatrixPosition(lateColumn(first, line).index, lateColumn(second, line).index);
    String name = "the entry of Q for " + quoted(first) + " and " + quoted(second);
    products.add(position, name, DecimalText.parseFinite(field), triangles, line);
  }

  private MpsRow knownRow(String name) {
    MpsRow row = rows.get(name);
    if (row == null) {
      throw new IllegalArgumentException("unknown row " + quoted(name));
    }
    return row;
  }

  /** Returns the model. A sense that is given overrides the file's. */
  ExactModel build(@Nullable Sense override) throws Flaw {
    if (columns.isEmpty()) {
      throw new Flaw(0, "the problem has no columns");
    }
    Sense sense = override == null ? dialect.sense() : override;
    List<String> rowNames = new ArrayList<>();
    List<ExactRange> rowBounds = new ArrayList<>();
    for (Map.Entry<String, MpsRow> row : rows.entrySet()) {
      if (row.getValue().index >= 0) {
        rowNames.add(row.getKey());
        rowBounds.add(bounds(row.getKey(), row.getValue()));
      }
    }
    ExactProblem stated =
        new ExactProblem(
            statedObjective(),
            ExactMatrix.ofRows(entries, columns.size()),
            rowBounds,
            columns.values().stream().map(this::bounds).toList());
    ExactModel model =
        ExactModel.rounding(stated, rowNames, List.copyOf(columns.keySet()), sense == Sense.MAX);
    WrongCurvature wrong = WrongCurvature.in(model.model).orElse(null);
    if (wrong != null) {
      throw new Flaw(products.firstLine(wrong.column()), wrong.message());
    }
    return dialect.notes().undo(model);
  }

  private ExactObjective statedObjective() throws Flaw {
    MpsRow row = objective == null ? new MpsRow('N', -1, 0) : rows.get(objective);
    if (row == null || row.type != 'N') {
      throw new Flaw(0, "OBJNAME does not name a row of type N");
    }
    BigDecimal sign = dialect.costSign();
    ObjectiveSum sum = new ObjectiveSum(columns.size());
    columns
        .values()
        .forEach(c -> sum.plusLinear(c.index, c.cost == null ? ZERO : c.cost.multiply(sign)));
    products.addTo(sum);
    return sum.plusConstant(
            dialect.constant(Objects.requireNonNullElse(row.rightSide, ZERO), row.line))
        .build();
  }

  private ExactRange bounds(Column column) {
    BigDecimal lower = column.lower;
    if (lower == null) {
      boolean removed = column.upper.signum() < 0 && dialect.removesLowerBound(column.boundLine);
      lower = removed ? NONE.negate() : ZERO;
    }
    return LargeBounds.between(lower, column.upper);
  }

  /** A range R reaches |R| up from a G row, down from an L row, and by its sign from an E row. */
  private ExactRange bounds(String name, MpsRow row) throws Flaw {
    if (row.type == 'N') {
      return ExactRange.FREE;
    }
    BigDecimal side = Objects.requireNonNullElse(row.rightSide, ZERO);
    BigDecimal range = Objects.requireNonNullElse(row.range, row.type == 'E' ? ZERO : NONE);
    boolean upward = row.type == 'G' || (row.type == 'E' && range.signum() >= 0);
    BigDecimal reach = upward ? range.abs() : range.abs().negate();
    BigDecimal end = isNone(reach) ? reach : LargeBounds.read(side.add(reach), dialect.notes());
    BigDecimal lower = upward ? side : end;
    BigDecimal upper = upward ? end : side;
    if (isUnreachable(lower, upper)) {
      throw new Flaw(
          row.line, "row " + quoted(name) + " has an infinite bound that no number can meet");
    }
    return LargeBounds.between(lower, upper);
  }
}

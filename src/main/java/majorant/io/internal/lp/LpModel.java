package majorant.io.internal.lp;

import static java.math.BigDecimal.ZERO;
import static majorant.io.internal.text.LargeBounds.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ObjectiveSum;
import majorant.io.internal.lp.LpScanner.LpComparison;
import majorant.io.internal.text.FileMessages;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.Sense;
import majorant.io.internal.text.Text;

/** What the statements of an LP file mean, collected in exact decimals. */
final class LpModel {
  /** The bounds of a row or a column. A later statement replaces the side that it gives. */
  static final class LpBounds {
    private BigDecimal lower = NONE.negate();
    private BigDecimal upper = NONE;

    void restrict(LpComparison comparison, BigDecimal limit) {
      lower = comparison == LpComparison.AT_MOST ? lower : limit;
      upper = comparison == LpComparison.AT_LEAST ? upper : limit;
      if (LargeBounds.isUnreachable(lower, upper)) {
        throw new IllegalArgumentException("this is an infinite bound that no number can meet");
      }
    }

    boolean crossesDefault() {
      return lower.signum() == 0 && upper.signum() < 0;
    }

    ExactRange decimals() {
      return LargeBounds.between(lower, upper);
    }
  }

  /** A row whose label is empty if it has none. */
  private record LpRow(String label, ExactRange bounds, int line) {}

  private final FileMessages messages;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<LpBounds> columnBounds = new ArrayList<>();
  private final List<LpRow> rows = new ArrayList<>();
  private final List<List<RowEntry>> entries = new ArrayList<>();

  LpModel(FileMessages messages) {
    this.messages = messages;
  }

  /** Returns a column's index. Columns are numbered as they first appear, and start at x ≥ 0. */
  int column(String name) {
    if (columns.putIfAbsent(name, columns.size()) == null) {
      LpBounds bounds = new LpBounds();
      bounds.restrict(LpComparison.AT_LEAST, ZERO);
      columnBounds.add(bounds);
    }
    return Objects.requireNonNull(columns.get(name));
  }

  String name(int column) {
    return List.copyOf(columns.keySet()).get(column);
  }

  /** Returns the bounds of the column that a line of the Bounds section names. */
  LpBounds boundsOf(String name, int line) {
    if (!columns.containsKey(name)) {
      messages.strayColumn(line, name);
    }
    return columnBounds.get(column(name));
  }

  void row(String label, LpExpression left, LpBounds bounds, int line) {
    entries.add(
        left.linear().entrySet().stream()
            .map(term -> new RowEntry(term.getKey(), term.getValue()))
            .toList());
    rows.add(new LpRow(label, bounds.decimals(), line));
  }

  /** Returns the model that takes {@code objective} in this sense. */
  ExactModel build(LpExpression objective, Sense sense) {
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("the problem has no columns");
    }
    warnOfNegativeUpperBounds();
    ObjectiveSum sum = new ObjectiveSum(columns.size()).plusConstant(objective.constant());
    objective.linear().forEach(sum::plusLinear);
    objective.products().forEach((at, value) -> sum.plusQuadratic(at.row(), at.column(), value));
    ExactProblem stated =
        new ExactProblem(
            sum.build(),
            ExactMatrix.ofRows(entries, columns.size()),
            rows.stream().map(LpRow::bounds).toList(),
            columnBounds.stream().map(LpBounds::decimals).toList());
    return ExactModel.rounding(
        stated, rowNames(), List.copyOf(columns.keySet()), sense == Sense.MAX);
  }

  /** In MPS such a bound removes the lower one, so its author may expect that here too. */
  private void warnOfNegativeUpperBounds() {
    String warning =
        "column %s has a negative upper bound, and keeps its lower bound of 0, as in CPLEX,"
            + " GLPK and HiGHS; write -inf <= before it to remove that";
    columns.keySet().stream()
        .filter(name -> columnBounds.get(column(name)).crossesDefault())
        .findFirst()
        .ifPresent(name -> messages.warn(0, warning.formatted(Text.quoted(name))));
  }

  /** A row without a label is called as CPLEX calls it, and a repeated label gets a suffix. */
  private List<String> rowNames() {
    Set<String> taken =
        rows.stream().map(LpRow::label).collect(Collectors.toCollection(HashSet::new));
    Set<String> unclaimed = new HashSet<>(taken);
    List<String> names = new ArrayList<>();
    for (LpRow row : rows) {
      String name = row.label();
      if (name.isEmpty() || !unclaimed.remove(name)) {
        name = (name.isEmpty() ? "c" : name + "_") + (names.size() + 1);
        while (!taken.add(name)) {
          name += "_";
        }
      }
      if (!row.label().isEmpty() && !name.equals(row.label())) {
        messages.warn(
            row.line(),
            "a later row with the label " + Text.quoted(row.label()) + " gets its number appended");
      }
      names.add(name);
    }
    return names;
  }
}

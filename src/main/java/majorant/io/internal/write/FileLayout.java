package majorant.io.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import majorant.exact.ExactModel;
import majorant.exact.ExactRange;
import majorant.io.internal.text.FileRow;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.Text;
import majorant.io.internal.text.WriterNotes;

/** A model's rows and names as an MPS or LP file can hold them, with the notes that undo that. */
public final class FileLayout {
  private final NameTable rowNames;
  private final NameTable columnNames;
  private final List<FileRow> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>(List.of(WriterNotes.SIGNATURE));
  private final List<String> warnings = new ArrayList<>();

  /**
   * Lays a model out.
   *
   * @param format what messages call the format
   * @param repair turns any name into one that the format holds
   * @param needsTwoRows tells the bounds that one row of the format cannot hold
   */
  public FileLayout(
      ExactModel model,
      String format,
      UnaryOperator<String> repair,
      Predicate<ExactRange> needsTwoRows) {
    model.problem.objective().requirePolynomial(format);
    rowNames = new NameTable(model.rowNames(), repair);
    columnNames = new NameTable(model.columnNames(), repair);
    columnNames.warning("column", format).ifPresent(warnings::add);
    rowNames.warning("row", format).ifPresent(warnings::add);
    layRows(model, needsTwoRows);
    if (rows.stream().allMatch(row -> row.bounds().isFree())) {
      addPlaceholderRow();
    }
    checkBounds(model);
    if (model.model.problem().isPresent()) {
      warnings.add("the start x0 is left out: " + format + " cannot hold it");
    }
  }

  /** The upper sides come last, so that the model's own rows keep their numbers. */
  private void layRows(ExactModel model, Predicate<ExactRange> needsTwoRows) {
    List<FileRow> upperSides = new ArrayList<>();
    for (FileRow row : FileRow.of(model, rowNames.names())) {
      if (needsTwoRows.test(row.bounds())) {
        String upper = rowNames.fresh(row.name() + "_up");
        notes.add(WriterNotes.upperSide(upper, row.name()));
        rows.add(row.with(row.name(), row.bounds().lower(), null));
        upperSides.add(row.with(upper, null, row.bounds().upper()));
      } else {
        rows.add(row);
      }
    }
    rows.addAll(upperSides);
  }

  private void checkBounds(ExactModel model) {
    LargeBounds.warning(model.model).ifPresent(warnings::add);
    if (LargeBounds.first(model.model, LargeBounds.INFINITE).isPresent()) {
      notes.add(WriterNotes.FINITE);
    }
    String crossed =
        "column %s has its lower bound above its upper bound: some solvers refuse that,"
            + " and do not call it infeasible";
    IntStream.range(0, model.columns.size())
        .filter(j -> model.columns.get(j).isEmpty())
        .findFirst()
        .ifPresent(j -> warn(crossed.formatted(Text.quoted(columns().get(j)))));
  }

  /** GLPK and QSopt_ex refuse a file without rows, so it gets the row 0 ≥ 0. */
  private void addPlaceholderRow() {
    String name = rowNames.fresh("none");
    notes.add(WriterNotes.placeholder(name));
    rows.add(new FileRow(name, new ExactRange(BigDecimal.ZERO, null), List.of()));
  }

  public List<FileRow> rows() {
    return rows;
  }

  public List<String> columns() {
    return columnNames.names();
  }

  /** Returns a name like {@code stem} that no row and no column has. */
  public String unusedName(String stem) {
    String name = rowNames.fresh(stem);
    return columns().contains(name) ? unusedName(stem) : name;
  }

  /** Returns the comments that the file must start with. */
  public List<String> notes() {
    return notes;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Returns the finished file. */
  public WrittenModel written(String text) {
    return new WrittenModel(text, columns(), rowNames.names(), warnings);
  }
}

package majorant.io.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;

/**
 * The comments by which an MPS or LP file of ours reads back as the very model that was written.
 * Any other reader skips them, and still finds the same solutions.
 */
public final class WriterNotes {
  /** Starts the first comment of each file. */
  public static final String SIGNATURE = "Written by Majorant";

  /** Says that a bound of 1e30 or more is not infinite. */
  public static final String FINITE = "Majorant: every number is finite";

  /** Starts each line of a row without bounds, which the LP format cannot hold. */
  public static final String FREE_ROW = "Majorant: free row";

  private static final Pattern ROW =
      Pattern.compile("Majorant: row (\\S+) is (?:the upper side of (\\S+)|a placeholder)");

  private final Map<String, String> lowerSides = new HashMap<>();
  private final Set<String> placeholders = new HashSet<>();
  private boolean signed;
  private boolean finite;

  /** Says that two rows of the file are one row of the model. */
  public static String upperSide(String upperRow, String row) {
    return "Majorant: row " + upperRow + " is the upper side of " + row;
  }

  /** Says that a row is there only because some readers need one. */
  public static String placeholder(String row) {
    return "Majorant: row " + row + " is a placeholder";
  }

  /** Takes note of a comment, given without its mark. */
  public void read(String comment) {
    String note = Text.singleSpaced(comment);
    signed |= note.startsWith(SIGNATURE);
    finite |= note.equals(FINITE);
    Matcher row = ROW.matcher(note);
    if (row.matches()) {
      if (row.group(2) == null) {
        placeholders.add(row.group(1));
      } else {
        lowerSides.put(row.group(1), row.group(2));
      }
    }
  }

  public boolean isSigned() {
    return signed;
  }

  boolean everyNumberIsFinite() {
    return finite;
  }

  /**
   * Returns the model with each upper side folded into its row, and without its placeholders. A row
   * that no longer fits its note, as after an edit, stays as it is.
   */
  public ExactModel undo(ExactModel read) {
    if (lowerSides.isEmpty() && placeholders.isEmpty()) {
      return read;
    }
    Map<String, FileRow> rows = new LinkedHashMap<>();
    FileRow.of(read, read.rowNames()).forEach(row -> rows.put(row.name(), row));
    rows.values().removeIf(row -> placeholders.contains(row.name()) && row.isVacuous());
    lowerSides.forEach((upper, lower) -> fold(rows, upper, lower));
    List<List<RowEntry>> entries = rows.values().stream().map(FileRow::entries).toList();
    List<ExactRange> bounds = rows.values().stream().map(FileRow::bounds).toList();
    ExactMatrix matrix = ExactMatrix.ofRows(entries, read.columns.size());
    ExactProblem folded = new ExactProblem(read.stated(), matrix, bounds, read.columns);
    return ExactModel.rounding(
        folded, List.copyOf(rows.keySet()), read.columnNames(), read.model.maximises());
  }

  private static void fold(Map<String, FileRow> rows, String upperName, String name) {
    FileRow upper = rows.get(upperName);
    FileRow lower = rows.get(name);
    if (upper != null
        && lower != null
        && !upperName.equals(name)
        && upper.bounds().lower() == null
        && lower.bounds().upper() == null
        && upper.hasTheTermsOf(lower)) {
      rows.remove(upperName);
      rows.put(name, lower.with(name, lower.bounds().lower(), upper.bounds().upper()));
    }
  }
}

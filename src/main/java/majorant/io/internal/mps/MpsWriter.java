package majorant.io.internal.mps;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.text.FileRow;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.write.FileLayout;
import majorant.io.internal.write.WrittenModel;

/**
 * Writes free MPS, with QUADOBJ for a quadratic objective. The fields keep to the fixed columns
 * where they fit, so a model with short names and numbers is in fixed MPS too.
 */
public final class MpsWriter {
  private static final int NAME_WIDTH = 8;

  /** Leaves room for a suffix within Clp's limit of 159 characters. */
  private static final int LONGEST_NAME = 128;

  /** A longer range is that of bounds far apart in size, and could overrun a reader's field. */
  private static final int LONGEST_RANGE = 40;

  private static final Pattern FOREIGN = Pattern.compile("[^!-~]");

  /** What some reader takes for a comment, a sign, a marker or a section, wherever it stands. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "[*$].*|[-+]?|'?MARKER'?|.*'MARKER'.*|INTORG|NAME|OBJSENSE?|OBJNAME|(MAX|MIN)(IMI[SZ]E)?"
              + "|ROWS|COLUMNS|RHS|RANGES|BOUNDS|QUADOBJ|QC?MATRIX|[QC]SECTION|SOS|SETS|ENDATA",
          Pattern.CASE_INSENSITIVE);

  private final StringBuilder text = new StringBuilder();
  private final ExactObjective g;
  private final List<ExactRange> ranges;
  private final FileLayout layout;
  private final String objective;
  private String section = "";

  private MpsWriter(ExactModel model) {
    layout = new FileLayout(model, "MPS", MpsWriter::repaired, MpsWriter::needsTwoRows);
    g = model.stated();
    ranges = model.columns;
    objective = layout.unusedName("obj");
  }

  /**
   * Returns the file.
   *
   * @throws IllegalArgumentException if the objective is neither linear nor quadratic
   */
  public static WrittenModel write(ExactModel model) {
    MpsWriter writer = new MpsWriter(model);
    writer.head(model.model.maximises());
    writer.rows();
    writer.columns();
    writer.rightSides();
    writer.ranges();
    writer.bounds();
    writer.products();
    writer.open("ENDATA");
    return writer.layout.written(writer.text.toString());
  }

  private static String repaired(String name) {
    String cut = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    String plain = FOREIGN.matcher(cut).replaceAll("_");
    return RESERVED.matcher(plain).matches() ? "_" + plain.replace('\'', '_') : plain;
  }

  /** A range has no sign, so it cannot cross the bounds. */
  private static boolean needsTwoRows(ExactRange bounds) {
    if (!bounds.isRanged()) {
      return false;
    }
    BigDecimal range = range(bounds);
    return bounds.isEmpty()
        || range.compareTo(LargeBounds.DISPUTED) >= 0
        || range.stripTrailingZeros().precision() > LONGEST_RANGE;
  }

  private static BigDecimal range(ExactRange bounds) {
    return requireNonNull(bounds.upper()).subtract(bounds.lower());
  }

  /**
   * A reader in doubles adds the range to the side, which cancels unless the side is the smaller.
   */
  private static String type(ExactRange bounds) {
    if (bounds.lower() == null) {
      return bounds.upper() == null ? "N" : "L";
    }
    if (bounds.isPoint()) {
      return "E";
    }
    return bounds.upper() == null || bounds.lower().abs().compareTo(bounds.upper().abs()) <= 0
        ? "G"
        : "L";
  }

  /** Without the word FREE, Clp guesses the format from each line. */
  private void head(boolean maximises) {
    layout.notes().forEach(note -> text.append("* ").append(note).append('\n'));
    open("NAME          MODEL     FREE");
    if (maximises) {
      open("OBJSENSE");
      text.append("    MAX\n");
      layout.warn(
          "the file maximises by OBJSENSE, which GLPK refuses, and which Clp ignores unless it is"
              + " given -maximize; both read the sense of an LP file");
    }
  }

  private void rows() {
    open("ROWS");
    text.append(" N  ").append(objective).append('\n');
    for (FileRow row : layout.rows()) {
      text.append(' ').append(type(row.bounds())).append("  ").append(row.name()).append('\n');
    }
  }

  /** An empty column gets a cost of 0, since only an entry declares a column. */
  private void columns() {
    open("COLUMNS");
    List<List<RowEntry>> rows = layout.rows().stream().map(FileRow::entries).toList();
    ExactMatrix columns = ExactMatrix.ofRows(rows, ranges.size()).transposed();
    for (int j = 0; j < columns.rows(); j++) {
      String name = layout.columns().get(j);
      BigDecimal cost = g.cost(j);
      if (cost.signum() != 0 || columns.row(j).stream().allMatch(this::liesInAFreeRow)) {
        line("", name, objective, cost);
      }
      columns.row(j).forEach(e -> line("", name, layout.rows().get(e.column()).name(), e.value()));
    }
  }

  private boolean liesInAFreeRow(RowEntry transposed) {
    return layout.rows().get(transposed.column()).bounds().isFree();
  }

  private void rightSides() {
    open("RHS");
    String set = layout.unusedName("RHS1");
    if (g.constant().signum() != 0) {
      line("", set, objective, g.constant().negate());
      layout.warn(
          "the objective's constant is written as minus its RHS, as Clp, HiGHS, CPLEX and Gurobi"
              + " read it; GLPK and lp_solve give it the opposite sign");
    }
    for (FileRow row : layout.rows()) {
      BigDecimal side =
          type(row.bounds()).equals("L") ? row.bounds().upper() : row.bounds().lower();
      if (side != null && side.signum() != 0) {
        line("", set, row.name(), side);
      }
    }
  }

  private void ranges() {
    String set = layout.unusedName("RNG1");
    for (FileRow row : layout.rows()) {
      if (row.bounds().isRanged()) {
        open("RANGES");
        line("", set, row.name(), range(row.bounds()));
      }
    }
  }

  private void bounds() {
    String set = layout.unusedName("BND1");
    for (int j = 0; j < layout.columns().size(); j++) {
      bounds(set, layout.columns().get(j), ranges.get(j));
    }
  }

  /** A negative UP makes some readers drop a lower bound of 0, so that one is stated after it. */
  private void bounds(String set, String column, ExactRange bounds) {
    BigDecimal lower = bounds.lower();
    BigDecimal upper = bounds.upper();
    if (lower != null && lower.signum() == 0 && upper == null) {
      return;
    }
    open("BOUNDS");
    if (lower == null) {
      fields(upper == null ? "FR" : "MI", set).append(column).append('\n');
    } else if (lower.signum() != 0 || bounds.isPoint()) {
      line(bounds.isPoint() ? "FX" : "LO", set, column, lower);
    }
    if (upper != null && !bounds.isPoint()) {
      line("UP", set, column, upper);
    }
    if (lower != null && lower.signum() == 0 && bounds.isEmpty()) {
      line("LO", set, column, lower);
    }
  }

  private void products() {
    if (!g.quadratic().isZero()) {
      open("QUADOBJ");
      layout.warn("the objective is quadratic: GLPK, lp_solve and QSopt_ex do not read QUADOBJ");
    }
    List<String> names = layout.columns();
    g.quadratic().forEachUpper((i, j, v) -> line("", names.get(i), names.get(j), v));
  }

  /** Starts a section, unless it is the current one. */
  private void open(String header) {
    if (!section.equals(header)) {
      text.append(header).append('\n');
      section = header;
    }
  }

  private void line(String type, String first, String second, BigDecimal value) {
    fields(type, first).append(padded(second)).append(DecimalText.format(value)).append('\n');
  }

  private StringBuilder fields(String type, String first) {
    return text.append(' ').append(type.isEmpty() ? "  " : type).append(' ').append(padded(first));
  }

  private static String padded(String name) {
    return name + " ".repeat(2 + Math.max(0, NAME_WIDTH - name.length()));
  }
}

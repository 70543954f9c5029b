package majorant.io.internal.lp;

import static java.math.BigDecimal.ZERO;
import static majorant.io.internal.text.DecimalText.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.io.internal.text.FileRow;
import majorant.io.internal.text.WriterNotes;
import majorant.io.internal.write.FileLayout;
import majorant.io.internal.write.WrittenModel;

/** Writes the part of the CPLEX LP format that every reader knows. */
public final class LpWriter {
  private static final int LINE_WIDTH = 100;

  /** Leaves room for a suffix within Clp's limit of 100 characters. */
  private static final int LONGEST_NAME = 80;

  /** CPLEX also allows the slash, which HiGHS and Clp do not, and the bar, which Clp does not. */
  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9!\"#$%&(),.;?@_'`{}~]");

  /** What some reader takes for a number, an exponent or a keyword. C reads "inflow" as "inf". */
  private static final Pattern RESERVED =
      Pattern.compile(
          "([0-9.;]|e[0-9]|inf|nan).*|e?|(max|min)(imi[sz]e|imum)?|subject|such|s\\.?t\\.?|bounds?"
              + "|free|end|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|problem",
          Pattern.CASE_INSENSITIVE);

  private final StringBuilder text = new StringBuilder();
  private final ExactObjective g;
  private final List<ExactRange> ranges;
  private final FileLayout layout;

  private LpWriter(ExactModel model) {
    // No two readers agree on a way to write a range, so each takes two rows.
    layout = new FileLayout(model, "the LP format", LpWriter::repaired, ExactRange::isRanged);
    g = model.stated();
    ranges = model.columns;
  }

  /**
   * Returns the file.
   *
   * @throws IllegalArgumentException if the objective is neither linear nor quadratic
   */
  public static WrittenModel write(ExactModel model) {
    LpWriter writer = new LpWriter(model);
    writer.layout.notes().forEach(note -> writer.line("\\ " + note));
    writer.line(model.model.maximises() ? "Maximize" : "Minimize");
    writer.objective();
    writer.line("Subject To");
    writer.layout.rows().forEach(writer::row);
    writer.bounds();
    writer.line("End");
    return writer.layout.written(writer.text.toString());
  }

  private static String repaired(String name) {
    String cut = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    String plain = FOREIGN.matcher(cut.replace('[', '(').replace(']', ')')).replaceAll("_");
    return RESERVED.matcher(plain).matches() ? "_" + plain : plain;
  }

  /** Every column is listed, since readers number the columns as they first meet them. */
  private void objective() {
    List<String> pieces = new ArrayList<>(List.of(layout.unusedName("obj") + ":"));
    for (int j = 0; j < layout.columns().size(); j++) {
      pieces.add(term(g.cost(j), j));
    }
    if (!g.quadratic().isZero()) {
      pieces.add("+ [");
      g.quadratic().forEachUpper((i, j, v) -> pieces.add(product(i, j, v)));
      pieces.add("] / 2");
      layout.warn(
          "the objective is quadratic: GLPK and QSopt_ex refuse that, and Clp drops Q from an LP"
              + " file, though not from a QPS file");
    }
    if (g.constant().signum() != 0) {
      pieces.add(signed(g.constant()));
      layout.warn(
          "the objective has a constant, which GLPK and QSopt_ex refuse in an LP file, and Clp"
              + " reads with the opposite sign");
    }
    wrap("", pieces);
  }

  private String product(int i, int j, BigDecimal value) {
    return i == j
        ? term(value, i) + "^2"
        : term(value.add(value), i) + " * " + layout.columns().get(j);
  }

  /** GLPK has no infinite right-hand side, so a free row is a comment. */
  private void row(FileRow row) {
    List<String> pieces = new ArrayList<>(List.of(row.name() + ":"));
    row.entries().forEach(entry -> pieces.add(term(entry.value(), entry.column())));
    if (row.entries().isEmpty()) {
      pieces.add(term(ZERO, 0));
    }
    pieces.add(comparison(row.bounds()));
    wrap(row.bounds().isFree() ? "\\ " + WriterNotes.FREE_ROW : "", pieces);
  }

  private static String comparison(ExactRange bounds) {
    if (bounds.lower() != null) {
      return (bounds.isPoint() ? "= " : ">= ") + format(bounds.lower());
    }
    return bounds.upper() == null ? ">= -inf" : "<= " + format(bounds.upper());
  }

  private void bounds() {
    List<String> lines = new ArrayList<>();
    for (int j = 0; j < layout.columns().size(); j++) {
      ExactRange bounds = ranges.get(j);
      if (bounds.lower() == null || bounds.lower().signum() != 0 || bounds.upper() != null) {
        lines.add(" " + bounds(layout.columns().get(j), bounds));
      }
    }
    if (!lines.isEmpty()) {
      line("Bounds");
      lines.forEach(this::line);
    }
  }

  /** Readers differ on a negative upper bound that stands alone, and QSopt_ex refuses x >= 1. */
  private static String bounds(String column, ExactRange bounds) {
    if (bounds.isFree()) {
      return column + " free";
    }
    if (bounds.isPoint()) {
      return column + " " + comparison(bounds);
    }
    return (bounds.lower() == null ? "-inf" : format(bounds.lower()))
        + " <= "
        + column
        + (bounds.upper() == null ? "" : " <= " + format(bounds.upper()));
  }

  private String term(BigDecimal coefficient, int column) {
    return signed(coefficient) + " " + layout.columns().get(column);
  }

  private static String signed(BigDecimal value) {
    return (value.signum() < 0 ? "- " : "+ ") + format(value.abs());
  }

  /** Writes the pieces on as many lines as they need, each of which starts with {@code margin}. */
  private void wrap(String margin, List<String> pieces) {
    StringBuilder line = new StringBuilder(margin).append(' ').append(pieces.get(0));
    for (String piece : pieces.subList(1, pieces.size())) {
      if (line.length() + piece.length() >= LINE_WIDTH) {
        line(line.toString());
        line = new StringBuilder(margin).append("  ");
      }
      line.append(' ').append(piece);
    }
    line(line.toString());
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}

package majorant.io.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactRange;
import org.jspecify.annotations.Nullable;

/** One row of an MPS or LP file, with its entries in the order of the columns. */
public record FileRow(String name, ExactRange bounds, List<RowEntry> entries) {

  /** Returns a model's rows under these names. */
  public static List<FileRow> of(ExactModel model, List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new FileRow(names.get(i), model.rows.get(i), model.matrix.row(i)))
        .toList();
  }

  /** Returns a row with the same entries. */
  public FileRow with(String other, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    return new FileRow(other, new ExactRange(lower, upper), entries);
  }

  /** Returns whether this is the row 0 ≥ 0. */
  boolean isVacuous() {
    BigDecimal lower = bounds.lower();
    return entries.isEmpty() && bounds.upper() == null && lower != null && lower.signum() == 0;
  }

  boolean hasTheTermsOf(FileRow other) {
    return entries.size() == other.entries.size()
        && IntStream.range(0, entries.size())
            .allMatch(k -> isSameTerm(entries.get(k), other.entries.get(k)));
  }

  private static boolean isSameTerm(RowEntry first, RowEntry second) {
    return first.column() == second.column() && first.value().compareTo(second.value()) == 0;
  }
}

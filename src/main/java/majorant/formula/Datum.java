package majorant.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a name of a formula's data stands for, in exact decimals. */
public sealed interface Datum {

  /** A number. */
  record Scalar(BigDecimal value) implements Datum {}

  /** A vector. */
  record Vector(List<BigDecimal> entries) implements Datum {
    public Vector {
      entries = List.copyOf(entries);
    }
  }

  /** An entry of a matrix. Indices count from 0. */
  record Entry(int row, int column, BigDecimal value) {}

  /**
   * A matrix. Its entries may be given in any order, and those of one place add up. It keeps those
   * that are not 0, by row and then by column.
   */
  record Table(int rows, int columns, List<Entry> entries) implements Datum {
    private static final Comparator<Entry> ORDER =
        Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column);

    public Table {
      List<Entry> merged = new ArrayList<>();
      for (Entry entry : entries.stream().sorted(ORDER).toList()) {
        int last = merged.size() - 1;
        if (last >= 0 && ORDER.compare(merged.get(last), entry) == 0) {
          merged.set(
              last, new Entry(entry.row, entry.column, merged.get(last).value.add(entry.value)));
        } else {
          merged.add(entry);
        }
      }
      entries = merged.stream().filter(entry -> entry.value.signum() != 0).toList();
    }
  }
}

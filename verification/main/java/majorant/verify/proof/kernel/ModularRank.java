package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import majorant.exact.ExactMatrix.RowEntry;

/**
 * A lower bound on the rank of sparse rows: their rank modulo a prime. A minor that is not 0 modulo
 * the prime is not 0.
 */
final class ModularRank {
  /** Products fit in a long, and no model is likely to hold a multiple of it. */
  static final long PRIME = 2_718_281_831L;

  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

  /** A row that is 1 in its own column, and 0 in those of the earlier pivots. */
  private static final class Pivot {
    final int column;
    final int[] columns;
    final long[] values;

    Pivot(int column, int[] columns, long[] row) {
      long inverse = BigInteger.valueOf(row[column]).modInverse(MODULUS).longValue();
      this.column = column;
      this.columns = columns;
      this.values = Arrays.stream(columns).mapToLong(j -> row[j] * inverse % PRIME).toArray();
    }
  }

  private final List<Pivot> pivots = new ArrayList<>();
  private final int[] pivotOf;
  private final long[] row;
  private final BitSet touched = new BitSet();
  private final BitSet due = new BitSet();

  private ModularRank(int columns) {
    pivotOf = new int[columns];
    row = new long[columns];
    Arrays.fill(pivotOf, -1);
  }

  /**
   * Short rows go first, each with the pivot that the fewest later rows meet, to keep them sparse.
   */
  static int of(List<List<RowEntry>> rows, int columns, Deadline deadline) {
    ModularRank rank = new ModularRank(columns);
    int[] later = new int[columns];
    rows.forEach(entries -> entries.forEach(entry -> later[entry.column()]++));
    for (List<RowEntry> entries : rows.stream().sorted(Comparator.comparing(List::size)).toList()) {
      deadline.check();
      for (RowEntry entry : entries) {
        later[entry.column()]--;
        rank.add(entry.column(), residue(entry.value()));
      }
      rank.eliminate(Comparator.comparing(j -> later[j]));
    }
    return rank.pivots.size();
  }

  private static long residue(BigDecimal value) {
    BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(-value.scale()), MODULUS);
    return value.unscaledValue().multiply(power).mod(MODULUS).longValue();
  }

  private void add(int j, long value) {
    row[j] = (row[j] + value) % PRIME;
    touched.set(j);
    if (pivotOf[j] >= 0) {
      due.set(pivotOf[j]);
    }
  }

  private void eliminate(Comparator<Integer> preference) {
    for (int k = due.nextSetBit(0); k >= 0; k = due.nextSetBit(k + 1)) {
      Pivot pivot = pivots.get(k);
      long factor = PRIME - row[pivot.column];
      for (int at = 0; at < pivot.columns.length; at++) {
        add(pivot.columns[at], factor * pivot.values[at]);
      }
    }
    int[] left = touched.stream().filter(j -> row[j] != 0).toArray();
    if (left.length > 0) {
      int column = Arrays.stream(left).boxed().min(preference).orElseThrow();
      pivotOf[column] = pivots.size();
      pivots.add(new Pivot(column, left, row));
      Arrays.stream(left).forEach(j -> row[j] = 0);
    }
    touched.clear();
    due.clear();
  }
}

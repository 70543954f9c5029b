package majorant.verify.proof.search.lifting;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import majorant.verify.proof.kernel.Deadline;

/**
 * Sparse Gaussian elimination modulo a prime, for a matrix of any shape and rank. Residues decide
 * what is zero, with no tolerance. Doubles go through the same steps, only so that large pivots can
 * be preferred.
 */
final class ModularFactor {
  /** The Mersenne prime 2³¹ − 1 would divide data that were made from it; this one is nobody's. */
  static final int PRIME = 2_147_480_849;

  private static final long PRIME_SQUARED = (long) PRIME * PRIME;

  /** A pivot is at least this share of the largest entry in its row. */
  private static final double THRESHOLD = 0.001;

  /** A pivot is the cheapest in this many of the shortest rows, as Markowitz counts the cost. */
  private static final int ROWS_SEARCHED = 4;

  /**
   * A row with more entries than this times the root of the number of columns waits until the
   * others are done. Each pivot would copy it, which makes the work on a fit grow with the square
   * of its points.
   */
  private static final double LONG = 10;

  /** A row, by ascending column. No residue is 0. */
  record ModularRow(int[] columns, int[] residues, double[] sizes) {
    static ModularRow withoutZeros(int[] columns, int[] residues, double[] sizes) {
      ModularRow none = new ModularRow(new int[0], new int[0], new double[0]);
      return new ModularRow(columns, residues, sizes).minus(0, 0, none);
    }

    int find(int column) {
      return Arrays.binarySearch(columns, column);
    }

    /** Returns this row minus a multiple of {@code other}. */
    ModularRow minus(long factor, double size, ModularRow other) {
      int most = columns.length + other.columns.length;
      ModularRow sum = new ModularRow(new int[most], new int[most], new double[most]);
      int count = 0;
      int a = 0;
      int b = 0;
      while (a < columns.length || b < other.columns.length) {
        int mine = a < columns.length ? columns[a] : Integer.MAX_VALUE;
        int theirs = b < other.columns.length ? other.columns[b] : Integer.MAX_VALUE;
        long residue = mine <= theirs ? residues[a] : 0;
        double value = mine <= theirs ? sizes[a++] : 0;
        if (theirs <= mine) {
          residue = (residue + (PRIME - factor) * other.residues[b]) % PRIME;
          value -= size * other.sizes[b++];
        }
        sum.columns[count] = Math.min(mine, theirs);
        sum.residues[count] = (int) residue;
        sum.sizes[count] = value;
        count += residue == 0 ? 0 : 1;
      }
      return new ModularRow(
          Arrays.copyOf(sum.columns, count),
          Arrays.copyOf(sum.residues, count),
          Arrays.copyOf(sum.sizes, count));
    }

    /** Adds a multiple of this row to one that is written out. */
    void addTo(int[] allResidues, long factor, double[] allSizes, double size) {
      for (int at = 0; at < columns.length; at++) {
        allResidues[columns[at]] =
            (int) ((allResidues[columns[at]] + factor * residues[at]) % PRIME);
        allSizes[columns[at]] += size * sizes[at];
      }
    }

    /** Returns this row times residues. The products' halves add up with no division. */
    long times(int[] x) {
      long low = 0;
      long high = 0;
      for (int at = 0; at < columns.length; at++) {
        long product = (long) residues[at] * x[columns[at]];
        low += Integer.toUnsignedLong((int) product);
        high += product >>> Integer.SIZE;
      }
      return (((high % PRIME) << Integer.SIZE) % PRIME + low) % PRIME;
    }

    /** Returns the size that a pivot in this row must have. */
    double threshold() {
      double largest = 0;
      for (double size : sizes) {
        largest = Math.max(largest, Math.abs(size));
      }
      return THRESHOLD * largest;
    }

    /** A size that has overflowed to NaN passes, so that each row has a pivot. */
    boolean reaches(int at, double threshold) {
      return !(Math.abs(sizes[at]) < threshold);
    }
  }

  /** One step: {@code factors[k]} times the pivot's row was taken from row {@code others[k]}. */
  private record Pivot(int row, int column, long inverse, int[] others, int[] factors) {
    Pivot alsoFrom(IntStream moreRows, IntStream moreFactors) {
      return new Pivot(
          row,
          column,
          inverse,
          IntStream.concat(Arrays.stream(others), moreRows).toArray(),
          IntStream.concat(Arrays.stream(factors), moreFactors).toArray());
    }
  }

  private final ModularRow[] rows;
  private final BitSet waiting = new BitSet();
  private final ColumnIndex holders;
  private final int unknowns;

  /** The waiting rows that have entries, each as its {@link #rank}. */
  private final TreeSet<Long> byLength = new TreeSet<>();

  private final Deque<Integer> singletons = new ArrayDeque<>();
  private final List<Pivot> pivots = new ArrayList<>();

  ModularFactor(ModularRow[] matrix, int columns, Deadline deadline) {
    rows = matrix.clone();
    unknowns = columns;
    holders = new ColumnIndex(columns);
    double longest = LONG * Math.sqrt(columns);
    eliminateAll(i -> matrix[i].columns.length <= longest, deadline);
    int[] late =
        IntStream.range(0, rows.length).filter(i -> matrix[i].columns.length > longest).toArray();
    catchUp(late, deadline);
    eliminateAll(i -> matrix[i].columns.length > longest, deadline);
  }

  private void eliminateAll(IntPredicate takesPart, Deadline deadline) {
    IntStream.range(0, unknowns).forEach(singletons::add);
    for (int i : IntStream.range(0, rows.length).filter(takesPart).toArray()) {
      waiting.set(i);
      enlist(i);
      for (int j : rows[i].columns) {
        holders.add(i, j);
      }
    }
    // Pivots get dearer as the rows fill in. Even in a full matrix they average a third of the
    // first.
    Deadline.Pace pace = deadline.new Pace();
    while (pivotOnSingleton() || pivotInShortRow()) {
      pace.step(1, byLength.size() / 3.0);
    }
  }

  /** Takes the pivots so far from each of these rows in one sweep, with the row written out. */
  private void catchUp(int[] late, Deadline deadline) {
    int[][] factors = new int[late.length][pivots.size()];
    for (int r = 0; r < late.length; r++) {
      deadline.check();
      int[] residues = new int[unknowns];
      double[] sizes = new double[unknowns];
      rows[late[r]].addTo(residues, 1, sizes, 1);
      for (int k = 0; k < pivots.size(); k++) {
        Pivot pivot = pivots.get(k);
        if (residues[pivot.column] != 0) {
          ModularRow row = rows[pivot.row];
          double size = sizes[pivot.column] / row.sizes[row.find(pivot.column)];
          factors[r][k] = (int) (residues[pivot.column] * pivot.inverse % PRIME);
          row.addTo(residues, PRIME - factors[r][k], sizes, Double.isFinite(size) ? -size : 0);
        }
      }
      rows[late[r]] =
          ModularRow.withoutZeros(IntStream.range(0, unknowns).toArray(), residues, sizes);
    }
    for (int k = 0; late.length > 0 && k < pivots.size(); k++) {
      int place = k;
      int[] met = IntStream.range(0, late.length).filter(r -> factors[r][place] != 0).toArray();
      pivots.set(
          k,
          pivots
              .get(k)
              .alsoFrom(
                  Arrays.stream(met).map(r -> late[r]),
                  Arrays.stream(met).map(r -> factors[r][place])));
    }
  }

  /** Returns a key that sorts the rows by length, with the row in its lower half. */
  private long rank(int i) {
    return (long) rows[i].columns.length << Integer.SIZE | i;
  }

  private void enlist(int i) {
    if (rows[i].columns.length > 0) {
      byLength.add(rank(i));
    }
  }

  private int[] holdersOf(int column) {
    return holders.rows(column, i -> waiting.get(i) && rows[i].find(column) >= 0);
  }

  private boolean pivotOnSingleton() {
    while (!singletons.isEmpty()) {
      int j = singletons.remove();
      if (holders.count(j) == 1) {
        int i = holdersOf(j)[0];
        if (rows[i].reaches(rows[i].find(j), rows[i].threshold())) {
          eliminate(i, j);
          return true;
        }
      }
    }
    return false;
  }

  private boolean pivotInShortRow() {
    long least = Long.MAX_VALUE;
    int bestRow = -1;
    int bestColumn = -1;
    Iterator<Long> shortest = byLength.iterator();
    for (int k = 0; k < ROWS_SEARCHED && least > 0 && shortest.hasNext(); k++) {
      int i = shortest.next().intValue();
      int[] columns = rows[i].columns;
      double threshold = rows[i].threshold();
      for (int at = 0; at < columns.length; at++) {
        long cost = (columns.length - 1L) * (holders.count(columns[at]) - 1);
        if (cost < least && rows[i].reaches(at, threshold)) {
          least = cost;
          bestRow = i;
          bestColumn = columns[at];
        }
      }
    }
    if (bestRow >= 0) {
      eliminate(bestRow, bestColumn);
    }
    return bestRow >= 0;
  }

  private void eliminate(int i, int column) {
    ModularRow row = rows[i];
    waiting.clear(i);
    byLength.remove(rank(i));
    for (int j : row.columns) {
      holders.remove(j);
    }
    int at = row.find(column);
    long inverse =
        BigInteger.valueOf(row.residues[at]).modInverse(BigInteger.valueOf(PRIME)).longValue();
    int[] others = holdersOf(column);
    int[] factors = new int[others.length];
    for (int k = 0; k < others.length; k++) {
      ModularRow old = rows[others[k]];
      int here = old.find(column);
      factors[k] = (int) (old.residues[here] * inverse % PRIME);
      double size = old.sizes[here] / row.sizes[at];
      replace(others[k], old.minus(factors[k], Double.isFinite(size) ? size : 0, row));
    }
    for (int j : row.columns) {
      if (holders.count(j) == 1) {
        singletons.add(j);
      }
    }
    pivots.add(new Pivot(i, column, inverse, others, factors));
  }

  private void replace(int i, ModularRow row) {
    int[] before = rows[i].columns;
    int[] after = row.columns;
    int a = 0;
    int b = 0;
    while (a < before.length || b < after.length) {
      if (b == after.length || (a < before.length && before[a] < after[b])) {
        holders.remove(before[a++]);
      } else if (a == before.length || after[b] < before[a]) {
        holders.add(i, after[b++]);
      } else {
        a++;
        b++;
      }
    }
    byLength.remove(rank(i));
    rows[i] = row;
    enlist(i);
  }

  /** Returns the solution that is 0 outside the pivot columns, or nothing if there is none. */
  Optional<int[]> solve(int[] right) {
    long[] v = Arrays.stream(right).asLongStream().toArray();
    for (Pivot pivot : pivots) {
      long value = v[pivot.row] % PRIME;
      v[pivot.row] = value;
      if (value != 0) {
        subtract(v, value, pivot.others, pivot.factors);
      }
    }
    if (waiting.stream().anyMatch(i -> v[i] % PRIME != 0)) {
      return Optional.empty();
    }
    int[] x = new int[unknowns];
    for (int k = pivots.size() - 1; k >= 0; k--) {
      Pivot pivot = pivots.get(k);
      long left = v[pivot.row] + PRIME - rows[pivot.row].times(x);
      x[pivot.column] = (int) (left % PRIME * pivot.inverse % PRIME);
    }
    return Optional.of(x);
  }

  /** Keeps each entry from 0 to below P², which needs no division. */
  private static void subtract(long[] v, long value, int[] places, int[] factors) {
    for (int k = 0; k < places.length; k++) {
      long difference = v[places[k]] - value * factors[k];
      v[places[k]] = difference + ((difference >> (Long.SIZE - 1)) & PRIME_SQUARED);
    }
  }
}

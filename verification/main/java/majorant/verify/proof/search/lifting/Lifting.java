package majorant.verify.proof.search.lifting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;

/**
 * Solves linear equations exactly by Dixon's method: one elimination modulo a prime P gives the
 * solution's digits in base P, one at a time, and Euclid's algorithm turns them into fractions.
 */
public final class Lifting {
  private static final BigInteger PRIME = PAdicDigits.PRIME;
  private static final int FIRST_PLACES = 16;

  private final int unknowns;
  private final Deadline deadline;
  private final WholeRow[] rows;

  private Lifting(int equations, int unknowns, Deadline deadline) {
    this.unknowns = unknowns;
    this.deadline = deadline;
    this.rows = new WholeRow[equations];
  }

  /**
   * Returns a solution of Av = right, or nothing if there is none. Where there are many, it changes
   * few entries of {@code start}: those with much {@code room} first, and never one with none.
   */
  public static Optional<Fractions> solve(
      ExactMatrix a, BigDecimal[] right, BigDecimal[] start, double[] room, Deadline deadline) {
    Lifting lifting = new Lifting(a.rows(), a.columns(), deadline);
    BigDecimal[] residual = ExactVectors.minus(right, a.times(start));
    ModularFactor.ModularRow[] rows = new ModularFactor.ModularRow[a.rows()];
    for (int i = 0; i < rows.length; i++) {
      List<ExactMatrix.RowEntry> row = a.row(i).stream().filter(e -> room[e.column()] > 0).toList();
      int places = ExactVectors.places(row.stream().map(ExactMatrix.RowEntry::value));
      deadline.check();
      residual[i] = residual[i].scaleByPowerOfTen(places);
      rows[i] = lifting.setRow(i, row, places, room);
    }
    int places = ExactVectors.places(Arrays.stream(residual));
    BigInteger[] integers = new BigInteger[residual.length];
    Arrays.setAll(integers, i -> ExactVectors.integer(residual[i], places));
    return lifting
        .lift(new ModularFactor(rows, a.columns(), deadline), integers)
        .map(change -> sum(start, change, places));
  }

  /** Returns start + change/10^places. */
  private static Fractions sum(BigDecimal[] start, PAdicDigits.Quotients change, int places) {
    BigDecimal scale = new BigDecimal(change.denominator());
    BigDecimal[] moves =
        ExactVectors.of(start.length, j -> new BigDecimal(change.numerators()[j], places));
    return new Fractions(ExactVectors.plus(ExactVectors.times(start, scale), moves), scale);
  }

  private ModularFactor.ModularRow setRow(
      int i, List<ExactMatrix.RowEntry> row, int places, double[] room) {
    int[] columns = new int[row.size()];
    BigInteger[] entries = new BigInteger[row.size()];
    double[] sizes = new double[row.size()];
    for (int at = 0; at < columns.length; at++) {
      RowEntry entry = row.get(at);
      columns[at] = entry.column();
      entries[at] = ExactVectors.integer(entry.value(), places);
      sizes[at] = entry.value().doubleValue() * room[entry.column()];
    }
    rows[i] = new WholeRow(columns, entries);
    return ModularFactor.ModularRow.withoutZeros(columns, residues(entries), sizes);
  }

  private static int[] residues(BigInteger[] values) {
    int[] residues = new int[values.length];
    for (int k = 0; k < values.length; k++) {
      residues[k] =
          values[k].bitLength() < Long.SIZE
              ? Math.floorMod(values[k].longValue(), ModularFactor.PRIME)
              : values[k].mod(PRIME).intValue();
    }
    return residues;
  }

  /** This ends: the digits either contradict an equation, or in time pass Hadamard's bound. */
  private Optional<PAdicDigits.Quotients> lift(ModularFactor factor, BigInteger[] right) {
    PAdicDigits digits = new PAdicDigits(unknowns, deadline);
    BigInteger[] residual = right.clone();
    for (int wanted = FIRST_PLACES; ; wanted += wanted / 4) {
      while (digits.places() < wanted) {
        deadline.check();
        int[] digit = factor.solve(residues(residual)).orElse(null);
        if (digit == null) {
          return Optional.empty();
        }
        digits.add(digit);
        Arrays.setAll(residual, i -> rows[i].carry(residual[i], digit));
      }
      Optional<PAdicDigits.Quotients> found = digits.fractions().filter(v -> solves(v, right));
      if (found.isPresent()) {
        return found;
      }
    }
  }

  private boolean solves(PAdicDigits.Quotients v, BigInteger[] right) {
    return IntStream.range(0, right.length)
        .allMatch(i -> rows[i].times(v.numerators()).equals(right[i].multiply(v.denominator())));
  }
}

package majorant.verify.proof.search.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import majorant.verify.proof.kernel.Deadline;

/**
 * Linear equations that give each basic variable in terms of the others: basic(i) = Σₖ entry(i,
 * k)·nonbasic(k) / determinant. Pivots are free of fractions, as in Bareiss's method: each entry is
 * a minor of the first tableau, so every division is exact and no number outgrows a determinant.
 */
final class Tableau {
  private final BigInteger[][] entries;
  private final int[] basic;
  private final int[] nonbasic;

  /** Each variable's row if it is basic, and otherwise its column. */
  private final int[] place;

  private final BitSet inBasis = new BitSet();
  private BigInteger determinant = BigInteger.ONE;

  /** Starts with all entries 0. The two lists together hold each variable from 0 up, once. */
  Tableau(int[] basic, int[] nonbasic) {
    this.basic = basic;
    this.nonbasic = nonbasic;
    this.place = new int[basic.length + nonbasic.length];
    this.entries = new BigInteger[basic.length][nonbasic.length];
    for (int i = 0; i < basic.length; i++) {
      Arrays.fill(entries[i], BigInteger.ZERO);
      place[basic[i]] = i;
      inBasis.set(basic[i]);
    }
    for (int k = 0; k < nonbasic.length; k++) {
      place[nonbasic[k]] = k;
    }
  }

  /** Sets a coefficient, before the first pivot. */
  void set(int basicVariable, int nonbasicVariable, BigInteger value) {
    entries[place[basicVariable]][place[nonbasicVariable]] = value;
  }

  /** Returns how fast a variable follows a nonbasic one, times the determinant. */
  BigInteger rate(int variable, int driver) {
    if (inBasis.get(variable)) {
      return entries[place[variable]][place[driver]];
    }
    return variable == driver ? determinant : BigInteger.ZERO;
  }

  /** Returns the determinant, which is positive. */
  BigInteger determinant() {
    return determinant;
  }

  boolean isBasic(int variable) {
    return inBasis.get(variable);
  }

  /** Returns the basic variables. The array changes with each pivot. */
  int[] basic() {
    return basic;
  }

  /** Returns the nonbasic variables, likewise. */
  int[] nonbasic() {
    return nonbasic;
  }

  /** Exchanges a basic variable for a nonbasic one that it follows. */
  void pivot(int leaving, int entering, Deadline deadline) {
    int r = place[leaving];
    int c = place[entering];
    BigInteger[] pivotRow = entries[r];
    boolean positive = pivotRow[c].signum() > 0;
    BigInteger pivot = pivotRow[c].abs();
    Arrays.setAll(pivotRow, k -> positive ? pivotRow[k].negate() : pivotRow[k]);
    pivotRow[c] = positive ? determinant : determinant.negate();
    for (int i = 0; i < entries.length; i++) {
      if (i != r) {
        deadline.check();
        BigInteger factor = entries[i][c];
        entries[i][c] = BigInteger.ZERO;
        eliminate(entries[i], pivot, factor, pivotRow);
      }
    }
    determinant = pivot;
    basic[r] = entering;
    nonbasic[c] = leaving;
    place[entering] = r;
    place[leaving] = c;
    inBasis.set(entering);
    inBasis.clear(leaving);
  }

  private void eliminate(
      BigInteger[] row, BigInteger pivot, BigInteger factor, BigInteger[] other) {
    if (factor.signum() == 0 && pivot.equals(determinant)) {
      return;
    }
    for (int k = 0; k < row.length; k++) {
      BigInteger sum = row[k].multiply(pivot).add(factor.multiply(other[k]));
      if (sum.bitLength() < Long.SIZE && determinant.bitLength() < Long.SIZE) {
        row[k] = BigInteger.valueOf(sum.longValue() / determinant.longValue());
      } else {
        row[k] = sum.signum() == 0 ? sum : sum.divide(determinant);
      }
    }
  }
}

package majorant.verify.proof.search.lifting;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse row of whole numbers, cut into pieces so that its product with digits runs in longs. */
final class WholeRow {
  private static final int PIECE_BITS = 31;
  private static final long PIECE_MASK = (1L << PIECE_BITS) - 1;

  /** P⁻¹ modulo 2⁶⁴: a multiple of P times this is its quotient, if that fits in a long. */
  private static final long INVERSE =
      PAdicDigits.PRIME.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();

  private final int[] columns;
  private final BigInteger[] entries;

  /** Piece k of each entry, with the entry's sign, weighs 2^(31k). */
  private final int[][] pieces;

  /** The entries, if their sizes add up to less than 2⁶². */
  private final long @Nullable [] small;

  WholeRow(int[] columns, BigInteger[] entries) {
    this.columns = columns;
    this.entries = entries;
    int bits = 0;
    for (BigInteger entry : entries) {
      bits = Math.max(bits, entry.abs().bitLength());
    }
    boolean fits =
        bits + Integer.SIZE - Integer.numberOfLeadingZeros(entries.length) < Long.SIZE - 1;
    this.small = fits ? Arrays.stream(entries).mapToLong(BigInteger::longValue).toArray() : null;
    this.pieces = new int[(bits + PIECE_BITS - 1) / PIECE_BITS][entries.length];
    for (int k = 0; k < pieces.length; k++) {
      for (int at = 0; at < entries.length; at++) {
        long piece = entries[at].abs().shiftRight(k * PIECE_BITS).longValue() & PIECE_MASK;
        pieces[k][at] = (int) piece * entries[at].signum();
      }
    }
  }

  BigInteger times(BigInteger[] v) {
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < columns.length; at++) {
      sum = sum.add(entries[at].multiply(v[columns[at]]));
    }
    return sum;
  }

  /** Returns (residual − row·digits)/P, which must be whole. Each digit is from 0 to below P. */
  BigInteger carry(BigInteger residual, int[] digits) {
    if (small == null || residual.bitLength() >= Long.SIZE) {
      return residual.subtract(times(digits)).divide(PAdicDigits.PRIME);
    }
    long multiple = residual.longValue();
    for (int at = 0; at < columns.length; at++) {
      multiple -= small[at] * digits[columns[at]];
    }
    return BigInteger.valueOf(multiple * INVERSE);
  }

  private BigInteger times(int[] digits) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = pieces.length - 1; k >= 0; k--) {
      long low = 0;
      long high = 0;
      for (int at = 0; at < columns.length; at++) {
        long product = (long) pieces[k][at] * digits[columns[at]];
        low += product & PIECE_MASK;
        high += product >> PIECE_BITS;
      }
      sum = sum.add(BigInteger.valueOf(high)).shiftLeft(PIECE_BITS).add(BigInteger.valueOf(low));
    }
    return sum;
  }
}

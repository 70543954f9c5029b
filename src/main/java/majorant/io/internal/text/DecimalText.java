package majorant.io.internal.text;

import java.math.BigDecimal;

/** Numbers as the exact decimals that a file spells, read and written. */
public final class DecimalText {
  /** The most characters in a number. */
  public static final int LONGEST = 5000;

  /** Beyond this scale the exponent alone would make exact arithmetic endless. */
  private static final int LARGEST_SCALE = 10_000;

  /** The width of a number in fixed MPS, within which plain notation is preferred. */
  private static final int FIELD_WIDTH = 12;

  private DecimalText() {}

  /**
   * Reads a decimal. Its exponent may be Fortran's, as in {@code 1.5D-3}, and its minus sign may be
   * the typographic one.
   *
   * @throws NumberFormatException quoting the text and naming the cause
   */
  public static BigDecimal parse(String text) {
    requireShort(text);
    try {
      return moderate(
          new BigDecimal(text.replace('D', 'E').replace('d', 'E').replace('\u2212', '-')));
    } catch (NumberFormatException e) {
      String advice = text.contains(",") ? "; write it with a decimal point and no commas" : "";
      throw new NumberFormatException(Text.quoted(text) + " is not a usable number" + advice);
    }
  }

  /** Reads a decimal as {@link #parse} does, and refuses one that rounds to an infinite double. */
  public static BigDecimal parseFinite(String text) {
    BigDecimal value = parse(text);
    if (overflows(value)) {
      throw new NumberFormatException(Text.quoted(text) + " is too large for a double");
    }
    return value;
  }

  /** Returns ⌊log₁₀|x|⌋ for x ≠ 0. */
  public static int exponent(BigDecimal x) {
    return x.precision() - x.scale() - 1;
  }

  /** Returns whether the nearest double is infinite. */
  public static boolean overflows(BigDecimal value) {
    return exponent(value) >= 300 && Double.isInfinite(value.doubleValue());
  }

  /** Returns whether the exponent is small enough for exact arithmetic. */
  public static boolean isModerate(BigDecimal value) {
    return Math.abs((long) value.scale()) <= LARGEST_SCALE;
  }

  private static BigDecimal moderate(BigDecimal value) {
    if (!isModerate(value)) {
      throw new NumberFormatException("the exponent of " + value + " is out of range");
    }
    return value;
  }

  /**
   * Spells {@code value} exactly: plainly, unless that is long and an exponent is shorter.
   *
   * @throws NumberFormatException if it has too many digits to be read again
   */
  public static String format(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    String plain = stripped.toPlainString();
    if (plain.length() <= FIELD_WIDTH) {
      return plain;
    }
    int exponent = exponent(stripped);
    String scientific = stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return requireShort(scientific.length() < plain.length() ? scientific : plain);
  }

  private static String requireShort(String text) {
    if (text.length() > LONGEST) {
      throw new NumberFormatException(
          Text.quoted(text) + " is longer than the limit of " + LONGEST + " characters");
    }
    return text;
  }
}

package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import majorant.io.internal.text.DecimalText;

/** An exact number as a message shows it. */
public final class NumberInProse {
  private NumberInProse() {}

  /** Returns a number with at most these digits, and an exponent only if it is far from 1. */
  public static String shown(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = DecimalText.exponent(rounded);
    return exponent >= -3 && exponent < Math.max(digits, 6)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}

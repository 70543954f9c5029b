package majorant.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

/** What the tests of the scalar formulas share: their inputs, and errors against BigDecimal. */
public final class Exact {
  /** Far more digits than any comparison needs. */
  public static final MathContext DIGITS = new MathContext(60);

  private Exact() {}

  /** Returns a number of either sign, with a binary exponent from −{@code octaves} up to it. */
  public static double spread(Random random, int octaves) {
    double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-octaves, octaves + 1));
    return random.nextBoolean() ? value : -value;
  }

  public static BigDecimal of(double value) {
    return new BigDecimal(value);
  }

  /** Returns the error of {@code got}, in ulps of the exact value. */
  public static double ulps(double got, BigDecimal exact) {
    BigDecimal ulp = of(Math.ulp(exact.doubleValue()));
    return of(got).subtract(exact).abs().divide(ulp, MathContext.DECIMAL32).doubleValue();
  }
}

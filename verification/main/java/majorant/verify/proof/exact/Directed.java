package majorant.verify.proof.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static majorant.io.internal.text.DecimalText.exponent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import majorant.exact.ExactVectors;

/**
 * Bounds on the elementary functions at one number, all from below or all from above. No library
 * promises the side on which it errs. Each bound is within two units of its last digit.
 *
 * @param digits the significant digits of a bound
 * @param isUpper whether the bounds are from above
 */
record Directed(int digits, boolean isUpper) {
  private static final int GUARD = 3;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Beyond this, an exponential has too many digits before the point to be kept in fixed point. */
  private static final BigDecimal LARGE = BigDecimal.valueOf(32);

  /** One Newton step from a double gives this many digits. */
  private static final int AFTER_DOUBLE = 24;

  MathContext context() {
    return new MathContext(digits, isUpper ? RoundingMode.CEILING : RoundingMode.FLOOR);
  }

  Directed opposite() {
    return new Directed(digits, !isUpper);
  }

  private Directed finer(int more) {
    return new Directed(digits + more, isUpper);
  }

  /** Returns the digits that cancel in a function which vanishes with x, and a few more. */
  private static int cancelled(BigDecimal x) {
    return GUARD + Math.max(0, -exponent(x));
  }

  /** Returns whether 1 + x is 1 to these digits, so that a series ends after its first term. */
  private boolean isNegligible(BigDecimal x) {
    return x.signum() == 0 || exponent(x) < -digits - GUARD;
  }

  /** Bounds eˣ, for |x| up to some millions. */
  BigDecimal exp(BigDecimal x) {
    if (isNegligible(x)) {
      return ONE.add(expm1(x), context());
    }
    if (x.signum() < 0) {
      return ONE.divide(opposite().finer(GUARD).exp(x.negate()), context());
    }
    if (x.compareTo(LARGE) > 0) {
      BigDecimal root = finer(1).exp(x.multiply(HALF));
      return root.multiply(root, context());
    }
    return expInFixedPoint(x);
  }

  /**
   * Sums the series at u = x/2ᵏ ≤ ½, and squares k times. Every term and factor is positive, so it
   * is enough to cut each off, and for an upper bound to add a unit wherever one was cut.
   */
  private BigDecimal expInFixedPoint(BigDecimal x) {
    int halvings = LARGE.toBigInteger().bitLength() + (int) Math.sqrt(digits);
    int bits = (digits + 2 * GUARD) * 10 / 3 + halvings;
    BigInteger unit = isUpper ? BigInteger.ONE : BigInteger.ZERO;
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    BigInteger u = x.multiply(new BigDecimal(one.shiftRight(halvings))).toBigInteger().add(unit);
    BigInteger sum = one;
    BigInteger term = one;
    for (int k = 1; term.bitLength() > 2; k++) {
      term = term.multiply(u).shiftRight(bits).divide(BigInteger.valueOf(k)).add(unit);
      sum = sum.add(term);
    }
    // The terms left out add up to less than the last one taken.
    sum = sum.add(term.multiply(unit));
    for (int k = 0; k < halvings; k++) {
      sum = sum.multiply(sum).shiftRight(bits).add(unit);
    }
    int places = digits + GUARD;
    BigInteger decimal = sum.multiply(BigInteger.TEN.pow(places)).shiftRight(bits).add(unit);
    return new BigDecimal(decimal, places, context());
  }

  /** Bounds eˣ − 1. */
  BigDecimal expm1(BigDecimal x) {
    return isNegligible(x)
        ? x.add(isUpper ? x.multiply(x) : ZERO, context())
        : finer(cancelled(x)).exp(x).subtract(ONE, context());
  }

  /** Bounds ln x, for x &gt; 0. */
  BigDecimal log(BigDecimal x) {
    BigDecimal excess = x.subtract(ONE, finer(GUARD).context());
    return isNegligible(excess)
        ? log1p(excess)
        : finer(cancelled(excess)).logByNewton(x, context());
  }

  /** Bounds ln(1 + x), for x &gt; −1. */
  BigDecimal log1p(BigDecimal x) {
    if (isNegligible(x)) {
      return x.subtract(isUpper ? ZERO : x.multiply(x), context());
    }
    Directed work = finer(cancelled(x));
    return work.logByNewton(ONE.add(x, work.context()), context());
  }

  /** For any t: t + 1 − eᵗ/x ≤ ln x ≤ t + x/eᵗ − 1. Each is off by about (t − ln x)²/2. */
  private BigDecimal logByNewton(BigDecimal x, MathContext result) {
    Directed half = new Directed(digits / 2 + 2 * GUARD, isUpper);
    BigDecimal t = digits <= AFTER_DOUBLE ? roughLog(x) : half.logByNewton(x, half.context());
    BigDecimal power = opposite().exp(t);
    return t.add(x.subtract(power, context()).divide(isUpper ? power : x, context()), result);
  }

  private static BigDecimal roughLog(BigDecimal x) {
    int exponent = exponent(x);
    long leading = x.scaleByPowerOfTen(15 - exponent).longValue();
    double log = Math.log(leading / 1e15) + exponent * Math.log(10);
    return BigDecimal.valueOf(Math.round(log * 1e12), 12);
  }

  /** Bounds x − ln(1 + x), for x &gt; −1. Near 0 it is x²/2, within |x|³. */
  BigDecimal h(BigDecimal x) {
    return isNegligible(x)
        ? x.multiply(x)
            .multiply(HALF.add(isUpper ? x.abs() : x.abs().negate(), context()), context())
        : x.subtract(opposite().finer(cancelled(x)).log1p(x), context());
  }

  /** Bounds √x, for x ≥ 0. The root of a square is exact. */
  BigDecimal sqrt(BigDecimal x) {
    int places = digits - Math.floorDiv(exponent(x), 2);
    BigInteger square =
        x.scaleByPowerOfTen(2 * places).setScale(0, context().getRoundingMode()).toBigInteger();
    BigInteger root = ExactVectors.sqrt(square);
    boolean isShort = isUpper && root.multiply(root).compareTo(square) < 0;
    return new BigDecimal(isShort ? root.add(BigInteger.ONE) : root, places, context());
  }

  /** Bounds xᵏ, for x ≥ 0 and k ≥ 0, and keeps each factor within the range of intervals. */
  BigDecimal pow(BigDecimal x, int k) {
    if (k == 0) {
      return ONE;
    }
    BigDecimal root = finer(1).pow(x, k / 2);
    BigDecimal square = root.multiply(root);
    return inRange((k % 2 == 0 ? square : square.multiply(x)).round(context()));
  }

  /** Rounds a number that is too large or too small for an end of an interval. */
  BigDecimal inRange(BigDecimal x) {
    if (x.signum() == 0) {
      return ZERO;
    }
    int exponent = exponent(x);
    if (exponent >= -Interval.DECADES && exponent < Interval.DECADES) {
      return x;
    }
    boolean isAway = isUpper == (x.signum() > 0);
    BigDecimal size =
        exponent > 0
            ? (isAway ? Interval.INFINITY : ExactVectors.powerOfTen(Interval.DECADES))
            : (isAway ? ExactVectors.powerOfTen(-Interval.DECADES) : ZERO);
    return x.signum() > 0 ? size : size.negate();
  }
}

package majorant.verify.proof.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.Atom;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * An interval that holds a real number. Each operation returns the range of its values, rounded
 * outward by a few units of each end's last digit, however wide the interval and however near 0 the
 * end. It throws {@link UndefinedException} unless it has a value at every number of the interval.
 *
 * <p>Sizes run from 10^−1000000 to 10^1000000. An end beyond them is rounded outward too, to 0 or
 * to {@link #INFINITY}, so nothing overflows and no operation takes long.
 *
 * @param low the lower end
 * @param high the upper end
 * @param digits the significant digits to which the results of operations are rounded
 */
public record Interval(BigDecimal low, BigDecimal high, int digits) {
  static final int DECADES = 1_000_000;

  /**
   * The end of an interval that has none. Its sum, product or quotient with any other end lies
   * outside the sizes, or is 0 as it should be, so arithmetic needs no case for it.
   */
  public static final BigDecimal INFINITY = ExactVectors.powerOfTen(3 * DECADES + 1);

  /** The exponential of this is beyond the sizes. */
  private static final BigDecimal FAR = BigDecimal.valueOf(3 * DECADES);

  /** A logarithm within the sizes has 7 digits before its point, which its exponential loses. */
  private static final int POWER_GUARD = 9;

  public Interval {
    if (low.compareTo(high) > 0) {
      throw new IllegalArgumentException("the interval from " + low + " to " + high + " is empty");
    }
    low = new Directed(digits, false).inRange(low);
    high = new Directed(digits, true).inRange(high);
  }

  public static Interval of(BigDecimal value, int digits) {
    return new Interval(value, value, digits);
  }

  public static Interval of(BigFraction value, int digits) {
    return of(new BigDecimal(value.getNumerator()), digits)
        .over(new BigDecimal(value.getDenominator()));
  }

  /** Returns an entry of a vector. */
  public static Interval of(Fractions v, int k, int digits) {
    return of(v.numerators()[k], digits).over(v.denominator());
  }

  /** Returns the same ends, for operations with other digits. */
  public Interval withDigits(int other) {
    return new Interval(low, high, other);
  }

  public BigDecimal width() {
    return up().inRange(high.subtract(low, up().context()));
  }

  public boolean isPoint() {
    return low.compareTo(high) == 0;
  }

  public boolean isBounded() {
    return abs().high.compareTo(INFINITY) < 0;
  }

  public boolean holdsZero() {
    return low.signum() <= 0 && high.signum() >= 0;
  }

  /** Returns the least interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(low.min(other.low), high.max(other.high), digits);
  }

  public Interval min(Interval other) {
    return new Interval(low.min(other.low), high.min(other.high), digits);
  }

  public Interval max(Interval other) {
    return new Interval(low.max(other.low), high.max(other.high), digits);
  }

  public Interval abs() {
    return max(negate()).max(of(ZERO, digits));
  }

  public Interval negate() {
    return new Interval(high.negate(), low.negate(), digits);
  }

  /** Turns values of the g that is minimised into values in the model's own sense, and back. */
  public Interval inSenseOf(ExactModel model) {
    return model.model.maximises() ? negate() : this;
  }

  public Interval plus(Interval other) {
    return new Interval(
        low.add(other.low, down().context()), high.add(other.high, up().context()), digits);
  }

  public Interval plus(BigDecimal value) {
    return plus(of(value, digits));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval times(Interval other) {
    BigDecimal least = low.multiply(other.low);
    BigDecimal most = least;
    for (BigDecimal a : ends()) {
      for (BigDecimal b : other.ends()) {
        BigDecimal product = a.multiply(b);
        least = least.min(product);
        most = most.max(product);
      }
    }
    return new Interval(least, most, digits).rounded();
  }

  public Interval times(BigDecimal value) {
    return times(of(value, digits));
  }

  private BigDecimal[] ends() {
    return isPoint() ? new BigDecimal[] {low} : new BigDecimal[] {low, high};
  }

  public Interval over(Interval divisor) {
    if (divisor.holdsZero()) {
      throw new UndefinedException("a division by 0", divisor.isPoint());
    }
    // The JDK would work out all digits of the quotient, and then strip its zeros one by one.
    if (divisor.isPoint() && divisor.low.compareTo(ONE) == 0) {
      return rounded();
    }
    if (divisor.high.signum() < 0) {
      return over(divisor.negate()).negate();
    }
    return new Interval(
        low.divide(low.signum() < 0 ? divisor.low : divisor.high, down().context()),
        high.divide(high.signum() < 0 ? divisor.high : divisor.low, up().context()),
        digits);
  }

  public Interval over(BigDecimal divisor) {
    return over(of(divisor, digits));
  }

  public Interval sqrt() {
    requireNoNegative("the root of a negative number");
    return rising(Directed::sqrt);
  }

  /** Returns a whole power. 0⁰ is 1. */
  public Interval pow(int k) {
    if (k < 0) {
      Interval inverse = of(ONE, digits + POWER_GUARD + 2).over(this);
      return inverse.pow(-(k + 1)).times(inverse).withDigits(digits).rounded();
    }
    Interval base = k % 2 == 0 ? abs() : this;
    return new Interval(signedPower(down(), base.low, k), signedPower(up(), base.high, k), digits);
  }

  private static BigDecimal signedPower(Directed side, BigDecimal x, int k) {
    return x.signum() < 0 ? side.opposite().pow(x.negate(), k).negate() : side.pow(x, k);
  }

  /** Returns a rational power. As in NumPy, only a whole one is defined for a negative number. */
  public Interval pow(BigFraction p) {
    int wholeDigits = p.getNumerator().bitLength() / 3;
    return pow(of(p, Math.max(digits, wholeDigits) + POWER_GUARD));
  }

  /** Returns any power. A negative number has only the whole ones, and 0 has no negative one. */
  public Interval pow(Interval p) {
    BigDecimal whole = p.low.stripTrailingZeros();
    if (p.isPoint() && whole.scale() <= 0) {
      if (whole.abs().compareTo(FAR) <= 0) {
        return pow(whole.intValueExact());
      }
      boolean isOdd = whole.scale() == 0 && whole.unscaledValue().testBit(0);
      return isOdd ? oddPower(p) : abs().powerOfSize(p);
    }
    if (low.signum() < 0) {
      throw new UndefinedException(
          "a fractional power of a negative number", high.signum() < 0 && !p.holdsWhole());
    }
    BigDecimal halves = whole.add(whole).stripTrailingZeros();
    return p.isPoint() && halves.scale() <= 0 && halves.abs().compareTo(FAR) <= 0
        ? withDigits(digits + POWER_GUARD).sqrt().withDigits(digits).pow(halves.intValueExact())
        : powerOfSize(p);
  }

  public boolean holdsWhole() {
    BigDecimal size = abs().high;
    if (holdsZero() || size.compareTo(ONE) < 0) {
      return holdsZero();
    }
    BigDecimal whole = size.scale() <= 0 ? size : new BigDecimal(size.toBigInteger());
    return whole.compareTo(abs().low) >= 0;
  }

  private Interval oddPower(Interval p) {
    if (low.signum() >= 0) {
      return powerOfSize(p);
    }
    if (high.signum() <= 0) {
      return negate().powerOfSize(p).negate();
    }
    return new Interval(low, ZERO, digits).oddPower(p).hull(max(of(ZERO, digits)).oddPower(p));
  }

  /** Returns exp(p ln x), for x ≥ 0. */
  private Interval powerOfSize(Interval p) {
    if (low.signum() > 0) {
      return withDigits(digits + POWER_GUARD).log().times(p).withDigits(digits).exp();
    }
    if (p.low.signum() < 0) {
      throw new UndefinedException("a negative power of 0", isPoint() && p.high.signum() < 0);
    }
    Interval atZero = new Interval(ZERO, p.holdsZero() ? ONE : ZERO, digits);
    return isPoint() ? atZero : atZero.hull(of(high, digits).powerOfSize(p));
  }

  /** Returns a function of the formulas' language, of this. */
  public Interval under(Atom atom) {
    return switch (atom) {
      case EXP -> exp();
      case EXPM1 -> expm1();
      case LOG -> log();
      case LOG1P -> log1p();
      case SQRT -> sqrt();
      case COSH -> cosh();
      case H -> h();
    };
  }

  public Interval exp() {
    return rising((side, x) -> side.exp(x.min(FAR).max(FAR.negate())));
  }

  /** Returns eˣ − 1. */
  public Interval expm1() {
    return rising((side, x) -> side.expm1(x.min(FAR).max(FAR.negate())))
        .max(of(ONE.negate(), digits));
  }

  public Interval cosh() {
    return abs()
        .rising(
            (side, x) -> {
              Interval power = of(x, digits + 2).exp();
              Interval mean = power.plus(of(x.negate(), digits + 2).exp()).over(ONE.add(ONE));
              return (side.isUpper() ? mean.high : mean.low.max(ONE)).round(side.context());
            });
  }

  public Interval log() {
    requireAbove(ZERO);
    return rising(Directed::log);
  }

  /** Returns ln(1 + x). */
  public Interval log1p() {
    requireAbove(ONE.negate());
    return rising(Directed::log1p);
  }

  /** Returns x − ln(1 + x), which falls to 0 at x = 0 and then rises. */
  public Interval h() {
    requireAbove(ONE.negate());
    BigDecimal nearest = ZERO.max(low).min(high);
    BigDecimal most = isPoint() ? up().h(low) : up().h(low).max(up().h(high));
    return new Interval(down().h(nearest), most, digits);
  }

  /** Returns x ln x, with 0 ln 0 = 0. It falls to −1/e at x = 1/e and then rises. */
  public Interval timesLog() {
    requireNoNegative("the logarithm of a negative number");
    if (isPoint()) {
      return timesLog(low);
    }
    Interval ends = timesLog(low).hull(timesLog(high));
    Interval turn = of(ONE.negate(), digits).exp();
    return minus(turn).holdsZero() ? ends.hull(turn.negate()) : ends;
  }

  private Interval timesLog(BigDecimal end) {
    Interval x = of(end, digits);
    return end.signum() == 0 ? x : x.times(x.withDigits(digits + 2).log());
  }

  private void requireNoNegative(String operation) {
    if (low.signum() < 0) {
      throw new UndefinedException(operation, high.signum() < 0);
    }
  }

  private void requireAbove(BigDecimal pole) {
    if (low.compareTo(pole) <= 0) {
      throw new UndefinedException(
          "the logarithm of a number that is not positive", high.compareTo(pole) <= 0);
    }
  }

  /** Applies a function that rises without end. */
  private Interval rising(BiFunction<Directed, BigDecimal, BigDecimal> f) {
    BigDecimal most = high.compareTo(INFINITY) == 0 ? INFINITY : f.apply(up(), high);
    return new Interval(f.apply(down(), low), most, digits);
  }

  private Interval rounded() {
    return new Interval(low.round(down().context()), high.round(up().context()), digits);
  }

  private Directed down() {
    return new Directed(digits, false);
  }

  private Directed up() {
    return new Directed(digits, true);
  }
}

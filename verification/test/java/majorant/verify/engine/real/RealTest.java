package majorant.verify.engine.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import majorant.internal.Build;
import majorant.problem.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle's arithmetic against BigDecimal's and BigMath's own, which are slower. */
class RealTest {
  private final Random random = Build.random();

  private double anyDouble() {
    double value = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(value) ? value : anyDouble();
  }

  /** Returns a positive number of up to 200 digits, within this many decades of 1. */
  private BigDecimal anyDecimal(int decades) {
    BigDecimal whole =
        new BigDecimal(new BigInteger(random.nextInt(1, 660), random).add(BigInteger.ONE));
    return whole.scaleByPowerOfTen(random.nextInt(-decades, decades + 1) - whole.precision());
  }

  private static void assertDigits(Real got, BigDecimal wanted, int digits) {
    assertThat(got.toBigDecimal().subtract(wanted).abs())
        .as("%s against %s", got, wanted)
        .isLessThanOrEqualTo(wanted.abs().scaleByPowerOfTen(-digits));
  }

  @Test
  void doublesAreTakenExactlyAndGivenBack() {
    double[] ends = {
      0, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, 0x1p31, -0x1p31, 0.1
    };
    for (int k = 0; k < 5000; k++) {
      double value = k < ends.length ? ends[k] : anyDouble();
      assertThat(Real.of(value).toBigDecimal()).isEqualByComparingTo(new BigDecimal(value));
      assertThat(Real.of(value).toDouble()).isEqualTo(value);
    }
  }

  @Test
  void decimalsRoundToTheNearestDouble() {
    for (int k = 0; k < 5000; k++) {
      BigDecimal value = k % 2 == 0 ? anyDecimal(340) : anyDecimal(20).negate();
      assertThat(Real.of(value).toDouble()).isEqualTo(Double.parseDouble(value.toString()));
    }
  }

  @Test
  void aTieGoesToTheEvenDoubleAndAHairBreaksIt() {
    for (int k = 0; k < 1000; k++) {
      double low = Math.abs(anyDouble()) / 2;
      double high = Math.nextUp(low);
      BigDecimal tie =
          new BigDecimal(low).add(new BigDecimal(high)).multiply(new BigDecimal("0.5"));
      BigDecimal hair = tie.scaleByPowerOfTen(-90);
      assertThat(Real.of(tie).toDouble())
          .isEqualTo(Double.doubleToLongBits(low) % 2 == 0 ? low : high);
      assertThat(Real.of(tie.subtract(hair)).toDouble()).isEqualTo(low);
      assertThat(Real.of(tie.add(hair)).toDouble()).isEqualTo(high);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, Real.DIGITS, 150})
  void theFourOperationsAndTheRootKeepTheirDigits(int digits) {
    MathContext truth = new MathContext(digits + 20);
    for (int k = 0; k < 2000; k++) {
      BigDecimal a = anyDecimal(k % 2 == 0 ? 3 : 400);
      BigDecimal b = anyDecimal(k % 2 == 0 ? 3 : 400);
      Real x = Real.of(a).withDigits(digits);
      Real y = Real.of(b).withDigits(digits);
      assertDigits(x.plus(y), a.add(b), digits);
      assertDigits(x.minus(y), a.subtract(b), digits);
      assertDigits(x.times(y), a.multiply(b), digits);
      assertDigits(x.over(y), a.divide(b, truth), digits);
      assertDigits(x.sqrt(), a.sqrt(truth), digits);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, Real.DIGITS, 150})
  void logarithmAndExponentialAreBigMaths(int digits) {
    MathContext truth = new MathContext(digits + 20);
    for (int k = 0; k < 150; k++) {
      BigDecimal any = anyDecimal(k % 2 == 0 ? 2 : 300);
      assertDigits(Real.of(any).withDigits(digits).log(), BigDecimalMath.log(any, truth), digits);
      BigDecimal exponent = k % 2 == 0 ? anyDecimal(3) : anyDecimal(3).negate();
      assertDigits(
          Real.of(exponent).withDigits(digits).exp(), BigDecimalMath.exp(exponent, truth), digits);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0101", "-0.0099", "1e-30", "-3e-100", "7e-400"})
  void logarithmKeepsItsDigitsNearOne(String small) {
    BigDecimal u = new BigDecimal(small);
    BigDecimal wanted = BigDecimalMath.log(BigDecimal.ONE.add(u), new MathContext(500));
    assertDigits(Real.of(u).log1p(), wanted, Real.DIGITS);
  }

  @Test
  void aPowerByHalvesIsBigMaths() {
    MathContext truth = new MathContext(Real.DIGITS + 20);
    for (int k = 0; k < 40; k++) {
      BigDecimal base = anyDecimal(30);
      BigDecimal power = BigDecimal.valueOf(k - 20.5);
      assertDigits(
          Real.of(base).pow(Real.of(power)), BigDecimalMath.pow(base, power, truth), Real.DIGITS);
    }
  }

  @Test
  void aMatrixTimesAVectorIsExactOnExactNumbers() {
    for (int k = 0; k < 200; k++) {
      int decades = k % 2 == 0 ? 3 : 400;
      double[] row = {anyDouble(), 0.1, -3, Double.MIN_VALUE, anyDouble()};
      Real[] x =
          Reals.of(row.length, j -> (j == 4 ? Real.ZERO : Real.of(anyDecimal(decades))).exactly());
      Real wanted = Reals.dot(Reals.of(row), x);
      assertThat(Reals.times(Matrix.of(row), x)).containsExactly(wanted);
      assertThat(Reals.transposeTimes(Matrix.of(row), x))
          .containsExactly(Reals.of(row.length, j -> x[0].times(row[j])));
    }
  }

  @Test
  void shortResultsAreExact() {
    assertThat(Real.of(2.25).sqrt()).isEqualTo(Real.of(1.5));
    assertThat(Real.of(21).over(-8)).isEqualTo(Real.of(-2.625));
    assertThat(Real.ONE.log()).isEqualTo(Real.ZERO);
    assertThat(Real.ZERO.exp()).isEqualTo(Real.ONE);
    assertThat(Real.ZERO.over(3)).isEqualTo(Real.ZERO);
  }

  @Test
  void exactNumbersLoseNothingHoweverFarApart() {
    Real sum = Real.of(1e300).exactly().plus(1e-300);
    assertThat(sum.minus(1e300)).isEqualTo(Real.of(1e-300));
  }

  @Test
  void whatHasNoValueIsRefused() {
    assertThatThrownBy(() -> Real.of(-1).sqrt()).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Real.ONE.over(0)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Real.ZERO.over(0)).isInstanceOf(ArithmeticException.class);
  }
}

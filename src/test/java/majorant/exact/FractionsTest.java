package majorant.exact;

import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;

class FractionsTest {

  @Test
  void entriesAreSpelledInLowestTerms() {
    Fractions v = new Fractions(vector("0 -0.3 1.2e3 0.06"), new BigDecimal("0.9"));
    assertThat(v.spelled()).containsExactly("0", "-1/3", "4000/3", "1/15");
    assertThat(Fractions.normalised(vector("2 -8")).spelled()).containsExactly("1/4", "-1");
  }

  @Test
  void roundingIsThatOfExactDivision() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(2000); k++) {
      int digits = random.nextInt(1, 30);
      BigDecimal denominator =
          new BigDecimal(
              new BigInteger(random.nextInt(1, 300), random).add(BigInteger.ONE),
              random.nextInt(-50, 50));
      // A tie, or a hair to either side of one; or anything.
      BigDecimal tie =
          new BigDecimal(
              BigInteger.TEN.pow(digits).add(BigInteger.valueOf(10L * random.nextInt(9) + 5)));
      BigDecimal numerator =
          k % 2 == 0
              ? tie.multiply(denominator).add(BigDecimal.valueOf(random.nextInt(-1, 2), 90))
              : new BigDecimal(new BigInteger(random.nextInt(300), random), random.nextInt(-50, 50))
                  .negate();
      assertThat(Fractions.of(numerator).over(denominator).rounded(digits).get(0))
          .isEqualByComparingTo(
              numerator.divide(denominator, new MathContext(digits, RoundingMode.HALF_EVEN)));
    }
  }

  @Test
  void theDenominatorIsPositive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Fractions(vector("1"), BigDecimal.ZERO));
  }
}

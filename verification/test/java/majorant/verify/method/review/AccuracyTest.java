package majorant.verify.method.review;

import static org.assertj.core.api.Assertions.assertThat;

import majorant.verify.method.review.accuracy.AccuracyReview;
import majorant.verify.method.review.accuracy.AccuracyReview.Fragility;
import majorant.verify.method.review.accuracy.AccuracySearch;
import majorant.verify.method.review.sheet.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part that loses the bits, the region, and the cure. */
class AccuracyTest {
  private static AccuracyReview review(String lines) {
    Sheet sheet = Sheet.of(lines.replace("; ", "\n") + "\naccurate v");
    return AccuracySearch.review(sheet, sheet.goals().get(0), 1, 600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          given x > 0; let v = 2*log(1 + x)                  | log(1 + x)            | write log1p(x) for
          given 0 < x < 9; let v = (1 - exp(-x))/x           | 1 - exp(-x)           | write -expm1(-x) for
          given x > 0; let f(u) = u - log1p(u); let v = f(x) | u - log1p(u)          | write h(u) for
          given x > 0; let v = log(x + 1) - log(x)           | log(x + 1) - log(x)   | write log1p(1/x) for
          given x > 0; let v = sqrt(x + 1) - sqrt(x)         | sqrt(x + 1) - sqrt(x) | write 1/(sqrt(x) + sqrt(x + 1)) for
          given b, c > 0; let d = b^2 + c; let v = sqrt(d) - b | sqrt(d) - b         | write if(
          given 0 < x < 1; let v = exp(x) - 1 - x            | exp(x) - 1 - x        | write h(expm1(x)) for
          given x > 0; let v = (1 + x)^2 - 1                 | (1 + x)^2 - 1         | write 2*x + x^2 for
          given 0 < x < 1; let v = log(1 + x)*(exp(x) - 1)   | x                     | ; write
          given x; let v = log1p(exp(x))                     | exp(x)                |
          given x > 0; let v = sqrt(x^8)                     | x^8                   |
          """)
  void theCulpritIsNamedAndOnlyATestedCure(String lines, String culprit, String cure) {
    AccuracyReview review = review(lines);
    Fragility fragility = review.fragility();

    assertThat(review.bitsLost()).isGreaterThan(40);
    assertThat(fragility.culprit()).contains(culprit);
    if (cure == null) {
      assertThat(fragility.cure()).isNull();
    } else {
      assertThat(fragility.cure().left()).isEmpty();
      assertThat(String.join("; ", fragility.cure().rewrites())).contains(cure);
    }
  }

  @Test
  void theRegionEndsWhereEightBitsAreLost() {
    Fragility fragility = review("given x > 0; let v = log(1 + x)").fragility();

    assertThat(fragility.inDoubles()).isEqualTo(Math.log(1 + fragility.point().get(0)));
    assertThat(fragility.region()).startsWith("x < ");
    // The error 2⁻⁵³ is 2⁸ times the two ulps of x and of the value at x = 2⁻¹⁰, or later by luck.
    assertThat(Double.parseDouble(fragility.region().split(" ", -1)[2])).isBetween(0x1p-14, 0x1p-8);
  }

  @Test
  void aCancellationOnOrdinaryNumbersComesBeforeAnOverflow() {
    assertThat(review("given x > 0; let v = (exp(x) - 1)/exp(x/2)").fragility().culprit())
        .isEqualTo("exp(x) - 1");
  }

  @Test
  void aValueThatNoInputHasIsUndecided() {
    assertThat(review("given x > 0; let v = log(-x)").verdict()).hasToString("undecided");
  }
}

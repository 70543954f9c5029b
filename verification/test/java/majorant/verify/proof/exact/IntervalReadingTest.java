package majorant.verify.proof.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import majorant.formula.AsWritten;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalReadingTest {
  private static Node tree(String text, int n) {
    return new ObjectiveFormula(text, n, Map.of(), List.of()).root();
  }

  private static Interval read(Node root, int digits, double... x) {
    return new IntervalReading(j -> Interval.of(new BigDecimal(x[j]), digits), digits, () -> {})
        .read(root);
  }

  @Test
  void aCoarseReadingHoldsAFineOneWhichAgreesWithDoubles() {
    RandomFormulas formulas = new RandomFormulas(Build.SEED, 3);
    for (int k = 0; k < Build.tries(100); k++) {
      Node root = tree(formulas.any(3), 3);
      double[] x = formulas.point();
      Interval fine = read(root, 60, x);
      Interval coarse = read(root, 12, x);
      double value = new AsWritten(x).read(root);
      assertThat(fine.low().doubleValue()).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
      assertThat(fine.width().doubleValue()).isLessThan(1e-50 * (1 + Math.abs(value)));
      assertThat(coarse.minus(fine).holdsZero()).as("%s", root).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "log(x[0] - 2), true",
    "(-1)^x[0], true",
    "1/(x[0] - 2), true",
    "sqrt(x[0]/3*3 - 2), false"
  })
  void whatIsUndefinedIsToldFromWhatIsUndecided(String text, boolean isCertain) {
    assertThatThrownBy(() -> read(tree(text, 1), 20, 2))
        .isInstanceOfSatisfying(
            UndefinedException.class, e -> assertThat(e.isCertain()).isEqualTo(isCertain));
  }
}

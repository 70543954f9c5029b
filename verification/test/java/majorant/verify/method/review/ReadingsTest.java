package majorant.verify.method.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import majorant.formula.AsWritten;
import majorant.formula.Expander;
import majorant.formula.FormulaParser;
import majorant.formula.Node;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.review.reading.ExactReading;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three readings of a sheet, beside the kernel's plain intervals. */
class ReadingsTest {
  private static final int SIZE = 3;

  private static Node node(String formula) {
    Expander expander = Expander.forSheet();
    expander.inputs("x", SIZE);
    return expander.number(FormulaParser.parse(formula));
  }

  private static SheetPoint point(double... values) {
    return SheetPoint.of(new SearchPoint(SIZE, 0, 0, values));
  }

  @Test
  void eachReadingLiesWithinTheErrorThatItStates() {
    Random random = Build.random();
    int bounded = 0;
    for (int k = 0; k < Build.tries(120); k++) {
      RandomFormulas formulas = new RandomFormulas(random.nextLong(), SIZE);
      String formula = formulas.any(3);
      Node node = node(formula);
      // Short numbers make many parts exact, and so try the closed forms.
      double[] x =
          k % 2 == 0
              ? formulas.point()
              : random.ints(SIZE, 1, 5).mapToDouble(i -> i / 2.0).toArray();
      SheetPoint point = point(x);
      Interval truth =
          new IntervalReading(j -> Interval.of(point.decimal(j), 90), 90, () -> {}).read(node);

      Interval exact = new ExactReading(point, 40).read(node).interval();
      assertThat(exact.minus(truth).holdsZero()).as(formula).isTrue();

      Ball ball = new PreciseReading(point, 48).read(node);
      assertThat(distance(truth, ball.value().toBigDecimal()))
          .as(formula)
          .isLessThanOrEqualTo(10 * Math.pow(10, ball.error()));

      RoundedReading rounded = new RoundedReading().at(point);
      assertThat(rounded.value(node) + 0.0)
          .as(formula)
          .isEqualTo(new AsWritten(x).read(node) + 0.0);
      if (Double.isFinite(rounded.error(node))) {
        bounded++;
        assertThat(distance(truth, new BigDecimal(rounded.value(node))))
            .as(formula)
            .isLessThanOrEqualTo(rounded.error(node));
      }
    }
    assertThat(bounded).isGreaterThan(100);
  }

  private static double distance(Interval truth, BigDecimal value) {
    return truth.withDigits(200).plus(value.negate()).abs().low().doubleValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10*(1/3) - 10/3                          | 0
          log(12) - 2*log(2) - log1p(2)            | 0
          h(0.5) - 0.5 + log(3) - log(2)           | 0
          sqrt(2/9)*sqrt(2) - 2/3                  | 0
          (1 + sqrt(2))^2 - 3 - sqrt(8)            | 0
          sqrt(log(3))^-2 * log(3) - 1             | 0
          2*cosh(1) - expm1(1) - 1 - exp(-1)       | 0
          max(log(4), 2*log(2)) - abs(log(0.25))   | 0
          if(log(4) < 2*log(2), 1/0, 0)            | 0
          1/inf + exp(-inf) + 0^0 - (-1)^1e30      | 0
          sqrt(2) - 1.41421356237309504880168872   | 1
          log(6) - log(2)*log(3)                   | 1
          (-2)^3 + 7                               | -1
          1e100 - exp(1e50)                        | -1
          -inf + 10^10^10                          | -1
          1/(log(4) - 2*log(2))                    | divides by 0
          0^-1                                     | divides by 0
          0 * log(0)                               | takes a logarithm
          h(-1)                                    | takes a logarithm
          sqrt(-1e-900)                            | takes a root
          (-8)^(1/3)                               | takes a root
          (-8)^sqrt(2)                             | takes a root
          inf - inf                                | inf from inf
          0 * inf                                  | inf by 0
          exp(log(3)) - 3                          | TOO_FEW_DIGITS
          1/(exp(log(3)) - 3)                      | TOO_FEW_DIGITS
          sqrt(exp(log(3)) - 3)                    | TOO_FEW_DIGITS
          """)
  void theExactReadingProvesASignOrSaysWhyNot(String formula, String expected) {
    String found;
    try {
      found = Integer.toString(sign(formula));
    } catch (NoValueException none) {
      assertThat(none.getMessage()).contains(expected);
      assertThat(expected).hasSizeGreaterThan(2);
      return;
    }
    assertThat(found).isEqualTo(expected);
  }

  private static int sign(String formula) {
    Node sign = node("if((" + formula + ") > 0, 1, if((" + formula + ") < 0, -1, 0))");
    return new ExactReading(point(0, 0, 0), 48).read(sign).interval().low().signum();
  }
}

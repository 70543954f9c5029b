package majorant.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language, at x = (1, 2, 4) and μ = 0.5, with n = 3, p = (3, 5) and A = [1 0 2; 0 −1 0]. */
class LanguageTest {
  private static Expander declared(Expander expander) {
    expander.inputs("x", 3);
    expander.input("μ");
    expander.bind("n", new Datum.Scalar(new BigDecimal(3)));
    expander.bind("p", new Datum.Vector(Stream.of(3, 5).map(BigDecimal::new).toList()));
    expander.bind(
        "A", new Datum.Table(2, 3, List.of(entry(1, 1, -1), entry(0, 2, 2), entry(0, 0, 1))));
    return expander;
  }

  private static Datum.Entry entry(int row, int column, int value) {
    return new Datum.Entry(row, column, new BigDecimal(value));
  }

  private static double value(Expander expander, String text) {
    return new AsWritten(1, 2, 4, 0.5).read(expander.number(FormulaParser.parse(text)));
  }

  private static void define(Expander expander, String name, String body) {
    expander.let(
        (Syntax.Name) FormulaParser.parse(name),
        (Syntax.Name) FormulaParser.parse("t"),
        FormulaParser.parse(body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x[1]^2 | -4
          -2^2 | -4
          (-2)^2 | 4
          2^3**2 | 512
          2^-1*4 | 2
          8/4/2 - 1 - 1 | -1
          .5 + 5. + 1e1 + 25E-2 | 15.75
          sum(x^2 + 1) | 24
          mean(x) * n | 7
          sd([1, 3]) | 1
          norm([3, x[2]]) | 5
          dot(x, x) + x @ x + dot(2, x) | 56
          p @ A @ x | 17
          sum(-A @ x) + sum(2*A/4 @ x) | -3.5
          A[0, 2] + A[1][1] + A[0] @ x | 10
          x[-1] + x[n - 2] | 6
          sum([2] * x) | 14
          sum(x[1:] - x[:-1]) | 3
          ln(exp(2)) + log1p(expm1(1)) + sqrt(4) + cosh(0) + h(0) | 6
          min(x) + max(x) + max(μ, 3) + abs(-2) + sum(min(x, 2)) | 15
          if(0 < μ <= 0.5, 1, log(-1)) | 1
          if(x > 1, 7, 8) + sum(if(x > 1, 7, 8)) | 30
          1/inf | 0
          2 × 3 − 1e−1·µ + 𝑥[1]² + 2⁻¹ | 10.45
          if(1 ≤ 2 ≥ 2 ≠ 3 == 3, h′(1), 0) | 0.5
          """)
  void readsAsNumPyDoes(String text, double expected) {
    assertThat(value(declared(Expander.forSheet()), text)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x | 2 | for a product write '2*x'
          1 + lgo(μ) | 5 | unknown function 'lgo'; the nearest known one is 'log'
          sum(X) | 5 | unknown name 'X'; the nearest known one is 'x'
          sum(p * x) | 9 | the sizes differ: 'p' is a vector of 2 entries, but 'x' is a vector of 3
          sum(A @ p) | 9 | 'A' is a 2 by 3 matrix, but 'p' is a vector of 2
          sum(A * x) | 9 | write A @ x
          x^2 | 1 | a number is needed
          x[3] | 3 | out of range
          x[μ] | 3 | no fixed whole number
          x(0) | 1 | is no function
          mean(x[1:1]) | 6 | a vector of 0 entries
          log(μ, 2) | 1 | takes 1 argument, but has 2
          1 + (2 * μ | 5 | '(' is never closed
          1 + 2) | 6 | closes nothing
          1 + | 4 | the formula ends
          μ $ 2 | 3 | '$' has no meaning
          1 + abs(μ) | 5 | not smooth
          if(μ > 0, 1, 2) | 1 | not smooth
          inf | 1 | not finite
          μ <= 1 | 1 | constraints belong in the rows
          1e1001 | 1 | beyond the limit
          1e99999999999 | 1 | beyond the limit
          """)
  void namesThePlaceAndCauseOfASlip(String text, int column, String cause) {
    assertThatThrownBy(() -> value(declared(Expander.forObjective()), text))
        .isInstanceOf(FormulaException.class)
        .hasMessageStartingWith("line 1, column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void readsAPartOfALargerText() {
    String sheet = "# 𝜇\r\nlet 𝜇 = (1 + 2) * 3, 4 4 # end";
    FormulaParser parser =
        new FormulaParser(new Span(sheet, sheet.indexOf("let") + 3, sheet.length() - 5));
    assertThat(parser.name().name()).isEqualTo("μ");
    parser.expect("=");
    assertThat(parser.expression().span().text()).isEqualTo("(1 + 2) * 3");
    assertThat(parser.accept(",")).isTrue();
    assertThatThrownBy(parser::expression).hasMessageStartingWith("line 2, column 24: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum(h(t*x)) / (1 + t) / t
          t^t + 2^t + t^μ + t^2 + t^0
          sqrt(t) * cosh(t) * log(t) - log1p(t) * expm1(t) + exp(-t)
          abs(1 - 3*t)^3 + max(t*x - x^2) + min(t^2, 9) + if(t > 1, 1, t^3)
          h'(t*t) + norm(x + t) + sd(x^t)
          """)
  void derivativesAgreeWithDifferences(String body) {
    Expander expander = declared(Expander.forSheet());
    define(expander, "M", body);
    for (String primes : List.of("", "'")) {
      String difference = "(M@(μ + 1e-5) - M@(μ - 1e-5)) / 2e-5".replace("@", primes);
      assertThat(value(expander, "M" + primes + "'(μ)"))
          .isCloseTo(value(expander, difference), within(1e-6));
    }
  }

  @Test
  void aDerivativeIsByTheParameterAlone() {
    Expander expander = declared(Expander.forSheet());
    define(expander, "M", "μ * t");
    assertThat(value(expander, "M'(μ)")).isEqualTo(0.5);
    assertThat(value(expander, "sum(M(x))")).isEqualTo(3.5);
  }

  @Test
  void equalPartsAreOneNode() {
    Node sum =
        declared(Expander.forObjective()).number(FormulaParser.parse("(μ + 2)^2 + (μ+2.0)**2"));
    assertThat(sum.operands().get(0)).isSameAs(sum.operands().get(1));
    assertThat(sum.parts())
        .map(Node::toString)
        .containsExactly("μ", "2", "μ + 2", "(μ + 2)^2", sum.toString());
  }

  @Test
  void aLongSumOrProductIsFlat() {
    Expander expander = declared(Expander.forObjective());
    assertThat(value(expander, "μ" + " + x[1]".repeat(100_000))).isEqualTo(200_000.5);
    assertThat(value(expander, "μ" + "*2/2".repeat(50_000))).isEqualTo(0.5);
  }

  @Test
  void theDeepestNestingIsRead() {
    int deepest = FormulaLimits.NESTING;
    String text = "sqrt(0 + ".repeat(deepest) + "μ" + ")".repeat(deepest);
    assertThat(value(declared(Expander.forObjective()), text)).isCloseTo(1, within(1e-15));
  }

  @Test
  void refusesWhatPassesALimit() {
    for (String opening : List.of("(", "-", "2^", "exp(", "[", "x[")) {
      assertThatThrownBy(() -> FormulaParser.parse(opening.repeat(100_000)))
          .hasMessageContaining("nested at most 200");
    }
    assertThatThrownBy(() -> FormulaParser.parse("x" + "[0]".repeat(100_000)))
        .hasMessageContaining("nested at most 200");
    assertThatThrownBy(() -> FormulaParser.parse("1".repeat(1001)))
        .hasMessageContaining("at most 1000");
    assertThatThrownBy(() -> FormulaParser.parse(" ".repeat(FormulaLimits.LENGTH + 1)))
        .hasMessageContaining("at most 20,000,000");
    Expander wide = Expander.forObjective();
    wide.inputs("x", 10_000);
    assertThatThrownBy(() -> wide.number(FormulaParser.parse("sum(x" + "+x".repeat(10_000) + ")")))
        .hasMessageContaining("limit of 20,000,000");
    Expander deep = Expander.forSheet();
    define(deep, "f0", "t");
    assertThatThrownBy(
            () -> {
              for (int k = 1; k < 2000; k++) {
                define(deep, "f" + k, "exp(".repeat(50) + "f" + (k - 1) + "(t)" + ")".repeat(50));
              }
            })
        .hasMessageContaining("more than 500 deep");
  }

  @Test
  void anyTextGivesATreeOrASlipWithItsPlace() {
    String[] pieces =
        ("x x x p A μ n 0 1 2 1e-3 .5 ( ( ) ) [ ] , : + - * / @ ^ ** ' ″ < = ≥ ² ⁻ sum( dot( if( "
                + "min( log( h( sd( norm( abs( inf x[0] x[1:] A[0] e . \n \0 \uD835 𝑥 − ! #")
            .split(" ", -1);
    Random random = new Random(1);
    int read = 0;
    for (int k = 0; k < 30_000; k++) {
      StringBuilder text = new StringBuilder();
      for (int length = 1 + random.nextInt(7); length > 0; length--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      try {
        Expander expander = declared(k % 2 == 0 ? Expander.forSheet() : Expander.forObjective());
        expander
            .entries(FormulaParser.parse(text.toString()))
            .forEach(new AsWritten(1, 2, 4, 0.5)::read);
        read++;
      } catch (FormulaException e) {
        assertThat(e.getMessage()).matches("line \\d+, column \\d+: [^\\p{Cc}]+");
      }
    }
    assertThat(read).isGreaterThan(1000);
  }
}

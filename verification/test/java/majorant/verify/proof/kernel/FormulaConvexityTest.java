package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.ranges;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a formula in a, b and c, their ranges, and perhaps rows with their ranges. */
class FormulaConvexityTest {
  private static Optional<Node> obstacle(String text, String bounds, String a, String rows) {
    int n = ranges(bounds).size();
    List<String> names = List.of("a", "b", "c", "d").subList(0, n);
    return FormulaConvexity.obstacle(
        problem("0 ".repeat(n), "", a, rows, bounds),
        List.of(new ObjectiveFormula(text, n, Map.of(), names).root()),
        Deadline.never());
  }

  private static Optional<Node> obstacle(String line) {
    String[] parts = (line + "||").split("\\|", -1);
    return obstacle(parts[0], parts[1], parts[2], parts[3]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          -0.5*log(a + 2*b) - 0.5*log(2*a + b) | .. ..
          -sum(log(x)) - log(1 - sum(x)) | .. .. ..
          -log(a*b) | 0.. 0..
          -log(1 - a^2 - b^2) | .. ..
          -log(a*b - c^2) + log(b) | 0.. 0.. 0
          -log(log(a)) | ..
          -log(a - b^2/c) | .. .. 0..
          -sqrt(1 - a^2) | ..
          -sqrt(log(a)) | 1..
          -sqrt(a^2 - 1) | 0..
          1/log(a) | 2..
          log(a)^2 | 0..1
          log(a)^2 | 0..2.7
          -log(-a) - sqrt(-b) + 1/(-c) | .. .. ..0
          a*log(a/b) | 0.. 0..
          log(a/b)*a | .. 0..
          a*log(a/b) | 0.. ..
          -a*log(b/a) | 0.. 0..
          a*log(a) - a*log(b) | .. ..
          a*(log(a) - log(b) - 1)/log(2) | .. ..
          (a - b)*log(a/b) | 0.. 0..
          a*log(a/b) + (1 - a)*log((1 - a)/(1 - b)) | 0..1 0..1
          a*log(a) + log(1 - a) - a*log(1 - a) | 0..1
          sum(x*([1, -2, 3] + log(x/sum(x)))) | 0.. 0.. 0..
          sum(x*log(x)) - sum(x)*log(sum(x)) | 0.. 0.. 0..
          a*log(a/(a + b)) + b*log(b/(a + b)) + c*log(c/(c + d)) + d*log(d/(c + d)) | 0.. 0.. 0.. 0..
          (a + b)*log((a + b)/c) | 0.. 0.. 0..
          a*log(a + b) + b*log(a + b) | 0.. 0..
          a*log(a/sqrt(b*c)) | 0.. 0.. 0..
          (2*a + 3)*log(0.7*(2*a + 3)) | ..
          a*log(a + 1) | 0..
          a*log(a/(a + 1)) | 0..
          a*log(a) - (1 + a)*log(1 + a) | 0..
          a*log(a) - a^2 | 0..0.5
          a^a | 0..
          -b*log(1 + a/b) | 0.. 0..
          b*exp(a/b) | .. 0..
          -b*(1 - exp(-a/b)) | 0.. 0..
          b*h(a/b) + b*log1p(exp(c/b)) | .. 0.. ..
          log(sum(exp(x))) | .. .. ..
          0.1*log(3*exp(a/0.1) + exp((b - a)/0.1) + 2) | .. ..
          -log(exp(a)/sum(exp(x))) | .. .. ..
          log(1 + exp(a - 2*b)) + log1p(exp(-a)) | .. ..
          -log(1/(1 + exp(-a - b))) - log(1 - 1/(1 + exp(-a + b))) | .. ..
          -log(exp(a)/(1 + exp(a))) | ..
          -log(1 - exp(-a - b)) | .. ..
          -log(expm1(a)) | ..
          log(cosh(a - b)) + cosh(norm(x)) + h(a^2 + b^2) | .. ..
          log(1/a + 1/b) | 0.. 0..
          log(1 + 1/a) | 0..
          sum(x^4)^0.25 | .. .. ..
          sum(x^3)^(1/3) | 0.. 0.. 0..
          sum((x^2)^0.75)^(2/3) | .. .. ..
          norm(x) + sd(x) + norm(x - 1)^3 | .. .. ..
          sqrt(1 + a^2) + sqrt(a^2) + sqrt(a^4 + exp(b)) | .. ..
          sqrt(a*a + a + 1) | 0..
          sqrt(1 + 2*a*(a - b) + b*b) | .. ..
          sqrt(dot(x, [2*a - b, b - a])) | .. ..
          (a^2 - 2*a*b + b^2)^2 + exp(a^2 - a*b + b^2) | .. ..
          (a - b)^2/c + (a^2 + b^2)/(c + 1) | .. .. 0..
          a*a/b | .. 0..
          (a + b + 1)/(a*b) | 0.. 0..
          a^3/(b*c) | 0.. 0.. 0..
          a^2/sqrt(b) | .. 0..
          1/(a*b*c) + 2*a^-0.5*b^-1.5 + exp(c)/a | 0.. 0.. 0..
          -sqrt(a*b) - (a*b*c)^(1/3) - a^0.3*b^0.7 | 0.. 0.. 0..
          -exp(mean(log(x))) | .. .. ..
          -1/sum(1/x) | 0.. 0.. 0..
          -sum(sqrt(x))^2 | .. ..
          3*exp(-a)*exp(-2*b) + 0.5^a*0.7^b + 2^c | .. .. ..
          (a + b)*(1 + 0.15*((a + b)/40)^4) | 0.. 0..
          2*a*(1 + 0.15*(a/40)^4.5) | 0..
          a/(5 - a) | 0..5
          (a + b)/(5 - a - b) | 0.. 0.. | 1 1 | ..5
          a/(1 - a) | 0.. 0.. | 1 1 | 1
          -a/(1 + a) | 0..
          a^3 - b^3 + (c^2)^3 | 0.. ..0 ..
          (a + b)^3 | .. .. | 2 2 | 0..
          (3*a - 1)^3 | .. | 3 | 1..
          (2*a - b)^1.5 + a^sqrt(2) | .. ..
          a*a - 2*a*b + b*b | .. ..
          a*a/9 - 2*a*b/3 + b*b | .. ..
          (a - b)*(2*a - 2*b) + (a + b)^2 - a*b | .. ..
          sqrt(2)*a^2 + a*b + log(3)*b^2 | .. ..
          a*b | .. .. | 1 -1 | 0
          -a*b | .. .. | 1 1 | 1
          a*b^2 | 3 ..
          a*log(a) + b^2 | 0 ..
          a^3 + b^3 - 5*a*b | 1.. 1..
          exp(a) + exp(b) + a*b | 0.. 0..
          a^2*b^2 + 20*(a^2 + b^2) | -2..2 -2..2
          a^4 - a^3 + a^2 | ..
          a^4 - 4*a^3 + 6*a^2 | ..
          cosh(a) - a^2/2 | ..
          exp(a) - a^2/2 | 0..
          a*exp(a) | -2..
          (exp(a) - 1)^2 | 0..
          (a^2 - 1)^2 | 0.6..
          (1 + a^2)/sqrt(1 + a^2) + a^2/sqrt(1 + a^2) | -1..1
          a^2 - log(1 + a^2) | ..
          1/(1 + exp(a)) | 0..
          1/a^2 + 1/sqrt(a) + 1/a | 0..
          1/a - log(a) | ..
          """)
  void isProved(String line) {
    assertThat(obstacle(line)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a^2 + b^3 | .. .. # b^3
          a^2 + 2*sum(x^3) | 0.. -1e-30.. # x^3
          a^2 + 1/a^2 | .. # 1/a^2
          a^2 - log(a^2) | .. # log(a^2)
          a^2 - sqrt(a^2) | .. # sqrt(a^2)
          a^2 - sqrt((a - 1)^2) - sqrt(b) | .. .. # sqrt((a - 1)^2)
          -sqrt(a^2 - 1) | .. # sqrt(a^2 - 1)
          log(1 + 1/a) | .. # 1/a
          -sqrt(a*b) | 0.. .. # sqrt(a*b)
          -log(a*b) | .. .. # log(a*b)
          a*log(a/b) | .. .. # log(a/b)
          a^sqrt(9) | .. # a^sqrt(9)
          a*log(a) - 1.000001*a*log(b) | 0.. 0.. # 1.000001*a*log(b)
          a*log(b/a) | 0.. 0.. # a*log(b/a)
          a*log(a/b^2) | 0.. 0.. # a*log(a/b^2)
          (a + 1)*log(a) | 0.. # (a + 1)*log(a)
          a*a - 2.000000000000000000000000000001*a*b + b*b | .. .. # 2.000000000000000000000000000001*a*b
          a*b | .. .. | 1 1 | 1 # a*b
          a*b | .. .. | 1 -1 | 0..1e-9 # a*b
          a^2/b | .. ..0 # a^2/b
          a^1.9/b | 0.. 0.. # a^1.9/b
          a^2*exp(b) | .. .. # a^2*exp(b)
          -a^0.5*b^0.501 | 0.. 0.. # -a^0.5*b^0.501
          sum(x^4)^0.24 | .. .. # sum(x^4)^0.24
          sum(x^3)^(1/3) | 0.. .. # sum(x^3)^(1/3)
          -sum(sqrt(x))^2.1 | .. .. # sum(sqrt(x))^2.1
          sqrt(a*a + a + 0.2) | 0.. # sqrt(a*a + a + 0.2)
          log(exp(a) - 1) | .. # log(exp(a) - 1)
          log(1 + a^2) | .. # log(1 + a^2)
          log(a)^2 | 0..2.72 # log(a)^2
          a*exp(a) | -2.001.. # a*exp(a)
          (a^2 - 1)^2 | 0.57.. # (a^2 - 1)^2
          cosh(a^2 - 1) | .. # cosh(a^2 - 1)
          a^2/log(0.5) | .. # a^2/log(0.5)
          b*exp(a/b) | .. ..0 # b*exp(a/b)
          a^2 - 1e-9*exp(-1e12*(a - 3.14159)^2) | .. # 1e-9*exp(-1e12*(a - 3.14159)^2)
          a^2 - 1e-40*a^4 | .. # 1e-40*a^4
          a^3 + b^3 - 6.01*a*b | 1.. 1.. # 6.01*a*b
          a^3 * 10^10^10 | .. # a^3 * 10^10^10
          """)
  void isNotProvedAndTheTermIsNamed(String line, String term) {
    assertThat(obstacle(line).map(Node::toString)).contains(term);
  }
}

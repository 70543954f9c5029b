package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.verify.proof.term.ConvexTerm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexityTest {
  private static final BigDecimal THREE = BigDecimal.valueOf(3);
  private static final Deadline NEVER = Deadline.never();

  private static Witness inThirds(String x, String y) {
    return new Witness(
        ExactVectors.times(vector(x), THREE),
        ExactVectors.times(vector(y), THREE),
        List.of(),
        THREE);
  }

  /** Each objective is −½c·x₀², with the costs that give it this slope in x₀ at the point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The slope 8 over a width of 4 outweighs c up to 2.
        "8 | '' | '' | 1..5 .. | 1 0 | '' | 2",
        "-8 | '' | '' | 1..5 .. | 5 0 | '' | 2",
        "8 | '' | '' | 1..5 .. | 2 0 | '' | 0",
        "8 | '' | '' | 1..5 .. | 5 0 | '' | 0",
        "8 | '' | '' | 1.. .. | 1 0 | '' | 0",
        "-8 | '' | '' | 1.. .. | 1 0 | '' | 0",
        // A row gives the width, from either side, if it is narrower and its other terms are
        // bounded.
        "8 | 2 3 | ..13 | 1..9 1.. | 1 1 | 0 | 2",
        "8 | -2 -3 | -13.. | 1.. 1.. | 1 1 | 0 | 2",
        "8 | 2 3 | ..99 | 1..5 1.. | 1 1 | 0 | 2",
        "8 | 2 3 | ..13 | 1.. ..1 | 1 1 | 0 | 0",
        "8 | 0 1; 2 3 | .. ..13 | 1.. 1.. | 1 1 | 0 0 | 2",
        // A row that rests on an end has a price too.
        "8 | 2 0 | 2..10 | .. .. | 1 0 | 4 | 2",
        "8 | 0 1; 2 0 | .. 2.. | ..5 .. | 1 0 | 0 4 | 2",
        "8 | 0 1; 2 0 | .. 2.. | .. 0..1 | 1 0 | 0 4 | 0",
        "8 | 2 0 | 1..10 | .. .. | 1 0 | 4 | 0"
      })
  void thePriceOfLeavingABoundOutweighsJustSoMuchConcavity(
      BigDecimal slope,
      String a,
      String rows,
      String columns,
      String x,
      String y,
      BigDecimal most) {
    Predicate<BigDecimal> supports =
        c -> {
          String q = slope.add(c.multiply(vector(x)[0])) + " 0";
          ExactProblem problem = problem(q, c.negate() + " 0; 0 0", a, rows, columns);
          return supports(problem, inThirds(x, y));
        };
    assertThat(supports).accepts(most).rejects(most.add(new BigDecimal("1e-9")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Indefinite, but convex along the equation, in any units.
        "1 -2; -2 1 | 1 1 | 0 | .. .. | true",
        "1e40 -2e40; -2e40 1e40 | 1e-30 1e-30 | 0 | .. .. | true",
        "1e-40 -2e-40; -2e-40 1e-40 | 1e30 1e30 | 0 | .. .. | true",
        "1e-9 1; 1 0 | 0 1 | 0 | .. .. | true",
        "1 2; 2 1 | 1 1 | 0 | .. .. | false",
        "1 -2; -2 1 | 1 1 | 0.. | .. .. | false",
        "1 5; 5 -1 | 0 0 | .. | .. 0 | true",
        "1 5; 5 -1 | 0 0 | .. | 0 .. | false"
      })
  void whatIsFixedMayBeConcave(
      String square, String a, String row, String columns, boolean expected) {
    ExactProblem problem = problem("0 0", square, a, row, columns);
    assertThat(supports(problem, inThirds("0 0", "0"))).isEqualTo(expected);
  }

  private static boolean supports(ExactProblem problem, Witness witness) {
    List<ConvexTerm> terms = SplitObjective.of(problem, NEVER).terms();
    BigDecimal[] z = witness.reducedCosts(problem.objective(), terms, problem.matrix());
    return Convexity.supports(problem, witness, z, NEVER);
  }

  @Test
  void whatATermsSlopeTakesIsNoPrice() {
    ExactProblem plain = problem("9", "-1", "", "", "1..2");
    ExactObjective g = plain.objective();
    List<ExactTerm> entropy = List.of(new ExactEntropy(vector("1")));
    ExactProblem entropic =
        plain.withObjective(new ExactObjective(g.constant(), g.linear(), g.quadratic(), entropy));
    assertThat(supports(plain, inThirds("1", ""))).isTrue();
    Witness taken =
        new Witness(vector("1"), vector(""), List.<BigDecimal[]>of(vector("-8")), BigDecimal.ONE);
    assertThat(supports(entropic, taken)).isFalse();
  }
}

package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.formula;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Build;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.search.ProofSearch;
import majorant.verify.proof.term.ConvexTerm;
import majorant.verify.proof.term.Cuts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the kernel says of a formula must hold for any witness, however bad. */
class TermBoundsTest {
  private static final Deadline NEVER = Deadline.never();
  private static final int DIGITS = 20;

  private static BigDecimal[] draw(Random random, int n, int from, int to) {
    return ExactVectors.of(n, k -> BigDecimal.valueOf(random.nextInt(10 * from, 10 * to + 1), 1));
  }

  /**
   * Draws tangents on both sides of a base, and mixtures that lean to the side that they should.
   */
  private static Cuts anyCuts(Random random, int d) {
    BigDecimal[] base = draw(random, d, -1, 2);
    List<Fractions> points = new ArrayList<>(List.of(Fractions.of(base)));
    List<Integer> surrounded =
        IntStream.range(0, d).filter(k -> random.nextInt(4) > 0).boxed().toList();
    List<List<BigDecimal>> mixtures = new ArrayList<>();
    for (int side = 0; side < 2 * surrounded.size(); side++) {
      BigDecimal[] point = base.clone();
      int k = surrounded.get(side / 2);
      point[k] =
          point[k].add(draw(random, 1, 0, 3)[0].multiply(BigDecimal.valueOf(1 - 2 * (side % 2))));
      points.add(Fractions.of(point));
      BigDecimal[] shares = ExactVectors.zeros(2 * surrounded.size());
      shares[side] = BigDecimal.valueOf(random.nextInt(5, 13), 1);
      mixtures.add(List.of(shares));
    }
    return random.nextInt(10) == 0 ? Cuts.NONE : new Cuts(points, surrounded, mixtures);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x[0]) | ..
          x[0]^3 | 0..
          log(2 + 1/x[0]) | 0..
          x[0]*log(x[0]) | ..
          -log(4 - x[0]^2) | ..
          (x[0]^2 + x[1]^2)^2 | .. ..
          x[0]^2/x[1] | .. 0..
          x[0]*log(x[0]/x[1]) | 0..3 0..
          sqrt(2 + x[0]^2/3 + 4*(x[1] - 1)^2) | .. ..
          log(2*exp(x[0]) + exp(x[1] + 1))/2 | .. ..
          """)
  void noPointLiesBelowASupport(String g, String columns) {
    ExactProblem problem = formula(g, "", "", columns);
    SplitObjective split = SplitObjective.of(problem, NEVER);
    ConvexTerm term = split.terms().get(0);
    int d = term.forms().rows();
    Random random = Build.random();
    Map<Fractions, Interval> values = new LinkedHashMap<>();
    for (int k = 0; k < 150; k++) {
      Fractions x =
          Fractions.of(
              ExactVectors.times(
                  draw(random, problem.n(), -3, 3), BigDecimal.valueOf(k % 5 == 0 ? 100 : 1)));
      if (split.polynomial().admits(x) && split.value(x, DIGITS, NEVER).isPresent()) {
        values.put(term.arguments(x), term.value(x, DIGITS, () -> {}));
      }
    }
    int supported = 0;
    for (int k = 0; k < 400; k++) {
      BigDecimal[] s = k % 8 == 0 ? ExactVectors.zeros(d) : draw(random, d, -1, 1);
      s[0] = k % 8 == 1 ? new BigDecimal("0.5").subtract(s[d - 1]) : s[0];
      Optional<Interval> least = least(term, s, anyCuts(random, d), problem);
      supported += least.isPresent() ? 1 : 0;
      least.ifPresent(
          bound ->
              values.forEach(
                  (u, f) ->
                      assertThat(f.high().subtract(ExactVectors.dot(s, u.numerators())))
                          .isGreaterThanOrEqualTo(bound.low())));
    }
    assertThat(supported).isPositive();
  }

  private static Optional<Interval> least(
      ConvexTerm term, BigDecimal[] s, Cuts cuts, ExactProblem problem) {
    try {
      return term.support(Fractions.of(s), cuts, problem.columns(), DIGITS, () -> {})
          .map(ConvexTerm.Support::least)
          .filter(bound -> Double.isFinite(bound.low().doubleValue()));
    } catch (ArithmeticException refused) {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -log(x[0]) | .. | 1 | 1 | true
          -log(x[0]) | .. | 1 | -1 | false
          -log(x[0]) | .. | 0 | 1 | false
          1/x[0] | 0.. | 1 | 1 | false
          x[0]/1e9 - sqrt(x[0]) | 0.. | 1 | 1 | false
          x[0]*log(x[0]) - 1e9*x[0] | 0.. | 1 | 1 | false
          exp(x[0]/1e9) - x[0] | .. | 0 | 1 | false
          sqrt(1 + x[0]^2) - x[0] | .. | 0 | 1 | false
          sqrt(1 + x[0]^2) - 1.000001*x[0] | .. | 0 | 1 | true
          log(1 + exp(x[0]))/3 - x[0]/3 | .. | 0 | 1 | false
          log(cosh(x[0])) - x[0] | .. | 0 | 1 | false
          0*log(4 - x[0]^2) - x[0] | .. | 0 | 1 | false
          0*sqrt(4 - x[0]) - x[0] | .. | 0 | 1 | false
          x[0]*log(x[0]/x[1]) | 0.. 0.. | 0 1 | 0 1 | false
          x[0]*log(x[0]/x[1]) | 0.. 0.. | 1 1 | 0 1 | true
          x[0]*log(x[0]/x[1]) | 0.. 0.. | 1 1 | 1 1 | false
          """)
  void onlyARayOnWhichTheFormulaFallsWithoutEndPasses(
      String g, String columns, String x, String d, boolean holds) {
    Claim<ImprovingRay> claim = Claim.unbounded(Fractions.of(vector(x)), vector(d));
    assertThat(Kernel.check(formula(g, "", "", columns), claim).isPresent()).isEqualTo(holds);
  }

  /** Each has the slope 0 for a witness, at x = 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-x[0]) | .. | 1 | true
          exp(-x[0]) | .. | -1 | false
          exp(-x[0]) | .. | 0 | false
          exp(-x[0]) | ..900 | 1 | false
          exp(-x[0]) + 1e-99*x[0] | 0.. | 1 | false
          exp(-x[0]) + exp(x[0] - 900) | .. | 1 | false
          """)
  void onlyADirectionThatAlwaysGainsShowsAValueUnattained(
      String g, String columns, String d, boolean holds) {
    Witness witness =
        new Witness(vector("1"), vector(""), List.<BigDecimal[]>of(vector("0")), BigDecimal.ONE);
    Optimality.Aids aids = new Optimality.Aids(List.of(), List.of(), List.of(vector(d)), 0);
    Optimality proof =
        Optimality.check(formula(g, "", "", columns), witness, aids, DIGITS, NEVER).orElseThrow();
    assertThat(proof.isAttained()).isEqualTo(holds ? Optional.of(false) : Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -log(x[0]) | -1..0 | 1 | true
          -log(x[0]) | -1..1e-99 | 1 | false
          -sqrt(x[0]) | -1..0 | 1 | false
          x[0]*log(x[0]) | -1..0 | 1 | false
          x[0]^2/x[1] | 0..1 0 | 0 | false
          x[0]^2/x[1] | 1..2 0 | 0 | true
          -sqrt(x[0]) | -2..-1 | 1 | true
          -sqrt(1 - x[0]^2) | 1..2 | 0 | false
          """)
  void aDomainIsMissedOnlyWhereTheFormulaHasNoLimit(
      String g, String columns, String y, boolean holds) {
    ExactProblem problem = formula(g, "", "", columns);
    BigDecimal[] weights =
        ExactVectors.padded(vector(y), SplitObjective.of(problem, NEVER).polynomial().m());
    assertThat(Kernel.check(problem, Claim.outsideDomain(weights)).isPresent()).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({"1.5.., true", "1.4.., false"})
  void aCurvedDomainIsMissedOnlyIfItsDeepestPointIsOutside(String row, boolean holds) {
    ExactProblem problem = formula("-log1p(-x[0]^2 - x[1]^2)", "1 1", row, ".. ..");
    DomainDepth depth = DomainDepth.of(problem, node -> true).findFirst().orElseThrow();
    Optimality deepest = (Optimality) ProofSearch.find(depth.problem(), 1, NEVER);
    assertThat(Kernel.check(problem, Claim.outsideDomain(depth, deepest)).isPresent())
        .isEqualTo(holds);
    assertThat(Kernel.check(problem.withoutObjective(), Claim.outsideDomain(depth, deepest)))
        .isEmpty();
  }

  @Test
  void aRayOfAFormulaThatIsNotConvexIsNotProved() {
    Claim<ImprovingRay> claim = Claim.unbounded(Fractions.of(vector("0")), vector("1"));
    assertThatThrownBy(() -> Kernel.check(formula("-x[0]^2", "", "", ".."), claim))
        .isInstanceOf(NoProofException.class);
  }

  @Test
  void aStationaryPointOfAFormulaThatIsNotConvexIsNotProved() {
    Witness flat =
        new Witness(vector("0"), vector(""), List.<BigDecimal[]>of(vector("0")), BigDecimal.ONE);
    assertThatThrownBy(
            () ->
                Kernel.check(
                    formula("x[0]^4 - x[0]^2", "", "", "-2..2"), Claim.optimal(flat, DIGITS)))
        .isInstanceOf(NoProofException.class)
        .hasMessageContaining("convex");
  }
}

package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.matrix;
import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import majorant.verify.proof.exact.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kernel must be right for any witness, however bad. */
class OptimalityTest {
  private static final Deadline NEVER = Deadline.never();
  private static final BigDecimal THREE = BigDecimal.valueOf(3);
  private static final List<ExactTerm> SOFT =
      List.of(new ExactLogSumExp(matrix("1 0; 0 1"), vector("3 3")));

  private static ExactProblem with(ExactProblem plain, String entropies, List<ExactTerm> soft) {
    ExactObjective g = plain.objective();
    Stream<ExactTerm> priors =
        Stream.of(entropies.split(";", -1))
            .filter(a -> !a.isBlank())
            .map(a -> new ExactEntropy(vector(a)));
    return plain.withObjective(
        new ExactObjective(
            BigDecimal.TEN,
            g.linear(),
            g.quadratic(),
            Stream.concat(priors, soft.stream()).toList()));
  }

  /** On x₁ + x₂ = 2 and x ≥ 0, with the constant 10. */
  private static ExactProblem onASegment(
      String q, String square, String entropies, List<ExactTerm> soft) {
    return with(problem(q, square, "1 1", "2", "0.. 0.."), entropies, soft);
  }

  private static BigDecimal[] thirds(String values) {
    return ExactVectors.times(vector(values), THREE);
  }

  private static Optional<Optimality> check(ExactProblem problem, String x, String y, String... p) {
    Witness witness =
        new Witness(thirds(x), thirds(y), Stream.of(p).map(OptimalityTest::thirds).toList(), THREE);
    return enclose(problem, witness, 30, NEVER);
  }

  /** Checks all but the width of the interval. */
  private static Optional<Optimality> enclose(
      ExactProblem problem, Witness witness, int digits, Deadline deadline) {
    return Optimality.check(problem, witness, Optimality.Aids.NONE, digits, deadline);
  }

  private static void assertCloses(Optional<Optimality> proof, double value) {
    Interval enclosure = proof.orElseThrow().enclosure();
    assertThat(enclosure.low().doubleValue()).isCloseTo(value, within(1e-13));
    assertThat(enclosure.width()).isBetween(BigDecimal.ZERO, new BigDecimal("1e-25"));
  }

  @Test
  void theOptimumIsOneFraction() {
    ExactProblem problem = onASegment("1 3", "2 0; 0 2", "", List.of());
    Optimality proof = check(problem, "1.5 0.5", "4").orElseThrow();
    assertThat(proof.exactValue().orElseThrow().spelled()).containsExactly("31/2");
    assertThat(proof.witness().point().spelled()).containsExactly("3/2", "1/2");
    assertThat(proof.problem()).isSameAs(problem);
    assertCloses(Optional.of(proof), 15.5);
  }

  @ParameterizedTest
  @CsvSource({
    "2 1e-900, 1, a row is missed",
    "2.1 -0.1, 1, a bound is missed",
    "2 0 0, 1, there are too many variables",
    "2 0, 1.00000000000000000000001, z presses on no bound",
    "2 0, 0.99999999999999999999999999999999999999999999, the multiplier leaves a gap",
    "1.9999999999999999999999999999999999999999 1e-40, 1, the point leaves a gap"
  })
  void aNearMissProvesNothing(String x, String y, String why) {
    ExactProblem problem = onASegment("1 3", "", "", List.of());
    assertThat(check(problem, "2 0", "1")).isPresent();
    assertThat(check(problem, x, y)).as(why).isEmpty();
  }

  @Test
  void aMaximumMeetsTheConditionsAndIsNotProved() {
    assertThatThrownBy(() -> check(onASegment("0 0", "1 2; 2 1", "", List.of()), "1 1", "3"))
        .isInstanceOfSatisfying(NoProofException.class, e -> assertThat(e.isLimit()).isFalse())
        .hasMessageContaining("not convex");
  }

  @Test
  void aLogSumExpNeedsProbabilities() {
    ExactProblem problem = onASegment("0 0", "", "", SOFT);
    assertCloses(check(problem, "1 1", "0.5", "0.5 0.5"), 14 + Math.log(2));
    assertThat(check(problem, "1 1", "0", "1 0").orElseThrow().exactValue()).isEmpty();
    assertThat(check(problem, "1 1", "0.5", "0.5 0.6")).isEmpty();
    assertThat(check(problem, "1 1", "-1", "1.5 -0.5")).isEmpty();
    assertThat(check(problem, "1 1", "0", "1")).isEmpty();
    assertThat(check(problem, "1 1", "0")).isEmpty();
  }

  /** The two entropies and the cost add up to 2x ln(x/2) − 2x, which is least at x = 2. */
  @ParameterizedTest
  @CsvSource({
    "0.., 2",
    "1..3, 2",
    "2..3, 2",
    "1..2, 2",
    "0..1.5, 1.5",
    "3.., 3",
    "3..4, 3",
    "0, 0"
  })
  void anEntropyIsLeastWithinItsRange(String range, double best) {
    ExactProblem problem = with(problem("-2 1", "", "", "", range + " 0.."), "1 0; 4 0", List.of());
    double value = best == 0 ? 0 : 2 * best * (Math.log(best / 2) - 1);
    BigDecimal half = Interval.of(new BigDecimal(2), 40).log().low();
    String first = BigDecimal.ONE.add(half).toString();
    String second = BigDecimal.ONE.subtract(half).toString();
    assertCloses(check(problem, best + " 0", "", first, second), 10 + value);
  }

  @Test
  void aVariableThatIsForcedToZeroNeedsNoMultiplier() {
    ExactProblem problem = with(problem("0", "", "1", "..0", "0.."), "1", List.of());
    Witness origin =
        new Witness(vector("0"), vector("0"), List.<BigDecimal[]>of(vector("0")), BigDecimal.ONE);
    assertCloses(
        Optimality.check(
            problem,
            origin,
            new Optimality.Aids(List.of(vector("-1")), List.of(), List.of(), 0),
            30,
            NEVER),
        10);
    assertThat(enclose(problem, origin, 30, NEVER).orElseThrow().enclosure().low().doubleValue())
        .isCloseTo(10 - Math.exp(-1), within(1e-13));
    assertThatThrownBy(() -> enclose(problem, origin, 30, new Deadline(Duration.ofSeconds(-1))))
        .isInstanceOf(NoProofException.class);
  }

  @Test
  void anyWitnessEnclosesTheOptimalValue() {
    Random random = Build.random();
    // By symmetry each has its optimum at x = (1, 1).
    List<ExactProblem> problems =
        List.of(
            onASegment("1 1", "2 1; 1 2", "1 1", List.of()),
            onASegment("1 1", "", "2 2; 3 3", List.of()),
            onASegment("1 1", "2 1; 1 2", "", SOFT));
    double[] optima = {15, 12 - 2 * Math.log(6), 19 + Math.log(2)};
    int[] proved = new int[3];
    for (int k = 0; k < 600; k++) {
      int scale = random.nextInt(1, 50);
      int first = random.nextInt(2 * scale + 1);
      int share = random.nextInt(-2, scale + 3);
      Witness witness =
          new Witness(
              vector(first + " " + (2 * scale - first)),
              vector(Integer.toString(random.nextInt(-2 * scale, 6 * scale))),
              k % 3 == 2
                  ? List.<BigDecimal[]>of(vector(share + " " + (scale - share + random.nextInt(2))))
                  : Stream.generate(() -> vector(random.nextInt(-scale, 3 * scale) + " " + share))
                      .limit(k % 3 + 1L)
                      .toList(),
              BigDecimal.valueOf(scale));
      Optional<Optimality> proof = enclose(problems.get(k % 3), witness, 6, NEVER);
      if (proof.isPresent()) {
        proved[k % 3]++;
        Interval enclosure = proof.get().enclosure();
        assertThat(optima[k % 3])
            .isBetween(enclosure.low().doubleValue(), enclosure.high().doubleValue());
      }
    }
    assertThat(Stream.of(proved[0], proved[1], proved[2])).allMatch(count -> count > 20);
  }
}

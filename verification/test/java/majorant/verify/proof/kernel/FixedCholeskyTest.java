package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.matrix;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;

class FixedCholeskyTest {
  private static final Deadline NEVER = Deadline.never();
  private static final Deadline PAST = new Deadline(Duration.ofSeconds(-1));

  private static Optional<FixedCholesky> factor(ExactMatrix matrix, int positives) {
    return FixedCholesky.of(matrix, PivotOrder.of(matrix, NEVER), positives, 60, NEVER);
  }

  private static void assertSolves(ExactMatrix matrix, int positives, BigDecimal[] x) {
    BigDecimal[] found = factor(matrix, positives).orElseThrow().solve(matrix.times(x));
    assertThat(ExactVectors.maxAbs(ExactVectors.minus(found, x)))
        .isLessThan(ExactVectors.maxAbs(x).scaleByPowerOfTen(-50));
  }

  @Test
  void sparseSystemsAreSolvedToNearlyAllDigits() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(40); k++) {
      int n = random.nextInt(1, 10);
      int scale = random.nextInt(-200, 200);
      assertSolves(
          DefinitenessTest.withInertia(random, ExactVectors.of(n, j -> BigDecimal.ONE)),
          n,
          ExactVectors.of(n, j -> BigDecimal.valueOf(random.nextInt(1, 99), scale)));
    }
  }

  @Test
  void eachPivotMustHaveItsSign() {
    assertSolves(matrix("3 1 2; 1 5 7; 2 7 -1"), 2, vector("1 -2 3"));
    assertThat(factor(matrix("3 0; 0 -1"), 2)).isEmpty();
    assertThat(factor(matrix("3 0; 0 1"), 1)).isEmpty();
    assertThat(factor(matrix("1 1; 1 1"), 2)).isEmpty();
  }

  @Test
  void theSquareRootIsRoundedDown() {
    Random random = Build.random();
    for (int bits = 1; bits < 400; bits += 3) {
      BigInteger root = new BigInteger(bits, random).add(BigInteger.ONE);
      assertThat(ExactVectors.sqrt(root.pow(2))).isEqualTo(root);
      assertThat(ExactVectors.sqrt(root.pow(2).subtract(BigInteger.ONE)))
          .isEqualTo(root.subtract(BigInteger.ONE));
    }
  }

  @Test
  void anArrowIsOrderedSoThatNothingFillsIn() {
    ExactMatrix arrow = matrix("9 1 1 1 1; 1 1 0 0 0; 1 0 1 0 0; 1 0 0 1 0; 1 0 0 0 1");
    assertThat(Arrays.stream(PivotOrder.of(arrow, NEVER).below()).mapToInt(c -> c.length).sum())
        .isEqualTo(4);
    assertThat(PivotOrder.of(ExactMatrix.zero(2, 2), NEVER).order()).containsExactly(0, 1);
  }

  @Test
  void itKeepsTheDigitsThatWereAskedAndFewMore() {
    assertThat(factor(matrix("1 0; 0 1e-119"), 2)).isPresent();
    assertThat(factor(matrix("1 0; 0 1e-123"), 2)).isEmpty();
  }

  @Test
  void aFactorThatWouldTakeMinutesIsRefused() {
    // A random graph with eight edges to a node fills in to a dense core of over half its nodes.
    Random random = Build.random();
    assertThat(PivotOrder.of(randomGraph(random, 3000), NEVER).order()).hasSize(3000);
    assertThatThrownBy(() -> PivotOrder.of(randomGraph(random, 4600), NEVER))
        .hasMessageContaining("too large");
  }

  private static ExactMatrix randomGraph(Random random, int n) {
    ExactBuilder graph = new ExactBuilder(n, n);
    for (int k = 0; k < 8 * n; k++) {
      int other = random.nextInt(n);
      graph.add(k % n, other, BigDecimal.ONE);
      graph.add(other, k % n, BigDecimal.ONE);
    }
    return graph.build();
  }

  @Test
  void theDeadlineIsHeeded() {
    ExactMatrix one = matrix("1");
    PivotOrder order = PivotOrder.of(one, Deadline.never());
    assertThatThrownBy(() -> PivotOrder.of(one, PAST)).isInstanceOf(NoProofException.class);
    assertThatThrownBy(() -> FixedCholesky.of(one, order, 1, 9, PAST))
        .isInstanceOf(NoProofException.class);
    assertThat(new Deadline(Duration.ofHours(1)).left())
        .isBetween(Duration.ofMinutes(50), Duration.ofHours(1));
  }
}

package majorant.verify.proof.kernel;

import static majorant.verify.proof.exact.Literals.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Random;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitenessTest {
  private static final Deadline NEVER = Deadline.never();
  private static final Deadline PAST = new Deadline(Duration.ofSeconds(-1));

  @ParameterizedTest
  @CsvSource({
    "2 -1; -1 1, true",
    "1 2; 2 5, true",
    "1 2; 2 4, true",
    "1 2; 2 3.9999999999999999999999999999999999999999999999999999999999999999999999999, false",
    "1 2; 2 4.0000000000000000000000000000000000000000000000000000000000000000000000001, true",
    "1 2; 2 3, false",
    "1 2 0; 2 3.9999999999999999999999999999999999999999999999999999999999999999999999999 0; 0 0 0, false",
    "0 1e-99; 1e-99 1, false",
    "0 1e-99; 1e-99 0, false",
    "1e-200 1; 1 1e200, true",
    "1e200 2e200; 2e200 3.9e200, false",
    "1e-200 2e-200; 2e-200 3.9e-200, false",
    "-1e-200 0; 0 1, false",
    "1 2 0 3; 2 4 0 6; 0 0 0 0; 3 6 0 9, true",
    "1 2 3; 2 4 6.0000000000000000000000000000000000000001; 3 6.0000000000000000000000000000000000000001 10, false"
  })
  void semidefinitenessIsDecidedExactly(String rows, boolean expected) {
    assertThat(Definiteness.isSemidefinite(matrix(rows), NEVER)).isEqualTo(expected);
  }

  /** Returns Σ signₖ·vₖvₖᵀ for sparse independent vₖ, whose inertia is that of the signs. */
  static ExactMatrix withInertia(Random random, BigDecimal[] signs) {
    int n = signs.length;
    ExactBuilder sum = new ExactBuilder(n, n);
    for (int k = 0; k < n; k++) {
      int first = k;
      BigDecimal[] v =
          ExactVectors.of(
              n,
              j ->
                  j == first || (j > first && random.nextInt(3) == 0)
                      ? BigDecimal.valueOf(random.nextLong(1, 10) * (random.nextBoolean() ? 1 : -1))
                      : BigDecimal.ZERO);
      for (int at = 0; at < n * n; at++) {
        sum.add(at / n, at % n, signs[k].multiply(v[at / n]).multiply(v[at % n]));
      }
    }
    return sum.build();
  }

  @Test
  void oneNegativeDirectionIsSeenHoweverSlight() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(150); k++) {
      BigDecimal[] signs =
          ExactVectors.of(random.nextInt(2, 9), j -> BigDecimal.valueOf(random.nextInt(3)));
      int odd = random.nextInt(signs.length);
      signs[odd] = BigDecimal.valueOf(k % 3 - 1, random.nextInt(120));
      assertThat(Definiteness.isSemidefinite(withInertia(random, signs), NEVER))
          .isEqualTo(signs[odd].signum() >= 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1e200 2; 2 5e-200, -1, true",
    "1e200 2; 2 4e-200, -1, false",
    "1e200 2; 2 4e-200, 1, true",
    "1e200 2; 2 3e-200, 1, false"
  })
  void aFactorisationDecidesAllButASingularMatrixInAnyUnits(
      String rows, int side, boolean expected) {
    BigDecimal shift = Definiteness.MARGIN.multiply(BigDecimal.valueOf(side));
    PivotOrder order = PivotOrder.of(matrix(rows), NEVER);
    assertThat(Definiteness.factors(matrix(rows), shift, order, NEVER)).isEqualTo(expected);
  }

  @Test
  void aDominantDiagonalTakesNoTime() {
    assertThat(Definiteness.isSemidefinite(matrix("1 -1; -1 2"), PAST)).isTrue();
    assertThatThrownBy(() -> Definiteness.isSemidefinite(matrix("1 2; 2 5"), PAST))
        .isInstanceOfSatisfying(NoProofException.class, e -> assertThat(e.isLimit()).isTrue());
  }
}

package majorant.verify.proof.search.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.verify.proof.kernel.Deadline;
import org.junit.jupiter.api.Test;

class LiftingTest {
  private static final Deadline NEVER = Deadline.never();

  @Test
  void liftingSolvesAnIllConditionedSystemAndSeesAContradiction() {
    int n = 25;
    ExactMatrix.ExactBuilder builder = new ExactMatrix.ExactBuilder(n + 1, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= n; i++) {
        builder.add(i, j, BigDecimal.valueOf(1.0 / (i % n + j + 1)));
      }
    }
    ExactMatrix hilbert = builder.build();
    BigDecimal[] right = ExactVectors.of(n + 1, i -> BigDecimal.valueOf(i % n, 1));
    double[] room = Stream.generate(() -> 1).limit(n).mapToDouble(one -> one).toArray();
    Fractions v = Lifting.solve(hilbert, right, ExactVectors.zeros(n), room, NEVER).orElseThrow();
    assertThat(
            ExactVectors.minus(
                hilbert.times(v.numerators()), ExactVectors.times(right, v.denominator())))
        .allMatch(entry -> entry.signum() == 0);
    right[n] = new BigDecimal("1e-500");
    assertThat(Lifting.solve(hilbert, right, ExactVectors.zeros(n), room, NEVER)).isEmpty();
  }

  /** Full rows wait for the short ones. The last row repeats a full one. */
  @Test
  void aFewFullRowsBesideShortOnesAreSolved() {
    int n = 400;
    Random random = Build.random();
    ExactMatrix.ExactBuilder builder = new ExactMatrix.ExactBuilder(n + 1, n);
    for (int j = 0; j < n; j++) {
      BigDecimal weight = BigDecimal.valueOf(random.nextInt(1, 99));
      builder.add(0, j, weight);
      builder.add(n, j, weight);
      builder.add(1, j, BigDecimal.valueOf(random.nextInt(-99, 99)));
      if (j > 1) {
        builder.add(j, j, BigDecimal.ONE);
        builder.add(j, random.nextInt(j), BigDecimal.valueOf(random.nextInt(-9, 9)));
      }
    }
    ExactMatrix a = builder.build();
    BigDecimal[] planted = ExactVectors.of(n, j -> BigDecimal.valueOf(random.nextInt(99), 1));
    BigDecimal[] right = a.times(planted);
    double[] room = Vectors.filled(n, 1);
    Fractions v = Lifting.solve(a, right, ExactVectors.zeros(n), room, NEVER).orElseThrow();
    assertThat(v.spelled()).isEqualTo(Fractions.of(planted).spelled());
    right[n] = right[n].add(BigDecimal.ONE);
    assertThat(Lifting.solve(a, right, ExactVectors.zeros(n), room, NEVER)).isEmpty();
  }
}

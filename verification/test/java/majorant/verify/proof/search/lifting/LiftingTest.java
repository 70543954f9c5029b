package majorant.verify.proof.search.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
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
}

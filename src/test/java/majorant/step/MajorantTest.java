package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import majorant.internal.Build;
import majorant.internal.Exact;
import majorant.internal.Tangents;
import majorant.internal.Vectors;
import org.junit.jupiter.api.Test;

class MajorantTest {
  private static final double[] R = {0.5, 3, 2.5, 2};
  private static final double[] Y = {0.25, -1.5, 2, -0.5};

  private static double barrier(double[] r, double[] y, double t) {
    return Vectors.sum(y.length, i -> r[i] * Tangents.log(t * y[i]));
  }

  @Test
  void twoPointsHaveTheMassAndBothMomentsOfY() {
    for (TwoLogarithms m : List.of(TwoLogarithms.sharp(R, Y), TwoLogarithms.weighted(R, Y))) {
      for (int k = 0; k < 3; k++) {
        int power = k;
        assertThat(m.weightA() * Math.pow(m.alpha(), k) + m.weightB() * Math.pow(m.beta(), k))
            .isCloseTo(Vectors.sum(4, i -> R[i] * Math.pow(Y[i], power)), within(1e-13));
      }
    }
  }

  @Test
  void eachRuleHasItsOwnPole() {
    // Σr = 8, Σry = −0.375 and Σry² = 17.28125.
    double mean = -0.375 / 8;
    double sd = Math.sqrt(17.28125 / 8 - mean * mean);
    assertThat(TwoLogarithms.sharp(R, Y).beta()).isEqualTo(-1.5);
    assertThat(TwoLogarithms.weighted(R, Y).beta())
        .isCloseTo(mean - sd * Math.sqrt(15), within(1e-14));
    assertThat(OneLogarithm.of(R, Y).nu()).isCloseTo(Math.sqrt(17.28125 / 0.5), within(1e-14));
    assertThat(TwoLogarithms.sharp(R, Y).value(1)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void theChainHoldsAndEachRootIsAMinimiser() {
    Random random = Build.random();
    for (int k = 0; k < Build.tries(200); k++) {
      double[] r = Vectors.of(random.nextInt(2, 7), i -> Math.abs(Exact.spread(random, 3)));
      double[] y = Vectors.of(r.length, i -> i == 0 ? -0.3 : Exact.spread(random, 2));
      double descent = Math.abs(Exact.spread(random, 6));
      List<Majorant> chain =
          List.of(TwoLogarithms.sharp(r, y), TwoLogarithms.weighted(r, y), OneLogarithm.of(r, y));
      double at = chain.get(2).root(descent);
      double below = barrier(r, y, at);
      for (Majorant m : chain) {
        assertThat(m.value(at)).isGreaterThan(below * (1 - 1e-10));
        below = m.value(at);
        double t = m.root(descent);
        for (double other : new double[] {t * (1 - 1e-5), t * (1 + 1e-5)}) {
          assertThat(m.value(other) - descent * other).isGreaterThan(m.value(t) - descent * t);
        }
      }
    }
  }

  @Test
  void theOneLogarithmIsAsDefined() {
    assertThat(new OneLogarithm(3, 1.5).value(0.5))
        .isCloseTo(3 * (-0.75 - Math.log(0.25)), within(1e-14));
  }

  @Test
  void tiedEntriesNeedOnlyOnePoint() {
    TwoLogarithms tied = TwoLogarithms.weighted(new double[] {1, 3}, new double[] {-2, -2});
    assertThat(tied.value(0.25)).isEqualTo(4 * Tangents.log(-0.5));
    assertThat(tied.value(0.75)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(tied.value(0.5)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(tied.root(8)).isCloseTo(0.25, within(1e-16));
  }

  @Test
  void theRootMayBeZeroOrInfinite() {
    TwoLogarithms rising = TwoLogarithms.sharp(new double[] {1, 1}, new double[] {1, 2});
    assertThat(rising.root(0)).isZero();
    assertThat(rising.root(3.5)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(OneLogarithm.of(R, Y).root(-1)).isZero();
  }

  @Test
  void theRootScalesWithYBeyondTheRangeOfItsSquares() {
    for (double scale : new double[] {0x1p-600, 0x1p600}) {
      double[] y = Vectors.of(4, i -> scale * Y[i]);
      assertThat(TwoLogarithms.weighted(R, y).root(2 * scale) * scale)
          .isCloseTo(TwoLogarithms.weighted(R, Y).root(2), withinPercentage(1e-12));
      assertThat(OneLogarithm.of(R, y).root(2 * scale) * scale)
          .isCloseTo(OneLogarithm.of(R, Y).root(2), withinPercentage(1e-12));
    }
  }
}

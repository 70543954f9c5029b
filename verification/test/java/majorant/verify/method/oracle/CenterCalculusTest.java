package majorant.verify.method.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.barrier.Center;
import majorant.barrier.Perturbation;
import majorant.internal.Build;
import majorant.newton.Sensitivity;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.PlantedCenter;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The library's ψ, m(r), ∇m(r) and (5), against the oracle's values and differences. */
class CenterCalculusTest {
  /** Of a quantity's scale: doubles, times the conditioning of an ordinary problem. */
  private static final double TOLERANCE = 1e-8;

  static Stream<Recipe> recipes() {
    Random random = Build.random();
    return IntStream.range(0, 35).mapToObj(k -> RecipeGenerator.ordinary(6).draw(k, random));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void theValueAndTheDerivativesMatchDifferences(Recipe recipe) {
    PlantedCenter planted = PlantedCenter.of(recipe);
    Problem problem = planted.problem();
    int n = problem.n();
    Center center = Center.of(problem, planted.r());
    Real[] r = Reals.of(planted.r());
    Minimiser exact = Minimiser.of(problem, r, Reals.of(planted.x()));
    double scale =
        ObjectiveScales.of(problem.objective(), planted.x()).valueScale() + Reals.sum(r).toDouble();
    assertThat(center.value()).isCloseTo(exact.value().toDouble(), within(TOLERANCE * scale));

    Sensitivity sensitivity = center.sensitivity();
    int j = Math.floorMod(recipe.seed(), n);
    Real h = r[j].times(1e-20);
    Minimiser moved = exact.movedTo(Reals.of(n, i -> i == j ? r[i].plus(h) : r[i]));
    assertThat(center.gradient()[j])
        .isCloseTo(moved.value().minus(exact.value()).over(h).toDouble(), within(TOLERANCE));
    for (int i = 0; i < n; i++) {
      double difference = moved.x()[i].minus(exact.x()[i]).over(h).toDouble();
      double natural = planted.x()[i] / Math.sqrt(planted.r()[i] * planted.r()[j]);
      assertThat(sensitivity.x().get(i, j)).isCloseTo(difference, within(TOLERANCE * natural));
    }
    Real[] differences =
        Reals.of(problem.m(), i -> moved.multipliers()[i].minus(exact.multipliers()[i]).over(h));
    double size = Reals.maxAbs(differences).toDouble() + 1 / planted.x()[j];
    for (int i = 0; i < problem.m(); i++) {
      assertThat(sensitivity.multipliers().get(i, j))
          .isCloseTo(differences[i].toDouble(), within(TOLERANCE * size));
    }
  }

  @Test
  void psiKeepsItsDigitsNearOneAndAtTheEndsOfTheRange() {
    for (double[] pair :
        new double[][] {{3, 3 + 1e-12}, {1e-300, 1e300}, {1e300, 1e-300}, {2, 5}}) {
      double expected = Minimiser.psi(Reals.of(pair[0]), Reals.of(pair[1])).toDouble();
      assertThat(Perturbation.psi(new double[] {pair[0]}, new double[] {pair[1]}))
          .isCloseTo(expected, within(4 * Math.ulp(expected)));
    }
  }
}

package majorant.verify.method.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.internal.ObjectiveTerms;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.oracle.Expansion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each change of a term is what it says, as the oracle sees it. */
class TermTest {
  private static final double[] X = {0.5, 1.25, 2};

  static Stream<Objective> terms() {
    return Stream.of(
        Linear.of(1, -2, 3),
        Quadratic.of(
            Matrix.of(new double[][] {{2, 1, 0}, {1, 2, -1}, {0, -1, 3}}),
            new double[] {1, 0, -1},
            4),
        Entropy.of(1, 2, 0.5),
        Entropy.over(3, new int[] {0, 2}, new double[] {1, 3}),
        LogSumExp.of(Matrix.of(new double[][] {{1, -1, 0}, {0.5, 2, -1}}), new double[] {0, 1}));
  }

  private static double value(Objective g, double... x) {
    return Expansion.of(g, Reals.of(x)).value().toDouble();
  }

  @Test
  void everyKindThatIsPlantedIsAmongTheExamples() {
    assertThat(Stream.concat(terms().map(ObjectiveTerms::kind), Stream.of(ObjectiveKind.SUM)))
        .containsAll(RecipeGenerator.TYPES);
  }

  @ParameterizedTest
  @MethodSource("terms")
  void aLinearPartMovesTheGradientAndKeepsTheKind(Objective g) {
    double[] slope = {0.25, 0, -1.5};
    Objective tilted = Term.of(g).plus(new LinearPart(Reals.of(slope), X, new double[3]));

    assertThat(tilted).hasSameClassAs(g);
    assertThat(tilted.gradient(X))
        .containsExactly(Vectors.along(g.gradient(X), 1, slope), within(1e-14));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void theUnitsThatTheTraitsAllowAreExact(Objective g) {
    TermTraits.Unit unit = TermTraits.of(ObjectiveTerms.kind(g)).unit();
    for (double sigma : new double[] {1, 4, 32}) {
      double error =
          value(Term.of(g).inUnits(4, sigma), Products.scaled(X, 4)) - sigma * value(g, X);
      assertThat(Math.abs(error) < 1e-12).isEqualTo(unit.allows(4, sigma));
    }
  }

  @ParameterizedTest
  @MethodSource("terms")
  void aRestrictionDiffersByAConstant(Objective g) {
    Objective part =
        Term.of(g).restricted(new Restriction(new int[] {0, 2}, new double[] {0, X[1], 0}, v -> v));

    assertThat(value(part, 3, 1) - value(part, X[0], X[2]))
        .isCloseTo(value(g, 3, X[1], 1) - value(g, X), within(1e-13));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void theAsymptoteIsTheSlopeFarOut(Objective g) {
    Term.Asymptote far = Term.of(g).asymptote();
    for (double[] d : new double[][] {{0, 1, 0}, {1, 2, 3}}) {
      double slope = value(g, Vectors.along(X, 1e30, d)) / 1e30;
      if (Arrays.stream(far.level()).allMatch(row -> Vectors.dot(row, d) == 0)) {
        assertThat(slope)
            .isCloseTo(
                Arrays.stream(far.slopes())
                    .mapToDouble(row -> Vectors.dot(row, d))
                    .max()
                    .orElseThrow(),
                within(1e-12));
      } else {
        assertThat(slope).isGreaterThan(50);
      }
    }
  }

  @Test
  void aModelOfAnotherKindIsNotTakenForALinearOne() {
    Model model = Model.of(Entropy.of(1, 1), Matrix.of(new double[] {1, 1}), new double[] {1});

    assertThat(ModelData.kind(model)).isEqualTo(ObjectiveKind.ENTROPY);
    assertThatThrownBy(() -> ModelData.curvature(model)).hasMessageContaining("entropy");
  }
}

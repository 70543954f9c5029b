package majorant.verify.method.generate.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.internal.ObjectiveTerms;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.judge.OptimumCase;
import majorant.verify.method.judge.Sources;
import org.junit.jupiter.api.Test;

/** A shrunk problem of the paper's form is as valid as a planted one. */
class ProblemReducerTest {
  private static PlantedOptimum planted(Objective g, double[] x0, double[] x, double[]... rows) {
    Matrix b = Matrix.of(rows);
    double[] v = Vectors.of(x.length, j -> x[j] == 0 ? 1 : 0);
    return new PlantedOptimum(
        Problem.of(g, b, b.times(x0), x0), x, new double[rows.length], v, new double[0], 1e-6);
  }

  @Test
  void eachSimplerProblemHasTheOptimumThatTheReferenceFinds() {
    Hello hello = Hello.of(new Reference(Rule.SHARP));
    Draws<?, ?> draws = Sources.SOLVE.draws(hello, Tier.ORDINARY).orElseThrow();
    Set<String> kinds = new HashSet<>();
    for (Case drawn : Runs.CASES.first(40, draws, Build.SEED, Tier.ORDINARY).toList()) {
      OptimumCase c = (OptimumCase) drawn;
      if (c.problem().n() > 8) {
        continue;
      }
      JsonNode own = c.planted();
      PlantedOptimum planted =
          new PlantedOptimum(
              c.problem(),
              Json.vector(own.get("x"), "x"),
              Json.vector(own.get("u"), "u"),
              Json.vector(own.get("v"), "v"),
              new double[0],
              c.gap());
      for (PlantedOptimum simpler :
          ProblemReducer.simpler(planted, 0)
              .map(ProblemReducer.Reduced::planted)
              .limit(2)
              .toList()) {
        Result found = Barrier.solve(simpler.problem(), Settings.defaults().withGap(simpler.gap()));

        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.objective() - simpler.value().toDouble()).isBetween(-1e-9, simpler.gap());
        assertThat(
                Arrays.compare(
                    ProblemReducer.complexity(simpler.problem()),
                    ProblemReducer.complexity(planted.problem())))
            .isNegative();
        kinds.add(ObjectiveTerms.kind(simpler.problem().objective()).toString());
      }
    }
    assertThat(kinds).containsAll(hello.objectives());
  }

  /** Without the second row, x₁ = x₂ + x₃ may grow at no cost. */
  @Test
  void noRowIsDroppedThatKeepsTheOptimalSetBounded() {
    PlantedOptimum planted =
        planted(
            Linear.of(0, 0, 1),
            new double[] {2, 1, 1},
            new double[] {2, 2, 0},
            new double[] {1, -1, -1},
            new double[] {1, 1, 1});

    assertThat(
            ProblemReducer.simpler(planted, 0)
                .map(ProblemReducer.Reduced::planted)
                .map(simpler -> simpler.problem().b().toArray())
                .toList())
        .isNotEmpty()
        .noneMatch(rows -> Arrays.deepEquals(rows, new double[][] {{1, -1, -1}}));
  }

  /** Without the last variable the two rows are the same. */
  @Test
  void noVariableIsDroppedThatKeepsTheRowsIndependent() {
    PlantedOptimum planted =
        planted(
            Linear.of(1, 2, 3, 1),
            new double[] {1, 1, 1, 1},
            new double[] {3, 0, 0, 1},
            new double[] {1, 1, 1, 0},
            new double[] {1, 1, 1, 1});

    assertThat(
            ProblemReducer.simpler(planted, 0)
                .map(ProblemReducer.Reduced::planted)
                .map(simpler -> simpler.problem().b().toArray())
                .toList())
        .anyMatch(rows -> rows.length == 2)
        .noneMatch(rows -> rows.length == 2 && Arrays.equals(rows[0], rows[1]));
  }

  @Test
  void anIndefiniteQIsNoSimplerProblemThoughItHasAnOptimum() {
    double[] e = {1, 1};
    for (double diagonal : new double[] {0, 1}) {
      Problem problem =
          Problem.of(
              Quadratic.of(
                  Matrix.of(new double[] {diagonal, 1}, new double[] {1, diagonal}),
                  new double[] {1, 4},
                  0),
              Matrix.of(e),
              new double[] {2},
              e);
      PlantedOptimum original =
          new PlantedOptimum(problem, new double[] {2, 0}, new double[1], new double[2], e, 1);

      assertThat(ProvedOptimum.of(problem, e, original).isPresent()).isEqualTo(diagonal == 1);
    }
  }
}

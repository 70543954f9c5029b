package majorant.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import org.junit.jupiter.api.Test;

/** A sparse matrix with a dense factor, large enough for threads to share. */
class LdlTest {
  private static final int N = 900;

  private final Matrix matrix = randomLaplacian();
  private final Symmetric symmetric = Symmetric.of(matrix);
  private final Graph graph = symmetric.graph();
  private final EliminationTree tree = EliminationTree.of(graph, graph.minimumDegreeOrder());

  private static Matrix randomLaplacian() {
    Random random = new Random(1);
    Matrix.Builder matrix = Matrix.builder(N, N);
    for (int k = 0; k < 10 * N; k++) {
      int i = k % N;
      int j = random.nextInt(N);
      double weight = random.nextDouble();
      matrix.add(i, i, weight + 0.1).add(j, j, weight).add(i, j, -weight).add(j, i, -weight);
    }
    return matrix.build();
  }

  private double[] solved(int threads, double[] right) {
    Ldl ldl = new Ldl(graph, tree, threads);
    ldl.factor(symmetric.entries(), symmetric.diagonal(), N);
    return ldl.solve(right);
  }

  @Test
  void theDigitsDoNotDependOnTheThreads() {
    double[] x = Vectors.of(N, Math::sin);
    double[] alone = solved(1, matrix.times(x));

    assertThat(alone).containsExactly(x, within(1e-12));
    for (int threads : new int[] {2, 3, 8}) {
      assertThat(solved(threads, matrix.times(x))).containsExactly(alone);
    }
  }

  @Test
  void oneFactorisationLooksAtTheTimeLimitAgainAndAgain() {
    Ldl ldl = new Ldl(graph, tree);
    List<String> heard = new ArrayList<>();

    TimeLimit.within(
        Duration.ofDays(1),
        heard::add,
        () -> ldl.factor(symmetric.entries(), symmetric.diagonal(), N));

    assertThat(heard).hasSizeGreaterThan(5).containsOnly("factoring");
    assertThatThrownBy(
            () ->
                TimeLimit.within(
                    Duration.ZERO, () -> ldl.factor(symmetric.entries(), symmetric.diagonal(), N)))
        .isInstanceOf(TimeLimit.ReachedException.class);
  }
}

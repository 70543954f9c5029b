package majorant.sparse;

import java.util.OptionalInt;
import majorant.problem.Matrix;

/** The test that a symmetric matrix has no negative eigenvalue beyond rounding. */
public final class Semidefinite {
  /** With a unit diagonal, an eigenvalue may be this far below 0: files round their entries. */
  private static final double ROUNDING = 1e-9;

  private Semidefinite() {}

  /** Returns a variable that takes part in a direction of negative curvature, if there is one. */
  public static OptionalInt violation(Matrix matrix) {
    int n = matrix.rows();
    Symmetric q = Symmetric.of(matrix);
    Graph graph = q.graph();
    double[] scaled = q.entries();
    double[] diagonal = new double[n];
    for (int i = 0; i < n; i++) {
      if (q.diagonal()[i] < 0) {
        return OptionalInt.of(i);
      }
      diagonal[i] = 1 + ROUNDING;
    }
    for (int i = 0; i < n; i++) {
      for (int p = graph.start()[i]; p < graph.start()[i + 1]; p++) {
        if (scaled[p] != 0) {
          scaled[p] /= Math.sqrt(q.diagonal()[i]) * Math.sqrt(q.diagonal()[graph.neighbour()[p]]);
        }
        if (Math.abs(scaled[p]) > 1 + ROUNDING) {
          return OptionalInt.of(i);
        }
      }
    }
    Ldl ldl = new Ldl(graph, EliminationTree.of(graph, graph.minimumDegreeOrder()));
    int node = ldl.factor(scaled, diagonal, n);
    return node < 0 ? OptionalInt.empty() : OptionalInt.of(node);
  }
}

package majorant.sparse;

import java.util.Arrays;
import majorant.internal.SparseRows;
import majorant.internal.Squares;
import majorant.internal.TimeLimit;
import majorant.problem.Matrix;

/**
 * The matrix [H, Bᵀ; B, 0] in the form that {@link Ldl} takes. Only the lower triangle of H is
 * read, since the two may store different zeros. H may have more columns than B. A square aaᵀ that
 * is added to H stands as a last row a, with the diagonal −1.
 *
 * @param entries a value for each neighbour in the graph
 */
record Symmetric(Graph graph, double[] entries, double[] diagonal) {

  static Symmetric of(Matrix h) {
    return of(h, Matrix.builder(0, h.rows()).build(), Squares.none(h.rows()).added());
  }

  static Symmetric of(Matrix hessian, Matrix b, SparseRows squares) {
    int n = hessian.rows();
    int size = n + b.rows() + squares.size();
    int[] start = new int[size + 1];
    double[] diagonal = new double[size];
    Matrix.Visitor count =
        (i, j, v) -> {
          if (j < i) {
            start[i + 1]++;
            start[j + 1]++;
          }
        };
    visit(hessian, b, squares, count);
    for (int i = 0; i < size; i++) {
      start[i + 1] += start[i];
    }
    TimeLimit.check("setting up the equations");
    int[] next = Arrays.copyOf(start, size);
    int[] neighbour = new int[start[size]];
    double[] entries = new double[start[size]];
    Matrix.Visitor place =
        (i, j, v) -> {
          if (j == i) {
            diagonal[i] = v;
          } else if (j < i) {
            neighbour[next[i]] = j;
            entries[next[i]++] = v;
            neighbour[next[j]] = i;
            entries[next[j]++] = v;
          }
        };
    visit(hessian, b, squares, place);
    Arrays.fill(diagonal, n + b.rows(), size, -1);
    return new Symmetric(new Graph(start, neighbour), entries, diagonal);
  }

  private static void visit(Matrix hessian, Matrix b, SparseRows squares, Matrix.Visitor visitor) {
    hessian.forEach(visitor);
    b.forEach((i, j, v) -> visitor.visit(hessian.rows() + i, j, v));
    squares.forEach((i, j, v) -> visitor.visit(hessian.rows() + b.rows() + i, j, v));
  }

  boolean hasPatternOf(Symmetric other) {
    return Arrays.equals(graph.start(), other.graph.start())
        && Arrays.equals(graph.neighbour(), other.graph.neighbour());
  }
}

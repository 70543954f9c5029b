package majorant.sparse;

import java.util.Arrays;
import majorant.problem.Matrix;

/**
 * The matrix [H, Bᵀ; B, 0] in the form that {@link Ldl} takes.
 *
 * @param entries a value for each neighbour in the graph
 */
record Symmetric(Graph graph, double[] entries, double[] diagonal) {

  static Symmetric of(Matrix hessian, Matrix b) {
    int n = b.columns();
    int size = n + b.rows();
    int[] start = new int[size + 1];
    double[] diagonal = new double[size];
    hessian.forEach((i, j, v) -> start[i + 1] += i == j ? 0 : 1);
    b.forEach(
        (i, j, v) -> {
          start[n + i + 1]++;
          start[j + 1]++;
        });
    for (int i = 0; i < size; i++) {
      start[i + 1] += start[i];
    }
    int[] next = Arrays.copyOf(start, size);
    int[] neighbour = new int[start[size]];
    double[] entries = new double[start[size]];
    hessian.forEach(
        (i, j, v) -> {
          if (i == j) {
            diagonal[i] = v;
          } else {
            neighbour[next[i]] = j;
            entries[next[i]++] = v;
          }
        });
    b.forEach(
        (i, j, v) -> {
          neighbour[next[n + i]] = j;
          entries[next[n + i]++] = v;
          neighbour[next[j]] = n + i;
          entries[next[j]++] = v;
        });
    return new Symmetric(new Graph(start, neighbour), entries, diagonal);
  }

  boolean hasPatternOf(Symmetric other) {
    return Arrays.equals(graph.start(), other.graph.start())
        && Arrays.equals(graph.neighbour(), other.graph.neighbour());
  }
}

package majorant.sparse;

import java.util.function.IntFunction;
import majorant.internal.Vectors;

/**
 * Chooses the order of the pivots of a saddle-point matrix.
 *
 * <p>Taking the variables first leaves the normal equations, which are definite and so need no
 * pivoting. But a long column of B fills them, so cheaper orders are tried as the cost warrants.
 */
final class Ordering {
  /** A factorisation with fewer operations than this is not worth a second ordering. */
  private static final double CHEAP = 1e7;

  /** A less stable order must save this factor. */
  private static final double SAVING = 3;

  /** The most entries that the variables taken first may add, per entry of the matrix. */
  private static final double FILL = 100;

  private static final int SHORT_COLUMN = 16;

  private Ordering() {}

  /**
   * Orders a graph whose first nodes are variables; those marked {@code weak} are not put first.
   */
  static EliminationTree of(Graph graph, boolean[] weak) {
    int longest = 0;
    for (int j = 0; j < weak.length; j++) {
      longest = Math.max(longest, graph.degree(j));
    }
    while (longest > SHORT_COLUMN
        && fill(graph, first(graph, weak, longest)) > CHEAP + FILL * graph.neighbour().length) {
      longest /= 2;
    }
    IntFunction<EliminationTree> upTo =
        limit -> EliminationTree.of(graph, graph.orderStartingWith(first(graph, weak, limit)));
    EliminationTree best = upTo.apply(longest);
    for (int limit = longest / 4; limit >= SHORT_COLUMN && best.work() > CHEAP; limit /= 4) {
      best = better(best, upTo.apply(limit));
    }
    return best.work() > CHEAP
        ? better(best, EliminationTree.of(graph, graph.minimumDegreeOrder()))
        : best;
  }

  private static EliminationTree better(EliminationTree stable, EliminationTree other) {
    return SAVING * other.work() < stable.work() ? other : stable;
  }

  /** Marks the variables that are coupled to rows alone, and to no more than {@code limit}. */
  private static boolean[] first(Graph graph, boolean[] weak, int limit) {
    boolean[] first = new boolean[graph.size()];
    for (int j = 0; j < weak.length; j++) {
      // A node's neighbours are in ascending order, so a variable among them comes first.
      boolean coupled = graph.degree(j) > 0 && graph.neighbour()[graph.start()[j]] < weak.length;
      first[j] = !weak[j] && !coupled && graph.degree(j) <= limit;
    }
    return first;
  }

  private static double fill(Graph graph, boolean[] first) {
    return Vectors.sum(
        first.length, j -> first[j] ? (double) graph.degree(j) * graph.degree(j) : 0);
  }
}

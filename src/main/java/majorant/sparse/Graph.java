package majorant.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import majorant.internal.TimeLimit;

/**
 * Where a symmetric matrix has entries off its diagonal. Node i's neighbours are {@code
 * neighbour[start[i]]} to {@code neighbour[start[i + 1] − 1]}, so each edge is listed twice.
 */
record Graph(int[] start, int[] neighbour) {
  static final String ORDERING = "ordering the equations";

  /** A graph with fewer entries is ordered well within a second, so no time limit need cut in. */
  private static final int QUICK = 100_000;

  int size() {
    return start.length - 1;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** Returns the nodes in approximate minimum degree order. */
  int[] minimumDegreeOrder() {
    if (start[size()] == 0) {
      return IntStream.range(0, size()).toArray();
    }
    Supplier<int[]> order = () -> Arrays.copyOf(Dcs_amd.cs_amd(1, pattern()), size());
    return start[size()] < QUICK ? order.get() : TimeLimit.await(ORDERING, order);
  }

  /**
   * Returns an order that starts with the nodes marked {@code first}, and takes the others by
   * minimum degree in the graph that is then left. No two marked nodes may be neighbours.
   */
  int[] orderStartingWith(boolean[] first) {
    int[] order = new int[size()];
    int[] rest = new int[size()];
    int[] index = new int[size()];
    int placed = 0;
    int left = 0;
    for (int node = 0; node < size(); node++) {
      if (first[node]) {
        order[placed++] = node;
      } else {
        index[node] = left;
        rest[left++] = node;
      }
    }
    for (int k : without(first, Arrays.copyOf(rest, left), index).minimumDegreeOrder()) {
      order[placed++] = rest[k];
    }
    return order;
  }

  /** Eliminating a node joins all its neighbours. */
  private Graph without(boolean[] gone, int[] rest, int[] index) {
    int[] newStart = new int[rest.length + 1];
    int[] joined = new int[neighbour.length + rest.length];
    int[] seenFrom = new int[size()];
    Arrays.fill(seenFrom, -1);
    int count = 0;
    for (int k = 0; k < rest.length; k++) {
      if (count + rest.length > joined.length) {
        joined = Arrays.copyOf(joined, 2 * joined.length);
      }
      TimeLimit.check(ORDERING);
      int node = rest[k];
      seenFrom[node] = k;
      for (int p = start[node]; p < start[node + 1]; p++) {
        int next = neighbour[p];
        int end = gone[next] ? start[next + 1] : p + 1;
        for (int q = gone[next] ? start[next] : p; q < end; q++) {
          if (seenFrom[neighbour[q]] != k) {
            seenFrom[neighbour[q]] = k;
            joined[count++] = index[neighbour[q]];
          }
        }
      }
      newStart[k + 1] = count;
    }
    return new Graph(newStart, joined);
  }

  Dcs pattern() {
    Dcs pattern = new Dcs();
    pattern.m = size();
    pattern.n = size();
    pattern.p = start;
    pattern.i = neighbour;
    pattern.nzmax = neighbour.length;
    pattern.nz = -1;
    return pattern;
  }
}

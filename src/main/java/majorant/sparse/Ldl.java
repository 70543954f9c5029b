package majorant.sparse;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import majorant.internal.TimeLimit;

/**
 * A left-looking supernodal LDLᵀ factorisation, for matrices of one pattern whose pivots have known
 * signs. It never exchanges pivots. One that rounding has wiped out is replaced, so the factors
 * belong to a nearby matrix, and the caller refines.
 *
 * <p>A supernode is a run of columns of L with the same rows. Its columns are arrays of one length,
 * so the inner loops index them all alike, which lets the compiler use vector instructions.
 *
 * <p>Threads share a costly supernode by columns. Each column gets its updates in the same order
 * whoever computes it, so the digits do not depend on the number of threads.
 */
final class Ldl {
  /** A supernode is cut at this width, so that it stays in the cache while it is applied. */
  private static final int WIDTH = 32;

  /** Each pivot moves away from 0 by this share of the terms that formed it: their rounding. */
  private static final double ROUNDING = 0x1p-52;

  /** A pivot of the wrong sign shows how large the errors are, and is replaced by this multiple. */
  private static final double OVER_THE_ERROR = 100;

  /** Fewer multiplications than this take under 0.1 ms, and are not worth waking a thread. */
  private static final double SHARED_WORK = 2e5;

  /** Each thread reads all that updates a supernode, so it should get four columns or more. */
  private static final int MOST_THREADS = WIDTH / 4;

  /** The time limit is checked after this many multiplications, a millisecond's work. */
  private static final double BETWEEN_CHECKS = 2e6;

  private final Graph graph;
  private final int[] order;
  private final int[] place;
  private final int[] supernode;
  private final int[] first;
  private final int[][] rows;
  private final double[][] column;
  private final double[] pivot;

  private final double[] terms;
  private final int[] position;
  private final Scratch[] scratch;

  /** One thread's room for a column of updates, and for the multiples of one supernode. */
  private record Scratch(double[] sum, double[] multiple) {}

  Ldl(Graph graph, EliminationTree elimination) {
    this(graph, elimination, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  Ldl(Graph graph, EliminationTree elimination, int threads) {
    int n = graph.size();
    this.graph = graph;
    this.order = elimination.order();
    this.place = new int[n];
    this.supernode = new int[n];
    int[] parent = elimination.parent();
    int[] count = elimination.count();
    int[] starts = new int[n + 1];
    int supernodes = 0;
    for (int j = 0; j < n; j++) {
      place[order[j]] = j;
      boolean continues = j > 0 && parent[j - 1] == j && count[j - 1] == count[j] + 1;
      if (!continues || j - starts[supernodes - 1] == WIDTH) {
        starts[supernodes++] = j;
      }
      supernode[j] = supernodes - 1;
    }
    starts[supernodes] = n;
    this.first = Arrays.copyOf(starts, supernodes + 1);
    this.rows = new int[supernodes][];
    this.column = new double[n][];
    this.pivot = new double[n];
    this.terms = new double[n];
    this.scratch = new Scratch[threads];
    Arrays.setAll(scratch, t -> new Scratch(new double[n], new double[WIDTH]));
    this.position = new int[n];
    for (int s = 0; s < supernodes; s++) {
      TimeLimit.check(Graph.ORDERING);
      rows[s] = new int[count[first[s]]];
      for (int j = first[s]; j < first[s + 1]; j++) {
        column[j] = new double[rows[s].length];
      }
    }
    int[] filled = new int[supernodes];
    for (int i = 0; i < n; i++) {
      TimeLimit.check(Graph.ORDERING);
      listRow(i, parent, filled);
    }
  }

  /** Row i of L holds the paths in the tree from the entries of row i of the matrix up to i. */
  private void listRow(int i, int[] parent, int[] filled) {
    rows[supernode[i]][filled[supernode[i]]++] = i;
    for (int p = graph.start()[order[i]]; p < graph.start()[order[i] + 1]; p++) {
      int j = place[graph.neighbour()[p]];
      while (j < i && rows[supernode[j]][filled[supernode[j]] - 1] != i) {
        int s = supernode[j];
        rows[s][filled[s]++] = i;
        j = parent[first[s + 1] - 1];
      }
    }
  }

  /** Returns whether {@code node} is eliminated before {@code other}. */
  boolean precedes(int node, int other) {
    return place[node] < place[other];
  }

  /**
   * Factors the matrix, and returns the first node whose pivot had to be replaced, or −1.
   *
   * @param entries a value for each neighbour in the graph
   * @param positives the nodes below this number have positive pivots, and the others negative ones
   */
  int factor(double[] entries, double[] diagonal, int positives) {
    // waiting[s] heads the list of the earlier supernodes whose next row lies in s.
    int[] waiting = new int[rows.length];
    int[] link = new int[rows.length];
    int[] nextRow = new int[rows.length];
    Arrays.fill(waiting, -1);
    int replaced = -1;
    double unchecked = 0;
    for (int s = 0; s < rows.length; s++) {
      load(s, entries, diagonal);
      unchecked += update(s, waiting[s], link, nextRow) + WIDTH * rows[s].length;
      if (unchecked > BETWEEN_CHECKS) {
        TimeLimit.check("factoring");
        unchecked = 0;
      }
      for (int k = waiting[s]; k >= 0; ) {
        int following = link[k];
        nextRow[k] = rowBeyond(k, nextRow[k], s);
        enlist(k, nextRow[k], waiting, link);
        k = following;
      }
      for (int j = first[s]; j < first[s + 1]; j++) {
        if (!finish(s, j, order[j] < positives ? 1 : -1) && replaced < 0) {
          replaced = order[j];
        }
      }
      nextRow[s] = first[s + 1] - first[s];
      enlist(s, nextRow[s], waiting, link);
    }
    return replaced;
  }

  private void enlist(int s, int row, int[] waiting, int[] link) {
    if (row < rows[s].length) {
      int target = supernode[rows[s][row]];
      link[s] = waiting[target];
      waiting[target] = s;
    }
  }

  private void load(int s, double[] entries, double[] diagonal) {
    int[] own = rows[s];
    int[] start = graph.start();
    int[] neighbour = graph.neighbour();
    for (int p = 0; p < own.length; p++) {
      position[own[p]] = p;
    }
    for (int j = first[s]; j < first[s + 1]; j++) {
      double[] target = column[j];
      int node = order[j];
      Arrays.fill(target, 0);
      target[position[j]] = diagonal[node];
      terms[j] = Math.abs(diagonal[node]);
      for (int p = start[node]; p < start[node + 1]; p++) {
        int i = place[neighbour[p]];
        if (i > j) {
          target[position[i]] = entries[p];
        }
      }
    }
  }

  /**
   * Subtracts from supernode s the shares of the list that starts with supernode {@code head}, and
   * returns how many multiplications that took.
   */
  private double update(int s, int head, int[] link, int[] nextRow) {
    double work = 0;
    for (int k = head; k >= 0; k = link[k]) {
      double columns = rowBeyond(k, nextRow[k], s) - nextRow[k];
      work += columns * (first[k + 1] - first[k]) * (rows[k].length - nextRow[k]);
    }
    int threads = work < SHARED_WORK ? 1 : Math.min(scratch.length, first[s + 1] - first[s]);
    if (threads == 1) {
      updateColumns(first[s], first[s + 1], head, link, nextRow, scratch[0]);
    } else {
      IntUnaryOperator cut = t -> first[s] + t * (first[s + 1] - first[s]) / threads;
      int[] cuts = IntStream.rangeClosed(0, threads).map(cut).toArray();
      IntStream.range(0, threads)
          .parallel()
          .forEach(t -> updateColumns(cuts[t], cuts[t + 1], head, link, nextRow, scratch[t]));
    }
    return work;
  }

  /** Returns supernode k's first row beyond supernode s. */
  private int rowBeyond(int k, int from, int s) {
    int p = from;
    while (p < rows[k].length && rows[k][p] < first[s + 1]) {
      p++;
    }
    return p;
  }

  private void updateColumns(int from, int to, int head, int[] link, int[] nextRow, Scratch room) {
    for (int k = head; k >= 0; k = link[k]) {
      for (int p = nextRow[k]; p < rows[k].length && rows[k][p] < to; p++) {
        if (rows[k][p] >= from) {
          apply(k, p, room);
        }
      }
    }
  }

  /** Subtracts supernode k's share from the column that its row p names. */
  private void apply(int k, int p, Scratch room) {
    int[] own = rows[k];
    if (first[k + 1] - first[k] == 1) {
      double[] source = column[first[k]];
      double factor = source[p] * pivot[first[k]];
      terms[own[p]] += Math.abs(factor * source[p]);
      scatter(-factor, source, own, p, column[own[p]]);
    } else {
      Arrays.fill(room.sum, p, own.length, 0);
      terms[own[p]] += subtract(first[k], first[k + 1], p, room.sum, room.multiple);
      scatter(1, room.sum, own, p, column[own[p]]);
    }
  }

  private void scatter(double factor, double[] source, int[] own, int from, double[] target) {
    for (int q = from; q < own.length; q++) {
      target[position[own[q]]] += factor * source[q];
    }
  }

  /**
   * Subtracts Σ lⱼ dⱼ lⱼ[p] over some columns, from row p on. Returns the size of row p's terms.
   */
  private double subtract(int from, int to, int p, double[] target, double[] multiple) {
    double size = 0;
    for (int j = from; j < to; j++) {
      multiple[j - from] = column[j][p] * pivot[j];
      size += Math.abs(multiple[j - from] * column[j][p]);
    }
    int j = from;
    for (; j + 4 <= to; j += 4) {
      subtractFour(j, multiple, j - from, p, target);
    }
    for (; j < to; j++) {
      subtractOne(multiple[j - from], column[j], p, target);
    }
    return size;
  }

  private void subtractFour(int j, double[] multiple, int k, int p, double[] target) {
    double[] a = column[j];
    double[] b = column[j + 1];
    double[] c = column[j + 2];
    double[] d = column[j + 3];
    double timesA = multiple[k];
    double timesB = multiple[k + 1];
    double timesC = multiple[k + 2];
    double timesD = multiple[k + 3];
    for (int q = p; q < a.length; q++) {
      target[q] -= timesA * a[q] + timesB * b[q] + timesC * c[q] + timesD * d[q];
    }
  }

  private static void subtractOne(double factor, double[] source, int p, double[] target) {
    for (int q = p; q < source.length; q++) {
      target[q] -= factor * source[q];
    }
  }

  /** Completes column j of supernode s, and returns whether its own pivot served. */
  private boolean finish(int s, int j, int sign) {
    double[] target = column[j];
    int p = j - first[s];
    double size = terms[j] + subtract(first[s], j, p, target, scratch[0].multiple);
    double own = sign * target[p];
    boolean sound = own > 0;
    pivot[j] = sign * (size == 0 ? 1 : (sound ? own : -OVER_THE_ERROR * own) + ROUNDING * size);
    double inverse = 1 / pivot[j];
    for (int q = p + 1; q < target.length; q++) {
      target[q] *= inverse;
    }
    return sound;
  }

  /** Returns the solution for one right-hand side. */
  double[] solve(double[] right) {
    int n = order.length;
    double[] z = scratch[0].sum;
    for (int j = 0; j < n; j++) {
      z[j] = right[order[j]];
    }
    for (int j = 0; j < n; j++) {
      forward(j, z);
    }
    double[] solution = new double[n];
    for (int j = n - 1; j >= 0; j--) {
      solution[order[j]] = backward(j, z);
    }
    return solution;
  }

  private void forward(int j, double[] z) {
    int[] own = rows[supernode[j]];
    double[] l = column[j];
    double value = z[j];
    for (int q = j - own[0] + 1; q < own.length; q++) {
      z[own[q]] -= l[q] * value;
    }
  }

  private double backward(int j, double[] z) {
    int[] own = rows[supernode[j]];
    double[] l = column[j];
    double value = z[j] / pivot[j];
    for (int q = j - own[0] + 1; q < own.length; q++) {
      value -= l[q] * z[own[q]];
    }
    z[j] = value;
    return value;
  }
}

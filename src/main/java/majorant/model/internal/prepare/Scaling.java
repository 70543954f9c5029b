package majorant.model.internal.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.internal.Hessian;

/**
 * The natural size of each row, each variable and the objective, as powers of two. Measured in
 * them, a model has entries, right-hand sides and costs near 1, whatever units its author chose.
 */
public record Scaling(double[] row, double[] column, double objective) {
  private static final int LEAST_SWEEPS = 2;
  private static final int MOST_SWEEPS = 100;

  /** The sweeps end when none changes a unit by this factor. */
  private static final double SETTLED = 1.5;

  /** Files write a bound of this size when they mean none, so it sets no unit. */
  private static final double AS_GOOD_AS_NONE = 1e15;

  /** Beside the largest entries of its row and column, an entry below this share sets no unit. */
  private static final double TINY = 1e-4;

  /** A scaling that leaves the data within this spread is good enough. */
  private static final double TOLERABLE = 1e8;

  /** The spread is a rough measure, so only a gain by this factor tells a wrecked scaling. */
  private static final double CLEARLY_BETTER = 1e5;

  /**
   * Balances all the entries, which undoes any choice of units. But entries that are tiny in
   * themselves, such as high powers of a small t, drag those units far off. So if the data are left
   * widely spread, the units that ignore such entries are taken if they do far better.
   */
  public static Scaling of(ModelArrays model) {
    SparseRows rows = MatrixStorage.of(model.a());
    Scaling ofAll = balanced(model, rows);
    double spread = ofAll.spread(model, rows);
    if (spread <= TOLERABLE) {
      return ofAll;
    }
    Scaling ofLarge = balanced(model, withoutTiny(rows));
    return CLEARLY_BETTER * ofLarge.spread(model, rows) < spread ? ofLarge : ofAll;
  }

  /** Drops the entries that are tiny once each row, and then each column, has a largest of 1. */
  private static SparseRows withoutTiny(SparseRows rows) {
    double[] inRow = new double[rows.size()];
    double[] inColumn = new double[rows.columns()];
    rows.forEach((i, j, v) -> inRow[i] = Math.max(inRow[i], Math.abs(v)));
    rows.forEach((i, j, v) -> inColumn[j] = Math.max(inColumn[j], Math.abs(v) / inRow[i]));
    return rows.mapped((i, j, v) -> Math.abs(v) / inRow[i] < TINY * inColumn[j] ? 0 : v);
  }

  /** Returns the largest entry, times the ranges of the costs and of the sides, in these units. */
  private double spread(ModelArrays model, SparseRows rows) {
    double largest = Vectors.maxAbs(rows.mapped((i, j, v) -> v * column[j] / row[i]).value());
    return largest
        * range(changes(model, column))
        * range(sizes(model.rowLower(), model.rowUpper(), row));
  }

  /** Returns the largest of the values over the least that is not 0; or 1, if all are 0. */
  private static double range(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value > 0 && value < least ? value : least;
    }
    return Math.max(1, Vectors.maxAbs(values) / least);
  }

  private static Scaling balanced(ModelArrays model, SparseRows rows) {
    SparseRows columns = rows.transposed();
    double[] row = new double[model.m()];
    double[] column = new double[model.n()];
    Arrays.fill(column, 1);
    for (int sweep = 0; sweep < MOST_SWEEPS && TimeLimit.allows("scaling"); sweep++) {
      balance(rows, column, row);
      if (balance(columns, row, column) < SETTLED && sweep >= LEAST_SWEEPS) {
        break;
      }
    }
    balance(rows, column, row);
    Arrays.setAll(row, i -> 1 / row[i]);
    int[] block = blocks(rows, model.n());
    double[] anchors = anchors(model, block, row, column);
    rescale(block, anchors, row, column);
    // A block that nothing anchors is sized so that its costs count like those of the others.
    double[] costs = changes(model, column);
    int[] loose = new int[costs.length];
    Arrays.setAll(loose, j -> anchors[block[j]] > 0 ? 0 : 1);
    double[] typical = medians(loose, costs, 2);
    double objective = typical[0] > 0 ? typical[0] : typical[1];
    if (typical[1] > 0 && model.g().degree() != Objective.Degree.GENERAL) {
      double[] factors = medians(block, reaches(model, column, objective), block.length);
      Arrays.setAll(factors, b -> anchors[b] > 0 ? 0 : factors[b]);
      rescale(block, factors, row, column);
    }
    return new Scaling(powersOfTwo(row), powersOfTwo(column), powerOfTwo(objective));
  }

  /**
   * Sets each row's factor so that its largest and its smallest entry have the product 1. Returns
   * the largest ratio by which a factor changed.
   */
  private static double balance(SparseRows rows, double[] across, double[] factor) {
    double change = 1;
    for (int i = 0; i < factor.length; i++) {
      double next = rows.length(i) == 0 ? 1 : 1 / middle(rows, i, across);
      change = Math.max(change, Math.max(next / factor[i], factor[i] / next));
      factor[i] = next;
    }
    return change;
  }

  private static double middle(SparseRows rows, int i, double[] across) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    int[] index = rows.index();
    double[] value = rows.value();
    for (int p = rows.start()[i], end = rows.start()[i + 1]; p < end; p++) {
      double size = Math.abs(value[p]) * across[index[p]];
      least = size < least ? size : least;
      most = size > most ? size : most;
    }
    return Math.sqrt(least) * Math.sqrt(most);
  }

  /**
   * The matrix leaves one factor open in each block of rows and columns that share entries. It is
   * set by the block's median right-hand side, or else by its bounds, or else by the objective.
   */
  private static double[] anchors(ModelArrays model, int[] block, double[] row, double[] column) {
    int count = block.length;
    int[] rowBlock = Arrays.copyOfRange(block, model.n(), count);
    double[] bySides = medians(rowBlock, sizes(model.rowLower(), model.rowUpper(), row), count);
    double[] byBounds = medians(block, sizes(model.lower(), model.upper(), column), count);
    double[] byCosts = medians(block, minimisers(model, column), count);
    return Vectors.of(
        count, b -> bySides[b] > 0 ? bySides[b] : byBounds[b] > 0 ? byBounds[b] : byCosts[b]);
  }

  /** Multiplies the units of each block by its factor, unless that is 0. */
  private static void rescale(int[] block, double[] factors, double[] row, double[] column) {
    for (int k = 0; k < block.length; k++) {
      double factor = factors[block[k]] > 0 ? factors[block[k]] : 1;
      if (k < column.length) {
        column[k] *= factor;
      } else {
        row[k - column.length] *= factor;
      }
    }
  }

  /** Returns by how many units each variable alone must move to change g by this much, or 0. */
  private static double[] reaches(ModelArrays model, double[] unit, double change) {
    double[] reaches = new double[unit.length];
    double[] q = model.g().gradient(reaches);
    Matrix hessian = model.g().hessian(reaches);
    for (int j = 0; j < reaches.length; j++) {
      double rate = Math.max(Math.abs(q[j]) / change, Math.sqrt(hessian.get(j, j) / change));
      reaches[j] = rate > 0 ? 1 / rate / unit[j] : 0;
    }
    return reaches;
  }

  /** Returns |qⱼ|/Qⱼⱼ, where each variable alone would settle, or 0. */
  private static double[] minimisers(ModelArrays model, double[] unit) {
    double[] sizes = new double[unit.length];
    if (model.g().degree() == Objective.Degree.QUADRATIC) {
      double[] q = model.g().gradient(sizes);
      Matrix hessian = model.g().hessian(sizes);
      for (int j = 0; j < sizes.length; j++) {
        sizes[j] = hessian.get(j, j) > 0 ? Math.abs(q[j]) / hessian.get(j, j) / unit[j] : 0;
      }
    }
    return sizes;
  }

  /** Returns a label for each column and then each row, equal where entries connect them. */
  private static int[] blocks(SparseRows rows, int n) {
    int[] parent = IntStream.range(0, n + rows.size()).toArray();
    rows.forEach((i, j, v) -> parent[root(parent, j)] = n + i);
    Arrays.setAll(parent, k -> root(parent, k));
    return parent;
  }

  private static int root(int[] parent, int node) {
    int k = node;
    while (parent[k] != k) {
      parent[k] = parent[parent[k]];
      k = parent[k];
    }
    return k;
  }

  /** Returns the size of each pair's smaller bound that is neither 0 nor infinite, or 0. */
  private static double[] sizes(double[] lower, double[] upper, double[] unit) {
    double[] sizes = new double[unit.length];
    for (int i = 0; i < unit.length; i++) {
      double size =
          Math.min(
              lower[i] == 0 ? Double.POSITIVE_INFINITY : Math.abs(lower[i]),
              upper[i] == 0 ? Double.POSITIVE_INFINITY : Math.abs(upper[i]));
      sizes[i] = size < AS_GOOD_AS_NONE ? size / unit[i] : 0;
    }
    return sizes;
  }

  /** Returns, for each label, the median of the positive values that bear it, or 0. */
  private static double[] medians(int[] label, double[] values, int labels) {
    long[] keys = new long[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > 0) {
        // The leading bits of a positive double sort as it does, and are all that a unit needs.
        keys[count++] = (long) label[i] << 32 | Double.doubleToLongBits(values[i]) >>> 32;
      }
    }
    Arrays.sort(keys, 0, count);
    double[] medians = new double[labels];
    for (int from = 0, to = 0; from < count; from = to) {
      while (to < count && keys[to] >>> 32 == keys[from] >>> 32) {
        to++;
      }
      medians[(int) (keys[from] >>> 32)] = Double.longBitsToDouble(keys[(from + to) / 2] << 32);
    }
    return medians;
  }

  /** Returns how much g changes when each variable moves by its unit. */
  private static double[] changes(ModelArrays model, double[] column) {
    Objective g = model.g();
    double[] x =
        model.clipped(g.degree() == Objective.Degree.GENERAL ? column : new double[model.n()]);
    if (model.interior() != null) {
      // On a bound, g may have no gradient.
      double[] point = model.interior().point();
      x = model.interior().toward(Vectors.along(x, 0.1, Vectors.along(point, -1, x)));
    }
    double[] change = g.gradient(x);
    double[] bending = Hessian.of(g, x).terms(column);
    for (int j = 0; j < change.length; j++) {
      change[j] = (Math.abs(change[j]) + bending[j]) * column[j];
    }
    return change;
  }

  private static double[] powersOfTwo(double[] sizes) {
    return Vectors.of(sizes.length, i -> powerOfTwo(sizes[i]));
  }

  private static double powerOfTwo(double size) {
    return size >= Double.MIN_NORMAL && size < Double.MAX_VALUE / 2
        ? Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2)))
        : 1;
  }
}

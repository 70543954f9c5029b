package majorant.formula.doubles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import majorant.internal.RowAccumulator;
import majorant.internal.SparseRows;
import majorant.internal.Squares;
import majorant.internal.Vectors;

/**
 * The Hessian JᵀLJ, where L holds each step's second derivatives by its operands, times its weight
 * in g, and J is the {@link Jacobian} of those operands.
 */
final class HessianAssembly implements Step.Form {
  /** A square this much smaller than the product beside it is no safe pivot. */
  private static final double SMALL_PIVOT = 1e-4;

  private final int[] sole;

  /** The derivative of each slot that depends on one variable alone. */
  private final double[] slope;

  /** What such slots add to the diagonal. They are the common case, and need no Jacobian. */
  private final double[] diagonal;

  private boolean[] wanted = {};

  /** The entries of L, as a list for each slot that is linked through {@link #next}. */
  private int[] first = {};

  private int[] next = new int[64];
  private int[] other = new int[64];
  private double[] value = new double[64];
  private int count = 1;

  private HessianAssembly(Tape tape, double[] v) {
    sole = tape.sole;
    slope = tape.slopes(v, Vectors.filled(tape.n, 1));
    diagonal = new double[tape.n];
  }

  static SplitHessian of(TapePoint at) {
    Tape tape = at.tape;
    double[] adjoint = at.adjoints();
    HessianAssembly local = new HessianAssembly(tape, at.v);
    for (Step step : tape.steps) {
      step.bend(adjoint[step.slot], at.v, local);
    }
    if (local.count == 1) {
      return new SplitHessian(SparseRows.diagonal(local.diagonal), Squares.none(tape.n));
    }
    Jacobian jacobian = Jacobian.of(tape, at.v, local.wanted);
    SparseRows lifted = local.between(jacobian.rows());
    SparseRows lifting = jacobian.lifting();
    if (jacobian.further() == 0) {
      return new SplitHessian(lifted, Squares.none(tape.n));
    }
    if (jacobian.further() >= lifting.usedColumns(tape.n)) {
      SparseRows whole = lifting.transposed().symmetricProduct(lifted.times(lifting));
      return new SplitHessian(whole, Squares.none(tape.n));
    }
    return split(lifted, lifting);
  }

  @Override
  public void square(double c, int a) {
    enter(c, a, a);
  }

  @Override
  public void cross(double c, int a, int b) {
    enter(c, a, b);
    enter(c, b, a);
  }

  private void enter(double c, int a, int b) {
    if (sole[a] >= 0 && sole[a] == sole[b]) {
      diagonal[sole[a]] += Step.times(Step.times(c, slope[a]), slope[b]);
      return;
    }
    if (count == 1) {
      wanted = new boolean[sole.length];
      first = new int[sole.length];
    }
    if (count == next.length) {
      next = Arrays.copyOf(next, 2 * count);
      other = Arrays.copyOf(other, 2 * count);
      value = Arrays.copyOf(value, 2 * count);
    }
    wanted[a] = true;
    next[count] = first[a];
    other[count] = b;
    value[count] = c;
    first[a] = count++;
  }

  /** Returns JᵀLJ. */
  private SparseRows between(SparseRows j) {
    SparseRows columns = j.transposed();
    RowAccumulator product = new RowAccumulator(j.columns());
    for (int i = 0; i < columns.size(); i++) {
      for (int p = columns.start()[i]; p < columns.start()[i + 1]; p++) {
        for (int e = first[columns.index()[p]]; e > 0; e = next[e]) {
          product.addRow(Step.times(value[e], columns.value()[p]), j, other[e], i);
        }
      }
      product.add(i, i < diagonal.length ? diagonal[i] : 0).endRow();
    }
    return product.build(j.columns()).mirrored();
  }

  /**
   * Completes the square in each further variable w in turn: cw² + 2w·p is c(w + p/c)² − p²/c. If g
   * is convex in x and w alike, the sparse part less the squares that are subtracted is then still
   * semidefinite, which the factorisation needs.
   */
  private static SplitHessian split(SparseRows lifted, SparseRows lifting) {
    int n = lifting.columns();
    RowAccumulator explicit = new RowAccumulator(n);
    List<SortedMap<Integer, Double>> rows = new ArrayList<>();
    for (int i = 0; i < lifted.size(); i++) {
      TreeMap<Integer, Double> row = new TreeMap<>();
      for (int p = lifted.start()[i]; p < lifted.start()[i + 1]; p++) {
        int j = lifted.index()[p];
        if (i < n && j < n) {
          explicit.add(j, lifted.value()[p]);
        } else if (i >= n && (j < n || j >= i)) {
          row.put(j, lifted.value()[p]);
        }
      }
      if (i < n) {
        explicit.endRow();
      } else {
        rows.add(row);
      }
    }
    Squares.Builder squares = new Squares.Builder(lifting);
    for (int w = n; w < lifted.size(); w++) {
      completeSquare(w, rows, lifting, squares);
    }
    return new SplitHessian(explicit.build(n), squares.build());
  }

  private static void completeSquare(
      int w, List<SortedMap<Integer, Double>> rows, SparseRows lifting, Squares.Builder squares) {
    int n = lifting.columns();
    SortedMap<Integer, Double> p = rows.get(w - n);
    double c = p.getOrDefault(w, 0.0);
    p.remove(w);
    double ratio = size(p, lifting) / size(Map.of(w, 1.0), lifting);
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      squares.add(c, Map.of(w, 1.0));
    } else if (Math.abs(c) < SMALL_PIVOT * ratio) {
      // 2w·q = ((aw + q)² − (aw − q)²)/2a, for q = p + cw/2 and any a > 0.
      p.put(w, c / 2 + ratio);
      squares.add(0.5 / ratio, p);
      p.put(w, c / 2 - ratio);
      squares.add(-0.5 / ratio, p);
    } else {
      Map<Integer, Double> inX = p.headMap(n);
      squares.add(-1 / c, inX);
      for (Map.Entry<Integer, Double> later : p.tailMap(n).entrySet()) {
        Map<Integer, Double> row = rows.get(later.getKey() - n);
        double share = -later.getValue() / c;
        inX.forEach((j, v) -> row.merge(j, share * v, Double::sum));
        p.tailMap(later.getKey()).forEach((j, v) -> row.merge(j, share * v, Double::sum));
      }
      p.put(w, c);
      squares.add(1 / c, p);
    }
  }

  /** Returns the largest term of a linear form, once it is written in x. */
  private static double size(Map<Integer, Double> form, SparseRows lifting) {
    double size = 0;
    for (Map.Entry<Integer, Double> term : form.entrySet()) {
      for (int p = lifting.start()[term.getKey()]; p < lifting.start()[term.getKey() + 1]; p++) {
        double entry = Math.abs(term.getValue() * lifting.value()[p]);
        // The entries of a variable that is fixed at the domain's edge are never used.
        size = entry > size && Double.isFinite(entry) ? entry : size;
      }
    }
    return size;
  }
}

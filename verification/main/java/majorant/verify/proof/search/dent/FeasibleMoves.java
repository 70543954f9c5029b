package majorant.verify.proof.search.dent;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.problem.Matrix;
import majorant.problem.internal.Hessian;
import majorant.sparse.SaddleSystem;

/**
 * The moves from a feasible point that keep it feasible, in doubles. They are measured in units of
 * the room that each variable and each row has there, so that none is held up by a near bound.
 */
final class FeasibleMoves {
  /** A value with less room than this share of its size counts as fixed. */
  private static final double NO_ROOM = 1e-11;

  private final ModelArrays model;
  private final int n;
  private final int size;
  private final SaddleSystem system;
  private final Hessian none;
  private final Matrix sizes;
  private final double[] lower;
  private final double[] upper;

  /** The variables, and then the values of the rows. */
  private double[] z = {};

  private double[] unit = {};

  FeasibleMoves(ModelArrays model) {
    this.model = model;
    this.n = model.n();
    int m = model.m();
    this.size = n + m;
    this.lower = Vectors.joined(model.lower(), model.rowLower());
    this.upper = Vectors.joined(model.upper(), model.rowUpper());
    this.sizes = model.a().abs();
    Matrix.Builder withSlacks = Matrix.builder(m, size);
    model.a().forEach(withSlacks::add);
    IntStream.range(0, m).forEach(i -> withSlacks.add(i, n + i, -1));
    this.none = Hessian.of(Matrix.builder(size, size).build());
    this.system = new SaddleSystem(none, withSlacks.build(), new boolean[size]);
  }

  private double[] withRows(double[] x) {
    return Vectors.joined(x, model.a().times(x));
  }

  /** Goes to x. The unit of xⱼ is its room, but at most {@code most[j]}. */
  void standAt(double[] x, double[] most) {
    z = withRows(x);
    double[] terms = Vectors.joined(Vectors.abs(x), sizes.times(Vectors.abs(x)));
    double[] caps = Vectors.joined(most, sizes.times(most));
    unit =
        Vectors.of(
            size,
            k -> {
              double room = Math.min(z[k] - lower[k], upper[k] - z[k]);
              return room > NO_ROOM * terms[k] ? Math.min(room, caps[k]) : 0;
            });
    double least = NO_ROOM * Arrays.stream(unit).filter(u -> u > 0).min().orElse(1);
    double[] theta = Vectors.of(size, k -> Math.pow(Math.max(unit[k], least), -2));
    if (size > n) {
      system.factor(none, theta, new double[size], least * least, least * least / NO_ROOM);
    }
  }

  /** Returns the unit of each variable. */
  double[] units() {
    return Arrays.copyOf(unit, n);
  }

  /** Returns the feasible move along which forceᵀd grows fastest, for its length in units. */
  double[] along(double[] force) {
    int m = size - n;
    double[] right = Arrays.copyOf(force, size + m);
    double[] d =
        m == 0 ? Vectors.times(force, Vectors.times(unit, unit)) : system.solveRoughly(right);
    return Vectors.of(n, j -> unit[j] > 0 ? d[j] : 0);
  }

  /** Returns the length of a move, which is feasible up to 1. */
  double length(double[] d) {
    double[] change = withRows(d);
    return Vectors.maxAbs(Vectors.of(size, k -> unit[k] > 0 ? change[k] / unit[k] : 0));
  }

  /** Returns the t at which x + td meets a bound, which may be infinite. */
  double reach(double[] d) {
    double[] change = withRows(d);
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      if (unit[k] > 0 && change[k] != 0) {
        reach = Math.min(reach, ((change[k] > 0 ? upper[k] : lower[k]) - z[k]) / change[k]);
      }
    }
    return reach;
  }
}

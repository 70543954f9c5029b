package majorant.problem.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Objective;

/**
 * Compares the derivatives of a user's own objective with differences, and names an entry that is
 * off. A derivative lies between the forward and the backward difference, up to terms of higher
 * order. It is accused only if it misses by more than their spread and rounding, and if differences
 * over two lengths agree with each other far better than with it.
 */
public final class DerivativeCheck {
  /** A variable moves by at most this share of its size, and of its distance to a bound. */
  private static final double STEP = 1e-3;

  private static final double SHORTER = 1.0 / 16;

  /** A thousand roundings of the terms, since nothing is known of how g is computed. */
  private static final double NOISE = 1e-13;

  /** After a stall, the variables are tried in this many groups; otherwise in a few. */
  private static final int GROUPS = 200;

  private static final int FEW_GROUPS = 8;

  private final double[] x;
  private final double[] steps;
  private final UnaryOperator<double[]> function;
  private final Matrix derivative;
  private final double[] values;
  private final double[] noise;

  private record Mismatch(int row, int column, double given, double difference) {}

  private record Differences(double[] ahead, double[] behind) {
    double central(int i) {
      return (ahead[i] + behind[i]) / 2;
    }
  }

  private DerivativeCheck(
      double[] x, double[] steps, UnaryOperator<double[]> function, Matrix derivative) {
    this.x = x;
    this.steps = steps;
    this.function = function;
    this.derivative = derivative;
    this.values = function.apply(x);
    double[] terms =
        derivative.abs().times(Vectors.of(x.length, j -> Math.abs(x[j]) + Math.abs(steps[j])));
    double underflow = Double.MIN_NORMAL * (1 + Vectors.maxAbs(steps));
    this.noise =
        Vectors.of(values.length, i -> NOISE * (Math.abs(values[i]) + terms[i]) + underflow);
  }

  /** Returns in words what is wrong at one of the points, which lie in x ≥ 0. */
  public static Optional<String> fault(Objective g, double[]... points) {
    int n = g.dimension();
    return fault(g, new double[n], Vectors.filled(n, Double.POSITIVE_INFINITY), true, points);
  }

  /**
   * Returns in words what is wrong at one of the points.
   *
   * @param thorough false for a quick look at the gradient alone
   */
  public static Optional<String> fault(
      Objective g, double[] lower, double[] upper, boolean thorough, double[]... points) {
    int groups = thorough ? GROUPS : FEW_GROUPS;
    for (boolean second : thorough ? new boolean[] {false, true} : new boolean[] {false}) {
      for (Objective term : Summands.ofUser(g)) {
        for (double[] x : points) {
          if (!Double.isFinite(term.value(x))) {
            continue;
          }
          double[] steps = Vectors.of(x.length, j -> step(j, x[j], lower[j], upper[j]));
          // A slip shows at a neighbouring point too, whereas a kink or a narrow bend does not.
          Optional<Mismatch> found =
              of(term, second, x, steps)
                  .inGroups(groups)
                  .filter(
                      off ->
                          of(term, second, Vectors.along(x, 7, steps), steps)
                              .among(off.column, off.column + 1)
                              .isPresent());
          if (found.isPresent()) {
            return Optional.of(words(found.get(), second, x));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static DerivativeCheck of(Objective g, boolean second, double[] x, double[] steps) {
    return second
        ? new DerivativeCheck(x, steps, g::gradient, g.hessian(x))
        : new DerivativeCheck(x, steps, y -> new double[] {g.value(y)}, Matrix.of(g.gradient(x)));
  }

  /** The steps differ in size and sign, so that the errors of a group do not cancel. */
  private static double step(int j, double x, double lower, double upper) {
    double size = Math.min(Math.max(Math.abs(x), 1), Math.min(x - lower, upper - x));
    return STEP * size * (j % 2 == 0 ? 1 : -1) * (1 - (j * 0.618034) % 1 / 2);
  }

  private static String words(Mismatch off, boolean second, double[] x) {
    return String.format(
        Locale.ROOT,
        "the objective's %s is wrong: entry %s is %.6g where x[%d] = %.6g, but differences of its %s give %.6g",
        second ? "Hessian" : "gradient",
        second ? "[" + off.row + "][" + off.column + "]" : "[" + off.column + "]",
        off.given,
        off.column,
        x[off.column],
        second ? "gradient" : "values",
        off.difference);
  }

  private Optional<Mismatch> inGroups(int groups) {
    int size = (x.length + groups - 1) / groups;
    Optional<Mismatch> found = Optional.empty();
    for (int from = 0; from < x.length && found.isEmpty(); from += size) {
      found = among(from, Math.min(x.length, from + size));
    }
    return found;
  }

  /** Moves these variables together, and halves the group while that shows a mismatch. */
  private Optional<Mismatch> among(int from, int to) {
    if (!TimeLimit.allows("checking the derivatives")) {
      return Optional.empty();
    }
    double[] d = Vectors.of(x.length, j -> j >= from && j < to ? steps[j] : 0);
    double[] given = derivative.times(d);
    Differences wide = differences(d, 1);
    Differences near = differences(d, SHORTER);
    for (int i = 0; i < given.length; i++) {
      double difference = near.central(i);
      double drift = Math.abs(wide.central(i) - difference);
      double doubt = Math.abs(near.ahead[i] - near.behind[i]) + 10 * drift + noise[i] / SHORTER;
      // Values that do not move at all may be too coarse to show the slope, unless it is steep.
      boolean moves =
          near.ahead[i] != 0 || Math.abs(given[i]) > STEP * STEP * (1 + Math.abs(values[i]));
      if (moves && Math.abs(given[i] - difference) > doubt + 1e-5 * Math.abs(difference)) {
        int middle = (from + to) / 2;
        return to - from == 1
            ? Optional.of(new Mismatch(i, from, given[i] / d[from], difference / d[from] + 0.0))
            : among(from, middle).or(() -> among(middle, to));
      }
    }
    return Optional.empty();
  }

  private Differences differences(double[] d, double t) {
    return new Differences(quotient(d, t), quotient(d, -t));
  }

  private double[] quotient(double[] d, double t) {
    double[] there = function.apply(Vectors.along(x, t, d));
    return Vectors.of(there.length, i -> (there[i] - values[i]) / t);
  }
}

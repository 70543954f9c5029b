package majorant.verify.oracle;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import majorant.problem.Problem;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The Newton system of §3.1 at one point, in its unscaled form K(d, μ) = (X⁻¹r − ∇g, 0) with K =
 * [∇²g + RX⁻², Bᵀ; B, 0].
 *
 * <p>An inverse in doubles proposes corrections, and residuals in high precision decide, until the
 * solution has all but ten of the working digits. Where that fails, the elimination itself is done
 * in high precision.
 */
public final class Newton {
  private static final int SPARE_DIGITS = 10;

  /** Each correction must be this much smaller than the one before. */
  private static final double CONTRACTION = 1e-3;

  private final Problem problem;
  private final int n;
  private final int size;
  private final Real[] x;
  private final Real[] r;
  private final Real[] barrierCurvature;
  private final Expansion g;
  private final Sketch sketch;

  /** Scales K's rows and columns to size 1. */
  private final double[] scale;

  /** The inverse of the scaled K, or null if doubles find it singular. */
  private final double @Nullable [][] inverse;

  private @Nullable Elimination elimination;
  private final Real[] solution;

  private Newton(Problem problem, Real[] x, Real[] r) {
    this.problem = problem;
    this.n = problem.n();
    this.size = n + problem.m();
    this.x = x;
    this.r = r;
    this.barrierCurvature = Reals.of(x.length, i -> r[i].over(x[i].squared()));
    this.g = Expansion.of(problem.objective(), x);
    this.sketch = Sketch.of(problem.objective(), Reals.toDoubles(x));
    this.scale = new double[size];
    this.inverse = roughInverse();
    Real[] gradient = g.gradient();
    this.solution =
        solve(Reals.of(size, i -> i < x.length ? r[i].over(x[i]).minus(gradient[i]) : Real.ZERO));
  }

  /**
   * Solves the system at x &gt; 0, in x's precision.
   *
   * @throws ArithmeticException if it is singular
   */
  public static Newton at(Problem problem, Real[] x, Real[] r) {
    return new Newton(problem, x, r);
  }

  public static Newton at(Problem problem, double[] x, double[] r) {
    return at(problem, Reals.of(x), Reals.of(r));
  }

  /** Returns the direction d. */
  public Real[] direction() {
    return Arrays.copyOf(solution, n);
  }

  /** Returns the multipliers μ. */
  public Real[] multipliers() {
    return Arrays.copyOfRange(solution, n, size);
  }

  /** Returns the objective's expansion at x. */
  public Expansion objective() {
    return g;
  }

  /** Returns K⁻¹ times {@code right}. */
  public Real[] solve(Real[] right) {
    double[][] rough = inverse;
    if (elimination == null && rough != null) {
      Real[] refined = refine(right, residual -> roughSolve(rough, residual));
      if (refined != null) {
        return refined;
      }
    }
    return eliminated().solve(right);
  }

  /**
   * Returns, for each dᵢ, how far it moves per unit of relative change in every term of the system:
   * |K⁻¹|(|K||z| + |right|), Skeel's bound. It counts Bx and c as terms, since a solver may put c −
   * Bx on the right.
   */
  public double[] sensitivity() {
    double[] point = Reals.toDoubles(x);
    double[] z = Reals.toDoubles(solution);
    double[] d = Arrays.copyOf(z, n);
    double[] terms = new double[size];
    for (int i = 0; i < n; i++) {
      double barrier = r[i].toDouble() / point[i] * (1 + Math.abs(d[i]) / point[i]);
      terms[i] = barrier + sketch.gradientScale(i) + sketch.hessianScale(i, d);
    }
    problem
        .b()
        .forEach(
            (i, j, v) -> {
              terms[j] += Math.abs(v * z[n + i]);
              terms[n + i] += Math.abs(v) * (Math.abs(d[j]) + point[j]);
            });
    double[] sensitivity = new double[n];
    for (int i = 0; i < n; i++) {
      double[] row = inverseRow(i);
      for (int j = 0; j < size; j++) {
        sensitivity[i] += Math.abs(row[j]) * terms[j];
      }
    }
    return sensitivity;
  }

  private double[] inverseRow(int i) {
    double[][] rough = inverse;
    if (elimination != null || rough == null) {
      return Reals.toDoubles(eliminated().solve(unit(i)));
    }
    double[] row = new double[size];
    Arrays.setAll(row, j -> scale[i] * rough[i][j] * scale[j]);
    return row;
  }

  private Real[] times(Real[] z) {
    Real[] d = Arrays.copyOf(z, n);
    Real[] top =
        Reals.plus(
            g.hessianTimes(d), Reals.transposeTimes(problem.b(), Arrays.copyOfRange(z, n, size)));
    Real[] bottom = Reals.times(problem.b(), d);
    return Reals.of(
        size, i -> i < n ? top[i].plus(barrierCurvature[i].times(d[i])) : bottom[i - n]);
  }

  private Real @Nullable [] refine(Real[] right, UnaryOperator<Real[]> roughly) {
    Real wanted = Real.of(BigDecimal.ONE.scaleByPowerOfTen(SPARE_DIGITS - x[0].digits()));
    Real[] z = roughly.apply(right);
    Real first = scaledSize(z);
    Real previous = first;
    while (true) {
      Real[] correction = roughly.apply(Reals.minus(right, times(z)));
      z = Reals.plus(z, correction);
      Real change = scaledSize(correction);
      if (!first.times(wanted).isBelow(change)) {
        return z;
      }
      if (previous.times(CONTRACTION).isBelow(change)) {
        return null;
      }
      previous = change;
    }
  }

  private Real scaledSize(Real[] z) {
    return Reals.maxAbs(Reals.of(size, i -> z[i].times(1 / scale[i])));
  }

  private Real[] roughSolve(double[][] rough, Real[] right) {
    Real[] scaled = Reals.of(size, i -> right[i].times(scale[i]));
    Real largest = Reals.maxAbs(scaled);
    if (largest.signum() == 0) {
      return scaled;
    }
    // Dividing by the largest entry keeps a tiny residual inside the range of doubles.
    Real reciprocal = Real.ONE.over(largest);
    double[] unit = Reals.toDoubles(Reals.of(size, i -> scaled[i].times(reciprocal)));
    return Reals.of(
        size,
        i -> {
          double sum = 0;
          for (int j = 0; j < size; j++) {
            sum += rough[i][j] * unit[j];
          }
          return largest.withDigits(x[0].digits()).times(sum * scale[i]);
        });
  }

  private double @Nullable [][] roughInverse() {
    double[][] k = new double[size][size];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        k[i][j] = sketch.hessian(i, j);
      }
      k[i][i] += barrierCurvature[i].toDouble();
      scale[i] = 1 / Math.sqrt(Math.abs(k[i][i]));
    }
    Arrays.fill(scale, n, size, Double.POSITIVE_INFINITY);
    problem
        .b()
        .forEach(
            (i, j, v) -> {
              k[n + i][j] = v;
              k[j][n + i] = v;
              scale[n + i] = Math.min(scale[n + i], 1 / Math.abs(v * scale[j]));
            });
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        k[i][j] = scale[i] * k[i][j] * scale[j];
      }
    }
    DecompositionSolver lu =
        new LUDecomposition(new Array2DRowRealMatrix(k, false), 1e-30).getSolver();
    if (!lu.isNonSingular() || !Arrays.stream(scale).allMatch(s -> s > 0 && Double.isFinite(s))) {
      return null;
    }
    double[][] result = lu.getInverse().getData();
    return Arrays.stream(result).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        ? result
        : null;
  }

  private Elimination eliminated() {
    if (elimination == null) {
      Real[][] rows = new Real[size][];
      Arrays.setAll(rows, i -> times(unit(i)));
      elimination = Elimination.of(rows);
    }
    return elimination;
  }

  private Real[] unit(int index) {
    return Reals.of(size, i -> (i == index ? Real.ONE : Real.ZERO).withDigits(x[0].digits()));
  }
}

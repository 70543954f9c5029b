package majorant.verify.method.oracle;

import java.util.Arrays;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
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

  /** Each correction must gain this many digits. */
  private static final int DIGITS_A_ROUND = 3;

  private final Problem problem;
  private final int n;
  private final int size;
  private final Real[] x;
  private final Real[] r;
  private final Real[] barrierCurvature;
  private final Expansion g;
  private final ObjectiveScales scales;

  private final @Nullable RoughInverse inverse;

  private @Nullable GaussianElimination elimination;
  private final Real[] solution;

  private Newton(Problem problem, Real[] x, Real[] r) {
    this.problem = problem;
    this.n = problem.n();
    this.size = n + problem.m();
    this.x = x;
    this.r = r;
    this.barrierCurvature = Reals.of(x.length, i -> r[i].over(x[i].squared()));
    this.g = Expansion.of(problem.objective(), x);
    this.scales = ObjectiveScales.of(problem.objective(), Reals.toDoubles(x));
    this.inverse = RoughInverse.of(scales, Reals.toDoubles(barrierCurvature), problem.b());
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

  /** Solves the system only to about ten digits, for a scale or an aim. */
  public static Newton roughlyAt(Problem problem, double[] x, double[] r) {
    return at(
        problem, Reals.of(x.length, j -> Real.of(x[j]).withDigits(2 * SPARE_DIGITS)), Reals.of(r));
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

  /** Returns the objective's scales at x. */
  public ObjectiveScales scales() {
    return scales;
  }

  /** Returns K⁻¹ times {@code right}. */
  public Real[] solve(Real[] right) {
    if (elimination == null && inverse != null) {
      Real[] refined = refine(inverse, right);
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
      terms[i] = barrier + scales.gradientScale(i) + scales.hessianScale(i, d);
    }
    Matrix b = problem.b();
    b.forEach((i, j, v) -> terms[j] += Math.abs(v * z[n + i]));
    b.forEach((i, j, v) -> terms[n + i] += Math.abs(v) * (Math.abs(d[j]) + point[j]));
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
    return elimination == null && inverse != null
        ? inverse.row(i)
        : Reals.toDoubles(eliminated().solve(unit(i)));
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

  private Real @Nullable [] refine(RoughInverse rough, Real[] right) {
    Real[] correction = rough.times(right, x[0].digits());
    Real[] z = correction;
    Real[] residual = right;
    Real previous = rough.size(z);
    Real wanted = previous.timesTenTo(SPARE_DIGITS - x[0].digits());
    while (true) {
      residual = Reals.minus(residual, times(correction));
      correction = rough.times(residual, x[0].digits());
      z = Reals.plus(z, correction);
      Real change = rough.size(correction);
      if (!wanted.isBelow(change)) {
        return z;
      }
      if (previous.timesTenTo(-DIGITS_A_ROUND).isBelow(change)) {
        return null;
      }
      previous = change;
    }
  }

  private GaussianElimination eliminated() {
    if (elimination == null) {
      Real[][] rows = new Real[size][];
      Arrays.setAll(rows, i -> times(unit(i)));
      elimination = GaussianElimination.of(rows);
    }
    return elimination;
  }

  private Real[] unit(int index) {
    return Reals.of(size, i -> (i == index ? Real.ONE : Real.ZERO).withDigits(x[0].digits()));
  }
}

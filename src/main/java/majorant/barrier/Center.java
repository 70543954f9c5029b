package majorant.barrier;

import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.newton.Direction;
import majorant.newton.NewtonSystem;
import majorant.newton.Sensitivity;
import majorant.problem.Problem;
import majorant.step.Line;
import majorant.step.Rule;
import majorant.step.StepRule;

/** The minimiser x(r) of the perturbed problem (P2), with its multipliers λ(r) (§1.2). */
public final class Center {
  private static final int STEP_LIMIT = 10_000;

  /** Below this ‖y‖∞ full Newton steps converge quadratically, until rounding stops them. */
  private static final double NEAR = 1e-3;

  /** Steps in a row without progress, after which rounding is taken to be the cause. */
  private static final int PATIENCE = 3;

  /** A step with a smaller ‖y‖∞ does not change x. */
  private static final double ROUNDOFF = 0x1p-54;

  private final Problem problem;
  private final double[] r;
  private final double[] x;
  private final double[] multipliers;

  private Center(Problem problem, double[] r, double[] x, double[] multipliers) {
    this.problem = problem;
    this.r = r;
    this.x = x;
    this.multipliers = multipliers;
  }

  /** Returns the centre for r &gt; 0, found with the default step rule. */
  public static Center of(Problem problem, double[] r) {
    return of(problem, r, Rule.SHARP);
  }

  /**
   * Returns the centre for r &gt; 0, as closely as doubles allow.
   *
   * @throws ArithmeticException if Newton's method finds none, as when assumption A4 fails
   */
  public static Center of(Problem problem, double[] r, StepRule rule) {
    Require.positive("r", r);
    NewtonSystem newton = NewtonSystem.of(problem);
    double[] x = problem.x0();
    double[] mu = new double[problem.m()];
    double leastSize = Double.POSITIVE_INFINITY;
    double leastDecrement = Double.POSITIVE_INFINITY;
    int fruitless = 0;
    for (int k = 0; k < STEP_LIMIT; k++) {
      Direction direction = newton.direction(x, r, mu);
      mu = direction.multipliers();
      double size = Vectors.maxAbs(direction.y());
      Line line = Line.of(problem.objective(), x, r, direction.d());
      // Both measures count: along an exponential ‖y‖ stays level while λ² falls, and where r is
      // spread λ² is all rounding while ‖y‖ falls.
      fruitless = size < leastSize || line.decrement() < leastDecrement ? 0 : fruitless + 1;
      if (size < ROUNDOFF || (size < NEAR && fruitless >= PATIENCE)) {
        return new Center(problem, r.clone(), x, mu);
      }
      boolean full = size < NEAR && line.value(1) <= 0;
      double t = full ? 1 : rule.step(line);
      if (Double.isInfinite(t)) {
        throw new ArithmeticException("the barrier function falls without end along a ray");
      }
      x = Vectors.along(x, t, direction.d());
      leastSize = full ? Math.min(leastSize, size) : Double.POSITIVE_INFINITY;
      leastDecrement = Math.min(leastDecrement, line.decrement());
    }
    throw new ArithmeticException("no centre was reached in " + STEP_LIMIT + " Newton steps");
  }

  /** Returns x(r). */
  public double[] x() {
    return x.clone();
  }

  /** Returns λ(r), with the sign of (4). */
  public double[] multipliers() {
    return multipliers.clone();
  }

  /** Returns m(r) = φ_r(x(r)), the least value of (P2). */
  public double value() {
    return Perturbation.phi(problem.objective(), r, x);
  }

  /** Returns ∇m(r) = e + ln r − ln x(r). */
  public double[] gradient() {
    return Vectors.of(x.length, i -> 1 + Perturbation.logRatio(r[i], x[i]));
  }

  /** Returns ∇x(r) and ∇λ(r), at the cost of one dense factorisation. */
  public Sensitivity sensitivity() {
    return Sensitivity.at(problem, x, r);
  }
}

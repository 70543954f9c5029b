package majorant.verify.method.oracle;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The centre x(r), by damped Newton steps in the precision of the start.
 *
 * @param x x(r)
 * @param multipliers λ(r), with the sign of (4)
 */
public record Minimiser(Problem problem, Real[] r, Real[] x, Real[] multipliers) {
  private static final int STEP_LIMIT = 2000;

  /** A step shorter than this, relative to x, is taken in full. */
  private static final Real NEAR = Real.of(1e-6);

  /**
   * Finds the centre from a start &gt; 0 that meets Bx = c up to rounding.
   *
   * @throws ArithmeticException if there is none
   */
  public static Minimiser of(Problem problem, Real[] r, Real[] start) {
    int n = problem.n();
    // A full step squares the error, so the last one may be this long.
    Real last = Real.ONE.timesTenTo(2 - start[0].digits() / 2);
    Real[] x = start;
    for (int k = 0; k < STEP_LIMIT; k++) {
      Newton newton = Newton.at(problem, x, r);
      Real[] d = newton.direction();
      Real size = Reals.maxAbs(Reals.over(d, x));
      if (!size.isBelow(NEAR)) {
        x = Reals.along(x, damped(Ray.of(problem.objective(), x, r, d)), d);
        continue;
      }
      Real[] residual = Reals.minus(Reals.of(problem.c()), Reals.times(problem.b(), x));
      Real[] right = Reals.of(n + problem.m(), i -> i < n ? Real.ZERO : residual[i - n]);
      boolean feasible = isRounding(residual, problem, x);
      Real[] repair = feasible ? Reals.of(new double[right.length]) : newton.solve(right);
      size = size.max(Reals.maxAbs(Reals.over(repair, x)));
      x = Reals.plus(Reals.plus(x, d), repair);
      if (size.isBelow(last)) {
        Real[] change = Arrays.copyOfRange(repair, n, repair.length);
        return new Minimiser(problem, r, x, Reals.plus(newton.multipliers(), change));
      }
    }
    throw new ArithmeticException("the oracle reached no centre in " + STEP_LIMIT + " steps");
  }

  private static boolean isRounding(Real[] residual, Problem problem, Real[] x) {
    Real share = Real.ONE.timesTenTo(4 - x[0].digits());
    Real[] terms = Reals.times(problem.b().abs(), x);
    return IntStream.range(0, terms.length)
        .allMatch(i -> residual[i].abs().isBelow(share.times(terms[i])));
  }

  private static Real damped(Ray ray) {
    Real t = Real.of(Math.min(1, 0.9 * ray.limit().toDouble()));
    Real wanted = ray.slope().times(0.25);
    while (wanted.times(t).isBelow(ray.theta0(t))) {
      t = t.times(0.5);
    }
    return t;
  }

  /** Returns the centre for other weights, found from this one. */
  public Minimiser movedTo(Real[] weights) {
    return of(problem, weights, x);
  }

  /** Returns g(x(r)). */
  public Real objective() {
    return Expansion.of(problem.objective(), x).value();
  }

  /** Returns m(r). */
  public Real value() {
    return objective().plus(psi(r, x));
  }

  /** Returns Σ rᵢ ln(rᵢ/xᵢ) for r, x ≥ 0, where a term with rᵢ = 0 is 0. */
  public static Real psi(Real[] r, Real[] x) {
    return Reals.sum(
        r.length, i -> r[i].signum() == 0 ? Real.ZERO : r[i].times(x[i].over(r[i]).log()).negate());
  }
}

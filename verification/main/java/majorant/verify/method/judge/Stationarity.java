package majorant.verify.method.judge;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;

/** The test that an answer which a file calls planted is the answer to that file's problem. */
final class Stationarity {
  private Stationarity() {}

  /**
   * Checks Bx = c and ∇g(x) + Bᵀu = v, to the iteration's τ of their terms.
   *
   * @throws IllegalArgumentException if either fails, as when the problem has been edited
   */
  static void require(Problem problem, double[] x, double[] u, double[] v) {
    boolean holds = x.length == problem.n() && v.length == problem.n() && u.length == problem.m();
    if (!holds
        || Feasibility.ofPoint(problem, x, Tolerance.ITERATION).share() > 1
        || !isStationary(problem, x, u, v)) {
      throw new IllegalArgumentException("the planted answer does not fit the request");
    }
  }

  private static boolean isStationary(Problem problem, double[] x, double[] u, double[] v) {
    Real[] reducedCosts = Expansion.reducedCosts(problem, Reals.of(x), Reals.of(u));
    ObjectiveScales scales = ObjectiveScales.of(problem.objective(), x);
    double[] terms = problem.b().abs().transposeTimes(Vectors.abs(u));
    double[] allowed =
        Vectors.of(
            x.length, j -> Tolerance.ITERATION * (scales.gradientScale(j) + terms[j] + v[j]));
    IntPredicate balanced = j -> Math.abs(reducedCosts[j].minus(v[j]).toDouble()) <= allowed[j];
    return IntStream.range(0, x.length).allMatch(j -> x[j] >= 0 && v[j] >= 0 && balanced.test(j));
  }
}

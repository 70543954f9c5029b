package majorant.verify.method.claim;

import java.util.Arrays;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.GaussianElimination;
import net.jqwik.api.ForAll;

/** §3.1. */
class NewtonClaims extends Claims {

  @Tests("newton-feasible")
  void directionKeepsTheConstraints(@ForAll("anyWeights") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real[] next = Reals.along(at.x, at.choose("t", at.ray.limit()), at.d);
    comparer.equal(
        "B(x + td)", Reals.times(at.problem.b(), next), "Bx", Reals.times(at.problem.b(), at.x));
  }

  /** The oracle's direction solves the unscaled system; this builds (7) and eliminates. */
  @Tests("newton-scaled")
  void scaledSystemGivesTheSameDirection(@ForAll("anyWeights") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    int n = at.n;
    int size = n + at.problem.m();
    Expansion g = at.newton.objective();
    Real[][] matrix = new Real[size][];
    Arrays.setAll(matrix, i -> comparer.reals(new double[size]));
    for (int j = 0; j < n; j++) {
      Real[] unit = comparer.reals(new double[n]);
      unit[j] = at.x[j];
      Real[] column = g.hessianTimes(unit);
      for (int i = 0; i < n; i++) {
        matrix[i][j] = at.x[i].times(column[i]).plus(i == j ? at.r[i] : Real.ZERO);
      }
    }
    at.problem.b().forEach((i, j, v) -> matrix[n + i][j] = matrix[j][n + i] = at.x[j].times(v));
    Real[] gradient = g.gradient();
    Real[] right =
        Reals.of(size, i -> i < n ? at.r[i].minus(at.x[i].times(gradient[i])) : Real.ZERO);
    Real[] solution = GaussianElimination.of(matrix).solve(right);
    comparer.equal("d from (7)", Reals.of(n, i -> at.x[i].times(solution[i])), "d", at.d);
    comparer.equal(
        "mu from (7)", Arrays.copyOfRange(solution, n, size), "mu", at.newton.multipliers());
  }

  @Tests("newton-identity")
  void slopeAndCurvatureCancel(@ForAll("anyWeights") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Expansion g = at.newton.objective();
    Real left = Reals.dot(g.hessianTimes(at.d), at.d).plus(Reals.dot(g.gradient(), at.d));
    Real right = Reals.sum(at.n, i -> at.r[i].times(at.y[i].minus(at.y[i].squared())));
    comparer.equal("<Hd, d> + <grad g, d>", left, "<r, y> - <Ry, y>", right);
    comparer.equal(
        "theta0'(0) + theta0''(0)", at.ray.slope().plus(at.ray.curvature()), "0", Real.ZERO);
    comparer.below("theta0'(0)", at.ray.slope(), "0", Real.ZERO);
  }
}

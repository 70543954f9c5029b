package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.AMENDED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Comparer;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.paper.Examples;
import majorant.verify.method.paper.Row;

/** The examples of §5 and the tables of §6. They are evaluated, not searched. */
class ExampleClaims extends Claims {

  @Tests("example1-convex")
  void example1IsConvex() {
    Row.of(1).forEach(row -> isConvex(Examples.quadratic(row.n(), row.n() - 2)));
  }

  @Tests(value = "example1-convex", as = AMENDED)
  void example1IsConvexWithItsCornerAtN() {
    Row.of(1).forEach(row -> isConvex(Examples.quadratic(row.n(), row.n())));
  }

  /** B leaves a plane, so the least curvature on it is an eigenvalue of a 2 by 2 matrix. */
  private void isConvex(Problem problem) {
    comparer.given("n", problem.n());
    comparer.given(problem);
    Expansion g = Expansion.of(problem.objective(), comparer.reals(problem.x0()));
    Real[] u = unit(inNullSpace(problem, 1, 0));
    Real[] other = inNullSpace(problem, 0, 1);
    Real[] v = unit(Reals.along(other, Reals.dot(other, u).negate(), u));
    Real a = Reals.dot(u, g.hessianTimes(u));
    Real b = Reals.dot(u, g.hessianTimes(v));
    Real c = Reals.dot(v, g.hessianTimes(v));
    Real least = a.plus(c).minus(a.minus(c).squared().plus(b.squared().times(4)).sqrt()).over(2);
    Real[] d = unit(Reals.of(u.length, i -> u[i].times(b).plus(v[i].times(least.minus(a)))));
    comparer.given("d", Reals.toDoubles(d));
    comparer.atMost(
        "0", Real.ZERO, "<Qd, d> for a unit d with Bd = 0", Reals.dot(d, g.hessianTimes(d)));
  }

  /** Row i of B starts with a 1 in column i, so the last two entries decide the others. */
  private Real[] inNullSpace(Problem problem, double nextToLast, double last) {
    int n = problem.n();
    Real[] d = comparer.reals(new double[n]);
    d[n - 2] = comparer.real(nextToLast);
    d[n - 1] = comparer.real(last);
    for (int i = n - 3; i >= 0; i--) {
      Real next = d[i + 1].times(problem.b().get(i, i + 1));
      d[i] = next.plus(d[i + 2].times(problem.b().get(i, i + 2))).negate();
    }
    return d;
  }

  private static Real[] unit(Real[] v) {
    Real length = Reals.dot(v, v).sqrt();
    return Reals.of(v.length, i -> v[i].over(length));
  }

  @Tests("example2-smooth")
  void example2HasAGradientOnAllOfK() {
    Problem problem = Examples.entropy(2, 1, 6);
    comparer.given(problem);
    Real[] gradient =
        Expansion.of(problem.objective(), comparer.given("x", new double[] {0, 6})).gradient();
    comparer.below(
        "-infinity", Real.MINUS_INFINITY, "the least entry of grad g", Reals.min(gradient));
  }

  @Tests("table-1")
  void table1() {
    table(1);
  }

  @Tests("table-2")
  void table2() {
    table(2);
  }

  @Tests("table-3")
  void table3() {
    table(3);
  }

  private record TableEntry(int n, int method, Real printed, Real optimum, Real unit) {
    /** Returns by how many units in its last place the entry lies below the optimum. */
    Real shortfall() {
      return optimum.minus(printed).over(unit);
    }
  }

  /** No feasible point has a value below the optimum, so those entries are looked at first. */
  private void table(int number) {
    List<TableEntry> entries = new ArrayList<>();
    for (Row row : Row.of(number)) {
      Real optimum = Real.of(row.optimum());
      for (int k = 0; k < row.minima().size(); k++) {
        BigDecimal printed = new BigDecimal(row.minima().get(k));
        entries.add(
            new TableEntry(row.n(), k + 1, Real.of(printed), optimum, Real.of(printed.ulp())));
      }
    }
    entries.sort(Comparator.comparing((TableEntry entry) -> entry.shortfall().negate()));
    for (TableEntry entry : entries) {
      comparer.given("n", entry.n);
      comparer.given("method", entry.method);
      comparer.derived("printed", entry.printed);
      comparer.derived("optimum", entry.optimum);
      comparer.compare(
          "the printed minimum",
          entry.printed,
          Comparer.Relation.EQUAL,
          "the optimum",
          entry.optimum,
          entry.unit);
    }
  }
}

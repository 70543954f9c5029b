package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.Arrays;
import java.util.List;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Minimiser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The statements of §1.2 and §4.1 that turn on a zero or a tie. */
class BoundaryClaims extends Claims {

  /** Draws two to four rows of four numbers from 0 to 4, one row to a variable. */
  @Provide
  Arbitrary<List<int[]>> table() {
    return Arbitraries.integers()
        .between(0, 4)
        .array(int[].class)
        .ofSize(4)
        .list()
        .ofMinSize(2)
        .ofMaxSize(4);
  }

  private static double[] column(List<int[]> table, int k) {
    return table.stream().mapToDouble(row -> row[k]).toArray();
  }

  private static double[] plusOne(double[] values) {
    return Arrays.stream(values).map(v -> v + 1).toArray();
  }

  /** Returns ψ by the three cases of (2). */
  private static Real printedPsi(Real[] r, Real[] x) {
    boolean positive = Reals.min(r).signum() > 0 && Reals.min(x).signum() > 0;
    return positive || Reals.max(r).signum() == 0 ? Minimiser.psi(r, x) : Real.INFINITY;
  }

  /** ψ is linear along rays, so every other try takes the second end as a multiple of the first. */
  @Tests("psi-convex")
  void psiIsBelowItsChords(@ForAll("table") List<int[]> table) {
    int[] first = table.get(0);
    boolean alongRay = first[0] % 2 == 0;
    Real[] r = comparer.given("r", plusOne(column(table, 0)));
    Real[] x = comparer.given("x", plusOne(column(table, 1)));
    Real[] r2 = comparer.given("r2", alongRay ? scaled(r, first[2]) : plusOne(column(table, 2)));
    Real[] x2 = comparer.given("x2", alongRay ? scaled(x, first[2]) : plusOne(column(table, 3)));
    Real half = comparer.real(0.5);
    comparer.attained(
        "psi at the midpoint",
        printedPsi(
            Reals.along(r, half, Reals.minus(r2, r)), Reals.along(x, half, Reals.minus(x2, x))),
        "the chord",
        printedPsi(r, x).plus(printedPsi(r2, x2)).times(half));
    comparer.reaches("r2 = 0", Reals.max(r2).signum() == 0);
  }

  private static double[] scaled(Real[] values, double factor) {
    return Arrays.stream(Reals.toDoubles(values)).map(v -> v * factor).toArray();
  }

  @Tests("psi-closed")
  void psiIsLowerSemicontinuous(@ForAll("table") List<int[]> table) {
    Real[] r = comparer.given("r", column(table, 0));
    Real[] x = comparer.given("x", plusOne(column(table, 1)));
    equalsItsLimit(printedPsi(r, x), r, x);
  }

  /** An xᵢ = 0 is drawn only with rᵢ = 0; otherwise ψ and its limit are both ∞. */
  @Tests(value = "psi-closed", as = CONDITIONED)
  void psiIsLowerSemicontinuousTermByTerm(@ForAll("table") List<int[]> table) {
    Real[] r = comparer.given("r", column(table, 0));
    Real[] x =
        comparer.given(
            "x", table.stream().mapToDouble(row -> row[1] + Math.min(1, row[0])).toArray());
    equalsItsLimit(Minimiser.psi(r, x), r, x);
    comparer.reaches("a weight that is 0", Reals.min(r).signum() == 0);
  }

  @Tests(value = "psi-closed", as = PINNED)
  void psiAtOneZeroWeight() {
    psiIsLowerSemicontinuous(List.of(new int[] {1, 0}, new int[] {0, 0}));
  }

  /** A closed convex function is continuous along any segment into its domain. */
  private void equalsItsLimit(Real value, Real[] r, Real[] x) {
    Real tiny = comparer.powerOfTen(5 - r[0].digits());
    Real near =
        printedPsi(
            Reals.of(r.length, i -> r[i].plus(tiny)),
            Reals.of(x.length, i -> x[i].plus(tiny.times(2))));
    comparer.equal("psi(r, x)", value, "its limit from r, x > 0", near);
  }

  /** Returns min qᵀx on Σxᵢ = n. It is compact, so A4 holds, and its vertices are n·eⱼ. */
  private Problem simplex(double[] q) {
    double[] ones = plusOne(new double[q.length]);
    Problem problem = Problem.of(Linear.of(q), Matrix.of(ones), new double[] {q.length}, ones);
    comparer.given(problem);
    return problem;
  }

  @Tests("solution-unique")
  void oneVertexIsOptimal(@ForAll("table") List<int[]> table) {
    double[] q = column(table, 0);
    simplex(q);
    double[] sorted = Arrays.stream(q).sorted().toArray();
    comparer.below(
        "g at the best vertex",
        comparer.real(q.length * sorted[0]),
        "g at the next best",
        comparer.real(q.length * sorted[1]));
  }

  @Tests(value = "solution-unique", as = PINNED)
  void twoVerticesTie() {
    oneVertexIsOptimal(List.of(new int[] {0}, new int[] {0}, new int[] {1}));
  }

  /**
   * A function that is differentiable at r = 0 has one limit there. The centres for two weights of
   * size 1e-9 then agree to about that, since the costs are whole numbers.
   */
  @Tests("center-smooth")
  void theCenterHasALimitAtZero(@ForAll("table") List<int[]> table) {
    Problem problem = simplex(column(table, 0));
    Real[] start = comparer.reals(problem.x0());
    Real[] first =
        Minimiser.of(
                problem,
                comparer.given("r", scaled(Reals.of(plusOne(column(table, 1))), 1e-9)),
                start)
            .x();
    Real[] second =
        Minimiser.of(
                problem,
                comparer.given("r2", scaled(Reals.of(plusOne(column(table, 2))), 1e-9)),
                start)
            .x();
    comparer.atMost(
        "max |x(r) - x(r2)|",
        Reals.maxAbs(Reals.minus(first, second)),
        "0.001",
        comparer.real(0.001));
  }

  @Tests(value = "center-smooth", as = PINNED)
  void theLimitDependsOnTheDirection() {
    theCenterHasALimitAtZero(List.of(new int[] {0, 0, 0}, new int[] {0, 0, 2}));
  }

  @Tests("delta-range")
  void theWeightsShrinkAndStayPositive(@ForAll("table") List<int[]> table) {
    shrinks(table, scaled(Reals.of(column(table, 1)), 0.25));
  }

  @Tests(value = "delta-range", as = CONDITIONED)
  void theWeightsShrinkInsideTheOpenCube(@ForAll("table") List<int[]> table) {
    shrinks(table, Arrays.stream(column(table, 1)).map(v -> (2 * v + 1) / 10).toArray());
  }

  @Tests(value = "delta-range", as = PINNED)
  void deltaOneNeverStops() {
    theWeightsShrinkAndStayPositive(List.of(new int[] {0, 4}, new int[] {0, 2}));
  }

  /** The loop ends for every r_s if each weight falls by its fixed factor; (7) needs r &gt; 0. */
  private void shrinks(List<int[]> table, double[] factors) {
    Real[] r = comparer.given("r", plusOne(column(table, 0)));
    Real[] delta = comparer.given("delta", factors);
    for (int i = 0; i < r.length; i++) {
      comparer.below("0", Real.ZERO, "the next weight", delta[i].times(r[i]));
      comparer.below("the next weight", delta[i].times(r[i]), "the weight", r[i]);
    }
  }
}

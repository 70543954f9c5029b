package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.Arrays;
import java.util.List;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Minimiser;
import majorant.verify.method.term.Products;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The statements of §1.2 and §4.1 that turn on a zero or a tie. */
class BoundaryClaims extends Claims {

  /** Draws two to four rows of four numbers from 0 to 4, one row to a variable. */
  @Provide
  Arbitrary<List<int[]>> table() {
    Arbitrary<int[]> row = Arbitraries.integers().between(0, 4).array(int[].class).ofSize(4);
    return row.list().ofMinSize(2).ofMaxSize(4);
  }

  private static double[] column(List<int[]> table, int k) {
    return table.stream().mapToDouble(row -> row[k]).toArray();
  }

  private static double[] positive(List<int[]> table, int k) {
    return table.stream().mapToDouble(row -> row[k] + 1).toArray();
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
    Real[] r = comparer.given("r", positive(table, 0));
    Real[] x = comparer.given("x", positive(table, 1));
    Real[] r2 = comparer.given("r2", alongRay ? scaled(r, first[2]) : positive(table, 2));
    Real[] x2 = comparer.given("x2", alongRay ? scaled(x, first[2]) : positive(table, 3));
    Real half = comparer.real(0.5);
    Real middle =
        printedPsi(
            Reals.along(r, half, Reals.minus(r2, r)), Reals.along(x, half, Reals.minus(x2, x)));
    Real chord = printedPsi(r, x).plus(printedPsi(r2, x2)).times(half);
    comparer.attained("psi at the midpoint", middle, "the chord", chord);
    comparer.reaches("r2 = 0", Reals.max(r2).signum() == 0);
  }

  private static double[] scaled(Real[] values, double factor) {
    return Arrays.stream(Reals.toDoubles(values)).map(v -> v * factor).toArray();
  }

  @Tests("psi-closed")
  void psiIsLowerSemicontinuous(@ForAll("table") List<int[]> table) {
    Real[] r = comparer.given("r", column(table, 0));
    Real[] x = comparer.given("x", positive(table, 1));
    equalsItsLimit(printedPsi(r, x), r, x);
  }

  /** An xᵢ = 0 is drawn only with rᵢ = 0; otherwise ψ and its limit are both ∞. */
  @Tests(value = "psi-closed", as = CONDITIONED)
  void psiIsLowerSemicontinuousTermByTerm(@ForAll("table") List<int[]> table) {
    Real[] r = comparer.given("r", column(table, 0));
    double[] point = table.stream().mapToDouble(row -> row[1] + Math.min(1, row[0])).toArray();
    Real[] x = comparer.given("x", point);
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
    Real[] inside = Reals.of(x.length, i -> x[i].plus(tiny.times(2)));
    Real near = printedPsi(Reals.of(r.length, i -> r[i].plus(tiny)), inside);
    comparer.equal("psi(r, x)", value, "its limit from r, x > 0", near);
  }

  /** Returns min qᵀx on Σxᵢ = n. It is compact, so A4 holds, and its vertices are n·eⱼ. */
  private Problem simplex(double[] q) {
    double[] ones = Vectors.filled(q.length, 1);
    Problem problem = Problem.of(Linear.of(q), Matrix.of(ones), new double[] {q.length}, ones);
    comparer.given(problem);
    return problem;
  }

  @Tests("solution-unique")
  void oneVertexIsOptimal(@ForAll("table") List<int[]> table) {
    double[] q = column(table, 0);
    simplex(q);
    Real[] values = comparer.reals(Arrays.stream(q).sorted().map(v -> q.length * v).toArray());
    comparer.below("g at the best vertex", values[0], "g at the next best", values[1]);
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
    Real[] r = comparer.given("r", Products.scaled(positive(table, 1), 1e-9));
    Real[] first = Minimiser.of(problem, r, start).x();
    Real[] r2 = comparer.given("r2", Products.scaled(positive(table, 2), 1e-9));
    Real distance = Reals.maxAbs(Reals.minus(first, Minimiser.of(problem, r2, start).x()));
    comparer.atMost("max |x(r) - x(r2)|", distance, "0.001", comparer.real(0.001));
  }

  @Tests(value = "center-smooth", as = PINNED)
  void theLimitDependsOnTheDirection() {
    theCenterHasALimitAtZero(List.of(new int[] {0, 0, 0}, new int[] {0, 0, 2}));
  }

  @Tests("delta-range")
  void theWeightsShrinkAndStayPositive(@ForAll("table") List<int[]> table) {
    shrinks(table, Products.scaled(column(table, 1), 0.25));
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
    Real[] r = comparer.given("r", positive(table, 0));
    Real[] delta = comparer.given("delta", factors);
    for (int i = 0; i < r.length; i++) {
      comparer.below("0", Real.ZERO, "the next weight", delta[i].times(r[i]));
      comparer.below("the next weight", delta[i].times(r[i]), "the weight", r[i]);
    }
  }
}

package majorant.verify.method.generate.planted;

import static net.jqwik.api.lifecycle.PropagationMode.ALL_DESCENDANTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.verify.Seeded;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.RootGenerator;
import majorant.verify.method.generate.SeriesGenerator;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.Newton;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** The generators make valid inputs, and reach every branch. */
@AddLifecycleHook(value = Seeded.class, propagateTo = ALL_DESCENDANTS)
@StatisticsReport(onFailureOnly = true)
class CoverageTest {

  @Provide
  Arbitrary<double[]> series() {
    return new SeriesGenerator(false, 2, false).arbitrary();
  }

  @Provide
  Arbitrary<double[]> positive() {
    return new SeriesGenerator(false, 2, true).arbitrary();
  }

  @Provide
  Arbitrary<double[]> roots() {
    return new RootGenerator(false, false).arbitrary();
  }

  @Provide
  Arbitrary<Recipe> logSumExps() {
    return new RecipeGenerator(
            List.of(ObjectiveKind.LOG_SUM_EXP), List.of(Recipe.Weights.UNIFORM), 10, false, false)
        .arbitrary();
  }

  @Provide
  Arbitrary<Recipe> recipes() {
    return RecipeGenerator.ordinary(20).arbitrary();
  }

  /** At least one try in two hundred must be of this kind. */
  private static void reaches(String kind, boolean reached) {
    Statistics.label(kind)
        .collect(reached)
        .coverage(checker -> checker.check(true).percentage(share -> share >= 0.5));
  }

  @Property
  void seriesReachEachBranch(@ForAll("series") double[] z) {
    assertThat(Arrays.stream(z).allMatch(ShortDecimals::isOrdinary)).isTrue();
    Series series = Series.of(z);
    reaches("n = 2", z.length == 2);
    reaches("n = 64", z.length == 64);
    reaches("tied", series.sd().signum() == 0);
    reaches("beta = 0", series.minLower().signum() == 0);
    reaches(
        "beta > 0 at a large n",
        series.minLower().signum() > 0 && series.sd().signum() > 0 && z.length > 16);
    reaches("positive, but A1 undefined", Vectors.min(z) > 0 && series.minLower().signum() < 0);
    reaches(
        "a bound attained",
        z.length > 2 && series.sd().signum() > 0 && series.minLower().toDouble() == Vectors.min(z));
  }

  @Property
  void positiveSeriesReachBothSidesOfA1AndItsEdge(@ForAll("positive") double[] z) {
    assertThat(Vectors.min(z)).isPositive();
    int sign = Series.of(z).minLower().signum();
    reaches("A1 exists", sign > 0);
    reaches("A1 takes the logarithm of 0", sign == 0 && z.length > 3);
    reaches("A1 takes the logarithm of a negative number", sign < 0);
  }

  @Property(tries = 3000)
  void rootsReachEachCase(@ForAll("roots") double[] a) {
    assertThat(a[2]).isGreaterThanOrEqualTo(a[3]);
    Real t = Roots.omega((int) a[0], Real.of(a[1]), Real.of(a[2]), Real.of(a[3]));
    boolean inside = t.signum() > 0 && t.isFinite();
    reaches("case 1", inside && a[1] == 0);
    reaches("case 2", inside && a[2] == 0);
    reaches("case 3", inside && a[3] == 0);
    reaches("case 4, t1", inside && a[1] * a[2] * a[3] < 0);
    reaches("case 4, t2", inside && a[1] * a[2] * a[3] > 0);
    reaches("a root with T infinite", inside && a[3] > 0);
    reaches("alpha = beta", inside && a[2] == a[3]);
    reaches("alpha = beta = 0", a[2] == 0 && a[3] == 0);
    reaches("no descent", t.signum() == 0);
    reaches("no root", !t.isFinite());
  }

  @Property(tries = 600)
  void plantedOptimaSatisfyTheAssumptions(@ForAll("recipes") Recipe recipe) {
    PlantedOptimum planted = PlantedOptimum.of(recipe);
    Problem p = planted.problem();
    double[] x = planted.x();
    double[] v = planted.v();
    Real[] gradient = Expansion.of(p.objective(), Reals.of(x)).gradient();
    assertThat(
            Reals.toDoubles(
                Reals.plus(gradient, Reals.transposeTimes(p.b(), Reals.of(planted.u())))))
        .containsExactly(v, within(1e-10));
    assertThat(Vectors.maxAbs(p.residual(x))).isLessThan(1e-10);
    assertThat(Vectors.dot(v, x)).isZero();
    assertThat(Math.min(Vectors.min(v), Vectors.min(x))).isNotNegative();
    assertThat(rank(p.b().toArray())).isEqualTo(p.m());
    long active = Arrays.stream(x).filter(value -> value == 0).count();
    if (active > 0) {
      assertThat(hasALevelRay(p, v)).isFalse();
    }
    reaches("m = 1", p.m() == 1 && p.n() > 2);
    reaches("m = n - 1", p.m() == p.n() - 1 && p.n() > 2);
    reaches("no active bound", active == 0);
    reaches("many active bounds", active > 5);
    reaches(
        "strict complementarity lost",
        IntStream.range(0, x.length).anyMatch(j -> x[j] == 0 && v[j] == 0));
    reaches(
        "singular Q", p.objective() instanceof Quadratic g && rank(g.matrix().toArray()) < p.n());
    reaches("a start near the boundary", Vectors.min(p.x0()) < 0.02);
  }

  private static int rank(double[][] rows) {
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getRank();
  }

  /** Whether some d ≥ 0 other than 0 has Bd = 0 and vᵀd = 0, which could break A4. */
  private static boolean hasALevelRay(Problem p, double[] v) {
    double[] ones = Vectors.of(p.n(), j -> 1);
    List<LinearConstraint> rows = new ArrayList<>();
    Arrays.stream(p.b().toArray())
        .forEach(row -> rows.add(new LinearConstraint(row, Relationship.EQ, 0)));
    rows.add(new LinearConstraint(Vectors.of(p.n(), j -> Math.signum(v[j])), Relationship.EQ, 0));
    rows.add(new LinearConstraint(ones, Relationship.LEQ, 1));
    return new SimplexSolver(1e-9, 10, 1e-12)
            .optimize(
                new LinearObjectiveFunction(ones, 0),
                new LinearConstraintSet(rows),
                new NonNegativeConstraint(true),
                GoalType.MAXIMIZE,
                PivotSelectionRule.BLAND)
            .getValue()
        > 0.5;
  }

  @Provide
  Arbitrary<Recipe> sparseHessians() {
    return SpecialRecipes.sparseHessians(RecipeGenerator.ordinary(5)).arbitrary();
  }

  @Property(tries = 150)
  void aSmallQIsSparseInEachPattern(@ForAll("sparseHessians") Recipe recipe) {
    Matrix q = ((Quadratic) PlantedPoint.of(recipe).problem().objective()).matrix();
    int n = q.rows();
    long beside = IntStream.range(1, n).filter(j -> q.get(j - 1, j) != 0).count();
    long coupled = (q.entries() - IntStream.range(0, n).filter(j -> q.get(j, j) != 0).count()) / 2;

    assertThat(coupled).isBetween(1L, (long) n);
    reaches("a full first row", IntStream.range(0, n).allMatch(j -> q.get(0, j) != 0));
    reaches("a full last row", IntStream.range(0, n).allMatch(j -> q.get(n - 1, j) != 0));
    reaches("the corners alone", coupled == 1 && q.get(0, n - 1) != 0);
    reaches("a ring", beside == n - 1 && q.get(0, n - 1) != 0);
    reaches("no neighbours coupled", beside == 0 && coupled == n - 2);
    reaches("blocks of two, permuted", 2 * coupled == n && n > 4 && beside < coupled);
  }

  @Property(tries = 200)
  void plantedCentersSolveTheirSystem(@ForAll("recipes") Recipe recipe) {
    PlantedCenter planted = PlantedCenter.of(recipe);
    Real[] d = Newton.at(planted.problem(), planted.x(), planted.r()).direction();
    assertThat(Reals.maxAbs(Reals.of(d.length, j -> d[j].over(planted.x()[j]))).toDouble())
        .isLessThan(1e-9);
  }

  @Property(tries = 200)
  void aWallIsUnseenFromXAndStopsAMajorantsStep(@ForAll("logSumExps") Recipe recipe) {
    PlantedPoint open = PlantedPoint.of(recipe);
    PlantedPoint walled = HiddenExponent.point(recipe);
    Ray ray = walled.ray();
    Real t = Radau.sharp(Reals.of(walled.r()), ray.y()).root(ray.curvature()).min(Real.ONE);

    assertThat(walled.d()).containsExactly(open.d(), within(0.02 * Vectors.maxAbs(open.d())));
    reaches(
        "a step that only the wall sends uphill",
        ray.theta0(t).signum() > 0 && open.ray().theta0(t).signum() < 0);
  }

  @Property(tries = 600)
  void pointsReachEachKindOfStep(@ForAll("recipes") Recipe recipe) {
    PlantedPoint point = PlantedPoint.of(recipe);
    assertThat(point.x()).isNotEqualTo(point.problem().x0());
    assertThat(Vectors.maxAbs(point.problem().residual(point.x()))).isLessThan(1e-9);
    Real[] y = point.ray().y();
    double barrier =
        Reals.dot(Reals.of(point.r()), Reals.of(y.length, j -> y[j].squared())).toDouble();
    reaches("near the centre", Reals.maxAbs(y).toDouble() < 0.02);
    reaches("near the boundary", Vectors.min(point.x()) < 0.01);
    reaches("a full step is infeasible", !point.ray().isInside(Real.ONE));
    reaches(
        "a full step is feasible and rises",
        point.ray().isInside(Real.ONE) && point.ray().theta0(Real.ONE).signum() > 0);
    reaches("no boundary ahead", !point.ray().limit().isFinite());
    reaches("tied y", Series.of(y).sd().toDouble() < 1e-50);
    reaches("the curvature dominates", point.ray().curvature().toDouble() > 20 * barrier);
    reaches("uniform r", Vectors.min(point.r()) == Vectors.maxAbs(point.r()));
    reaches("r spread over 1e6", Vectors.maxAbs(point.r()) >= 0.99e6 * Vectors.min(point.r()));
    reaches("rho <= 0", point.ray().rho().signum() <= 0);
  }
}

package majorant.verify.method.oracle;

import static net.jqwik.api.lifecycle.PropagationMode.ALL_DESCENDANTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.Seeded;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.RootGenerator;
import majorant.verify.method.generate.SeriesGenerator;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** The oracle has 50 digits: each part against a slower way to the same number. */
@AddLifecycleHook(value = Seeded.class, propagateTo = ALL_DESCENDANTS)
class OracleTest {
  private static final double FIFTY_DIGITS = 1e-50;

  @Provide
  Arbitrary<double[]> series() {
    return new SeriesGenerator(true, 2, true).arbitrary();
  }

  @Provide
  Arbitrary<double[]> roots() {
    return new RootGenerator(true, false).arbitrary();
  }

  @Provide
  Arbitrary<Recipe> recipes() {
    return RecipeGenerator.ordinary(8).arbitrary();
  }

  private static void assertClose(Real got, Real wanted, Real scale, double share) {
    assertThat(got.minus(wanted).abs())
        .as("%s against %s", got, wanted)
        .isLessThanOrEqualTo(scale.abs().times(share));
  }

  @Property(tries = 100)
  void boundsAreThePrintedOnesInManyDigits(@ForAll("series") double[] z) {
    int n = z.length;
    Real[] wide = Reals.of(n, i -> Real.of(z[i]).withDigits(1500));
    Real mean = Reals.sum(wide).over(n);
    Real sd = Reals.sum(n, i -> wide[i].minus(mean).squared()).over(n).sqrt();
    Real root = Real.of(n - 1).withDigits(1500).sqrt();
    Series series = Series.of(z);
    Real floor = mean.times(Real.ONE.timesTenTo(-1000));

    assertClose(series.sd(), sd, sd.plus(floor), FIFTY_DIGITS);
    assertClose(
        series.minLower(),
        mean.minus(sd.times(root)),
        series.minLower().abs().plus(floor),
        FIFTY_DIGITS);
    assertClose(series.minUpper(), mean.minus(sd.over(root)), series.minUpper(), FIFTY_DIGITS);
    assertClose(series.maxLower(), mean.plus(sd.over(root)), series.maxLower(), FIFTY_DIGITS);
    assertClose(series.maxUpper(), mean.plus(sd.times(root)), series.maxUpper(), FIFTY_DIGITS);
  }

  @Property
  void slopeOfOmegaChangesSignAtTheRoot(@ForAll("roots") double[] a) {
    Real t = Roots.omega((int) a[0], Real.of(a[1]), Real.of(a[2]), Real.of(a[3]));
    if (t.signum() == 0) {
      assertThat(slopeSign(a, t)).isNotNegative();
    } else if (!t.isFinite()) {
      assertThat(slopeSign(a, Real.ONE.timesTenTo(1000))).isNegative();
    } else {
      assertThat(slopeSign(a, t.times(Real.ONE.minus(FIFTY_DIGITS)))).isNegative();
      assertThat(slopeSign(a, t.times(Real.ONE.plus(FIFTY_DIGITS)))).isPositive();
    }
  }

  /** The exact sign of ω′(t), counted as positive from T on. */
  private static int slopeSign(double[] a, Real t) {
    Real first = t.exactly().times(a[2]).plus(1);
    Real second = t.exactly().times(a[3]).plus(1);
    return second.signum() <= 0
        ? 1
        : first
            .times(second)
            .times(a[0])
            .times(a[1])
            .minus(second.times(a[0] - 1).times(a[2]))
            .minus(first.times(a[3]))
            .signum();
  }

  @Property(tries = 60)
  void derivativesAreDifferenceQuotients(@ForAll("recipes") Recipe recipe) {
    PlantedPoint point = PlantedPoint.of(recipe);
    Objective g = point.problem().objective();
    Real[] x = Reals.of(point.x());
    Real[] d = Reals.of(point.d());
    Real h = Real.of(1e-15).over(Reals.maxAbs(point.ray().y()));
    Expansion at = Expansion.of(g, x);
    Expansion ahead = Expansion.of(g, Reals.along(x, h, d));
    Expansion behind = Expansion.of(g, Reals.along(x, h.negate(), d));
    Real scale = Real.of(ObjectiveScales.of(g, point.x()).slopeScale(point.d(), 1));

    assertClose(
        ahead.value().minus(behind.value()).over(h.times(2)),
        Reals.dot(at.gradient(), d),
        scale,
        1e-20);
    assertClose(
        Reals.dot(Reals.minus(ahead.gradient(), behind.gradient()), d).over(h.times(2)),
        Reals.dot(at.hessianTimes(d), d),
        scale,
        1e-20);
  }

  @Property(tries = 60)
  void newtonDirectionSatisfiesItsSystem(@ForAll("recipes") Recipe recipe) {
    PlantedPoint point = PlantedPoint.of(recipe);
    assertSolves(point.problem(), point.x(), point.r());
  }

  @Example
  void systemThatIsSingularInDoublesIsStillSolved() {
    Matrix b = Matrix.of(new double[] {1, 1, 1}, new double[] {1, 1, 1 + 0x1p-40});
    double[] x = {1, 2, 3};
    assertSolves(Problem.of(Linear.of(1, 2, 5), b, b.times(x), x), x, new double[] {1, 1, 1});
  }

  private static void assertSolves(Problem problem, double[] x, double[] r) {
    Newton newton = Newton.at(problem, x, r);
    Real[] d = newton.direction();
    Real[] prices = Reals.transposeTimes(problem.b(), newton.multipliers());
    Real[] top =
        Reals.plus(
            Reals.plus(newton.objective().hessianTimes(d), newton.objective().gradient()), prices);
    Real[] barrier =
        Reals.of(x.length, i -> Real.ONE.minus(d[i].over(x[i])).times(r[i]).over(x[i]));

    assertClose(
        Reals.maxAbs(Reals.minus(top, barrier)), Real.ZERO, Reals.maxAbs(barrier).plus(1), 1e-30);
    assertClose(Reals.maxAbs(Reals.times(problem.b(), d)), Real.ZERO, Reals.maxAbs(d), 1e-30);
  }

  /** The smallest counterexample to θ ≤ θ₁, and the weighted bound that holds there instead. */
  @Example
  void thetaCrossesTheta1ForAVectorR() {
    double[] x = {1, 1};
    Real[] r = Reals.of(1, 2);
    Problem problem = Problem.of(Linear.of(0, 3), Matrix.of(x), new double[] {2}, x);
    Ray ray =
        Ray.of(problem.objective(), Reals.of(x), r, Newton.at(problem, Reals.of(x), r).direction());
    Ray.ExactThetas half = ray.thetas(Real.of(0.5));

    assertThat(half.theta().toDouble()).isCloseTo(-1 - Math.log(16 / 27.0), within(1e-15));
    assertThat(half.theta1().toDouble()).isCloseTo(-1 - Math.log(8 / 9.0), within(1e-15));
    assertThat(half.theta()).isGreaterThan(half.theta1());
    assertThat(ray.bound(Radau.weighted(r, ray.y()), Real.of(0.5)))
        .isGreaterThan(ray.theta0(Real.of(0.5)));
  }
}

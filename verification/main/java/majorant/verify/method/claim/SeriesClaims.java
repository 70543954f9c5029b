package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.AMENDED;
import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.Arrays;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.generate.SeriesGenerator;
import majorant.verify.method.oracle.Series;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** §2, and the use that §3.2 makes of it. */
class SeriesClaims extends Claims {
  private static final String LOW = "mean - sd sqrt(n-1)";
  private static final String HIGH = "mean + sd sqrt(n-1)";
  private static final String LOGS = "sum ln z";

  @Provide
  Arbitrary<double[]> series() {
    return inTurn(new SeriesGenerator(false, 2, false));
  }

  @Provide
  Arbitrary<double[]> positive() {
    return inTurn(new SeriesGenerator(false, 2, true));
  }

  @Tests("variance-forms")
  void varianceForms(@ForAll("series") double[] values) {
    Real[] z = comparer.given("z", values);
    int n = z.length;
    Real mean = Reals.sum(z).over(n);
    Real first = Reals.dot(z, z).over(n).minus(mean.squared());
    Real second = Reals.sum(n, i -> z[i].minus(mean).squared()).over(n);
    comparer.equal("mean of z^2 - mean^2", first, "mean of (z - mean)^2", second);
  }

  @Tests("prop-2.1")
  void extremes(@ForAll("series") double[] values) {
    Real[] z = comparer.given("z", values);
    Series series = Series.of(z);
    comparer.atMost(LOW, series.minLower(), "min z", Reals.min(z));
    comparer.atMost("min z", Reals.min(z), "mean - sd/sqrt(n-1)", series.minUpper());
    comparer.atMost("mean + sd/sqrt(n-1)", series.maxLower(), "max z", Reals.max(z));
    comparer.atMost("max z", Reals.max(z), HIGH, series.maxUpper());
    attains("min z at its lower bound", z, series.minLower(), Reals.min(z));
    attains("min z at its upper bound", z, series.minUpper(), Reals.min(z));
    attains("max z at its lower bound", z, series.maxLower(), Reals.max(z));
    attains("max z at its upper bound", z, series.maxUpper(), Reals.max(z));
  }

  /** At n = 2, or with all values equal, every bound is attained; that would show little. */
  private void attains(String kind, Real[] z, Real bound, Real value) {
    boolean telling = z.length > 2 && !Reals.min(z).equals(Reals.max(z));
    comparer.reaches(kind, telling && comparer.isEqual(bound, value));
  }

  @Tests("cor-2.1")
  void corollary(@ForAll("positive") double[] z) {
    corollary(z, "", 1);
  }

  @Tests(value = "cor-2.1", as = AMENDED)
  void corollaryTimesN(@ForAll("positive") double[] z) {
    corollary(z, "n ", z.length);
  }

  @Tests(value = "cor-2.1", as = PINNED)
  void corollaryAtThreeTwos() {
    corollary(new double[] {2, 2, 2});
  }

  private void corollary(double[] values, String name, int factor) {
    Real[] z = comparer.given("z", values);
    Series series = Series.of(z);
    Real logs = Series.sumOfLogs(z);
    comparer.attained(name + "ln(" + LOW + ")", series.minLower().log().times(factor), LOGS, logs);
    comparer.attained(LOGS, logs, name + "ln(" + HIGH + ")", series.maxUpper().log().times(factor));
  }

  @Tests("thm-2.1")
  void theorem(@ForAll("positive") double[] z) {
    Real low = Series.of(comparer.given("z", z)).minLower();
    comparer.atMost("0", Real.ZERO, LOW + ", whose logarithm A1 takes", low);
    theoremWhereDefined(z);
  }

  /** The oracle reads A₁ as −∞ where it does not exist. */
  @Tests(value = "thm-2.1", as = CONDITIONED)
  void theoremWhereDefined(@ForAll("positive") double[] values) {
    Real[] z = comparer.given("z", values);
    Series series = Series.of(z);
    Real logs = Series.sumOfLogs(z);
    comparer.atMost("A1", series.logLower(), LOGS, logs);
    comparer.atMost(LOGS, logs, "A2", series.logUpper());
    attains("A1 attained", z, series.logLower(), logs);
    attains("A2 attained", z, series.logUpper(), logs);
  }

  @Tests(value = "thm-2.1", as = PINNED)
  void theoremAtOneOneTen() {
    theorem(new double[] {1, 1, 10});
  }

  @Tests("rho-positive")
  void rhoIsPositive(@ForAll("positive") double[] r) {
    comparer.below("0", Real.ZERO, "rho", Series.of(comparer.given("r", r)).minLower());
  }

  @Tests(value = "rho-positive", as = AMENDED)
  void rhoIsAtMostTheLeastWeight(@ForAll("positive") double[] r) {
    Real least = comparer.real(Arrays.stream(r).min().orElseThrow());
    comparer.attained("rho", Series.of(comparer.given("r", r)).minLower(), "min r", least);
  }

  @Tests(value = "rho-positive", as = PINNED)
  void rhoAtOneOneFour() {
    rhoIsPositive(new double[] {1, 1, 4});
  }

  @Tests(value = "rho-positive", as = PINNED)
  void rhoAtOneOneTen() {
    rhoIsPositive(new double[] {1, 1, 10});
  }
}

package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.AMENDED;
import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.List;
import java.util.function.Function;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.Descent.Derivatives;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.HandProblem;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Ray.ExactThetas;
import majorant.verify.method.oracle.Series;
import net.jqwik.api.ForAll;

/** The chain θ ≤ θ₁ ≤ θ₂ ≤ θ₃ of §3.2, §3.3 and §3.7. */
class ThetaClaims extends Claims {
  static final HandProblem THETA_ABOVE_THETA1 = HandProblem.of(3, 1, 2);
  private static final HandProblem THETA1_RISES = HandProblem.of(0.5, 1, 2);
  private static final HandProblem UPHILL_STEP = HandProblem.of(2, 1, 2);

  @Tests(value = "theta-le-theta1", tries = SEARCH)
  void thetaIsBelowTheta1(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    thetaIsBelowTheta1(at, at.choose("t", at.ray.limit()));
  }

  private void thetaIsBelowTheta1(Descent at, Real t) {
    ExactThetas f = at.ray.thetas(t);
    comparer.atMost("theta(t)", f.theta(), "theta1(t)", f.theta1());
  }

  @Tests(value = "theta-le-theta1", as = CONDITIONED)
  void thetaIsTheta1ForUniformWeights(@ForAll("uniform") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    ExactThetas f = at.ray.thetas(at.choose("t", at.ray.limit()));
    comparer.equal("theta(t)", f.theta(), "theta1(t)", f.theta1());
  }

  @Tests(value = "theta-le-theta1", as = AMENDED)
  void theDifferenceHasEitherSign(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real t = at.choose("t", at.ray.limit());
    ExactThetas f = at.ray.thetas(t);
    Real sum = Reals.dot(Reals.of(at.n, i -> Real.ONE.minus(at.r[i].over(at.rho))), at.ray.logs(t));
    comparer.equal(
        "theta - theta1", f.theta().minus(f.theta1()), "sum (1 - r/rho) ln(1 + ty)", sum);
    comparer.reaches("theta > theta1", sum.toDouble() > 1e-9);
    comparer.reaches("theta < theta1", sum.toDouble() < -1e-9);
  }

  @Tests(value = "theta-le-theta1", as = PINNED)
  void thetaCrossesTheta1() {
    Descent at = new Descent(comparer, THETA_ABOVE_THETA1);
    thetaIsBelowTheta1(at, comparer.given("t", 0.5));
  }

  @Tests(value = "theta1-descends", tries = SEARCH)
  void theta1Descends(@ForAll("positiveRho") BarrierPoint point) {
    theta1Descends(new Descent(comparer, point));
  }

  private void theta1Descends(Descent at) {
    comparer.atMost("theta1'(0)", at.theta1(Real.ZERO).slope(), "0", Real.ZERO);
  }

  @Tests(value = "theta1-descends", as = CONDITIONED)
  void theta1DescendsForUniformWeights(@ForAll("uniform") BarrierPoint point) {
    theta1Descends(point);
  }

  @Tests(value = "theta1-descends", as = PINNED)
  void theta1RisesFromZero() {
    theta1Descends(THETA1_RISES);
  }

  @Tests(value = "theta1-case-a", tries = SEARCH)
  void theta1DescendsIfNoEntryFalls(@ForAll("oneSign") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    if (Reals.min(at.y).signum() >= 0) {
      theta1Descends(at);
    }
  }

  @Tests(value = "theta1-case-a", as = PINNED)
  void theta1RisesThoughNoEntryFalls() {
    theta1DescendsIfNoEntryFalls(
        new HandProblem(new double[] {1, 2}, 0, new double[] {1, 3}, -1, 0.5));
  }

  @Tests(value = "theta1-case-b", tries = 1000)
  void theta1DescendsIfEveryEntryFalls(@ForAll("oneSign") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    if (Reals.max(at.y).signum() < 0) {
      Derivatives f = at.theta1(Real.ZERO);
      comparer.attained("theta1'(0) + theta1''(0)", f.slope().plus(f.curvature()), "0", Real.ZERO);
    }
  }

  @Tests("theta1-le-theta2")
  void theta1IsBelowTheta2(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    comparer.attained("beta", at.beta, "min y", Reals.min(at.y));
    ExactThetas f = at.ray.thetas(at.choose("t", at.limit()));
    comparer.below("theta2(t)", f.theta2(), "infinity", Real.INFINITY);
    comparer.attained("theta1(t)", f.theta1(), "theta2(t)", f.theta2());
    comparer.reaches("theta1 < theta2", !comparer.isEqual(f.theta1(), f.theta2()));
  }

  @Tests("theta2-le-theta3")
  void theta2IsBelowTheta3(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    comparer.attained("-norm y", at.norm.negate(), "beta", at.beta);
    ExactThetas f = at.ray.thetas(at.choose("t", at.limit3()));
    comparer.below("theta3(t)", f.theta3(), "infinity", Real.INFINITY);
    comparer.attained("theta2(t)", f.theta2(), "theta3(t)", f.theta3());
  }

  @Tests("one-log-inequality")
  void logarithmsAreAboveOneLogarithm(@ForAll("anyWeights") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real t = at.choose("t", at.limit3());
    Real one = at.norm.plus(Reals.sum(at.y)).times(t).plus(t.times(at.norm).negate().log1p());
    Real all = Series.sumOfLogs(Reals.of(at.n, i -> t.times(at.y[i]).plus(1)));
    comparer.attained("(norm y + n mean y) t + ln(1 - t norm y)", one, "sum ln(1 + ty)", all);
  }

  /** Where θ₂ does not fall at all, {@code theta1-descends} is at fault; this is about the rest. */
  @Tests(value = "theta-descends", tries = SEARCH)
  void theta2sMinimiserDescends(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    double t = at.minimiser(s -> at.theta2(s).slope(), at.limit());
    if (t > 1e-9) {
      descends(at, t);
    }
  }

  @Tests(value = "theta-descends", as = CONDITIONED)
  void theta2sMinimiserDescendsForUniformWeights(@ForAll("uniform") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    descends(at, at.minimiser(s -> at.theta2(s).slope(), at.limit()));
  }

  @Tests(value = "theta-descends", as = PINNED)
  void theta2sMinimiserGoesUphill() {
    theta2sMinimiserDescends(UPHILL_STEP);
  }

  private void descends(Descent at, double minimiser) {
    ExactThetas f = at.ray.thetas(comparer.given("t", minimiser));
    comparer.below("theta2(t*)", comparer.derived("theta2", f.theta2()), "0", Real.ZERO);
    comparer.below("theta(t*)", f.theta(), "0", Real.ZERO);
  }

  @Tests(value = "theta3-descends", tries = SEARCH)
  void theta3sMinimiserLowersTheta1(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real t = comparer.given("t", at.minimiser(s -> at.theta3(s).slope(), at.limit3()));
    comparer.below("theta1(t*)", at.ray.thetas(t).theta1(), "0", Real.ZERO);
  }

  @Tests(value = "theta3-descends", as = CONDITIONED)
  void theta3sMinimiserLowersTheta1ForUniformWeights(@ForAll("uniform") BarrierPoint point) {
    theta3sMinimiserLowersTheta1(point);
  }

  @Tests(value = "theta3-descends", as = PINNED)
  void theta3HasNoStep() {
    theta3sMinimiserLowersTheta1(THETA1_RISES);
  }

  @Tests("theta-contact")
  void theMajorantsTouchAtZero(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Stencil around = new Stencil(at, comparer.real(0));
    ExactThetas atZero = around.values.get(1);
    Derivatives first = around.of(ExactThetas::theta1);
    for (int k = 2; k <= 3; k++) {
      Function<ExactThetas, Real> other = k == 2 ? ExactThetas::theta2 : ExactThetas::theta3;
      Derivatives own = around.of(other);
      comparer.equal("theta" + k + "(0)", other.apply(atZero), "theta1(0)", atZero.theta1());
      comparer.matches("theta" + k + "'(0)", own.slope(), "theta1'(0)", first.slope());
      comparer.matches("theta" + k + "''(0)", own.curvature(), "theta1''(0)", first.curvature());
    }
  }

  @Tests("theta-derivatives")
  void thePrintedDerivativesMatchDifferences(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real t = at.choose("t", at.limit3());
    Stencil around = new Stencil(at, t);
    matches("theta", at.theta(t), around.of(ExactThetas::theta));
    matches("theta1", at.theta1(t), around.of(ExactThetas::theta1));
    matches("theta2", at.theta2(t), around.of(ExactThetas::theta2));
    matches("theta3", at.theta3(t), around.of(ExactThetas::theta3));
    Real eta = at.eta(t);
    Derivatives line = Derivatives.ofLine(eta.times(at.n));
    matches("omega", line.plus(at.twoLogarithms(t)), around.along(s -> at.omega(eta, s)));
    matches("omega2", line.plus(at.oneLogarithm(t)), around.along(s -> at.omega2(eta, s)));
  }

  private void matches(String name, Derivatives printed, Derivatives differences) {
    comparer.matches(name + "'(t)", printed.slope(), "its difference", differences.slope());
    comparer.matches(
        name + "''(t)", printed.curvature(), "its difference", differences.curvature());
  }

  /** Central differences from the values at t − h, t and t + h. */
  private final class Stencil {
    final Real h;
    final List<Real> times;
    final List<ExactThetas> values;

    Stencil(Descent at, Real t) {
      h = comparer.differenceStep().over(at.norm);
      times = List.of(t.minus(h), t, t.plus(h));
      values = times.stream().map(at.ray::thetas).toList();
    }

    Derivatives of(Function<ExactThetas, Real> which) {
      return differences(values.stream().map(which).toList());
    }

    Derivatives along(Function<Real, Real> f) {
      return differences(times.stream().map(f).toList());
    }

    private Derivatives differences(List<Real> f) {
      return new Derivatives(
          f.get(2).minus(f.get(0)).over(h.times(2)),
          f.get(2).plus(f.get(0)).minus(f.get(1).times(2)).over(h.squared()));
    }
  }
}

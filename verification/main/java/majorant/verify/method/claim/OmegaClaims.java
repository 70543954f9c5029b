package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.AMENDED;
import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.function.UnaryOperator;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.Descent.Derivatives;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.HandProblem;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;
import net.jqwik.api.ForAll;

/** The auxiliary function ω and the secant technique, §3.4 to §3.6. */
class OmegaClaims extends Claims {

  @Tests(value = "eta-linear", tries = SEARCH)
  void omegaIsTheta2(@ForAll("linear") BarrierPoint point) {
    omegaIsTheta2(new Descent(comparer, point), Real.ONE);
  }

  @Tests(value = "eta-linear", as = CONDITIONED)
  void omegaIsTheta2IfRhoIsOne(@ForAll("linear") BarrierPoint point) {
    UnaryOperator<Real[]> overRho =
        r -> Reals.of(r.length, i -> r[i].over(Series.of(r).minLower()));
    omegaIsTheta2(new Descent(comparer, point.site(), point.share(), overRho), Real.ONE);
  }

  @Tests(value = "eta-linear", as = AMENDED)
  void omegaIsTheta2IfEtaIsDividedByRho(@ForAll("linear") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    omegaIsTheta2(at, at.rho);
  }

  @Tests(value = "eta-linear", as = PINNED)
  void etaLacksItsDivisor() {
    omegaIsTheta2(HandProblem.of(20, 100, 100));
  }

  private void omegaIsTheta2(Descent at, Real divisor) {
    Real t = at.choose("t", at.limit());
    Real eta = comparer.derived("eta", at.ray.objectiveSlope().over(divisor.times(at.n)));
    comparer.equal("omega(t)", at.omega(eta, t), "theta2(t)", at.ray.thetas(t).theta2());
  }

  @Tests("secant-bound")
  void omegaIsAboveTheta2(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real tBar = at.choose("tBar", at.limit());
    Real eta = at.eta(tBar);
    Real t = at.choose("t", tBar);
    Real theta2 = at.ray.thetas(t).theta2();
    comparer.attained("theta2(t)", theta2, "omega(t)", at.omega(eta, t));
    comparer.reaches("theta2 < omega", !comparer.isEqual(theta2, at.omega(eta, t)));
    comparer.equal(
        "theta2(tBar)", at.ray.thetas(tBar).theta2(), "omega(tBar)", at.omega(eta, tBar));
  }

  /** The weakest reading of "optimal": with uniform r, the unit step is no worse than none. */
  @Tests(value = "unit-step", tries = SEARCH)
  void theUnitStepIsOptimal(@ForAll("uniform") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    if (comparer.derived("T", at.limit()).toDouble() > 1) {
      comparer.atMost(
          "theta(1)", at.ray.thetas(comparer.given("t", 1.0)).theta(), "theta(0)", Real.ZERO);
    }
  }

  @Tests(value = "unit-step", as = PINNED)
  void theUnitStepGoesUphill() {
    theUnitStepIsOptimal(HandProblem.of(1.9, 1, 1));
  }

  /**
   * The secant steepens as t̄ grows, so the loop ends after one move, and ζ = 0 leaves the most
   * descent. If ω then rises from 0, it does so for every ζ.
   */
  @Tests(value = "secant-loop", tries = SEARCH)
  void theLoopEndsWithADescent(@ForAll("uniform") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real tBar = at.choose("tBar", at.limit().min(Real.ONE));
    Real root = Roots.omega(at.n, at.eta(tBar), at.alpha, at.beta);
    if (comparer.derived("T", at.limit()).toDouble() < 1e6 && tBar.isBelow(root)) {
      comparer.given("zeta", 0);
      Real eta = at.eta(comparer.derived("t", root));
      comparer.below("the next omega'(0)", eta.minus(at.mean).times(at.n), "0", Real.ZERO);
    }
  }

  @Tests(value = "secant-loop", as = PINNED)
  void theNextSecantIsTooSteep() {
    theLoopEndsWithADescent(new HandProblem(new double[] {0, 2}, 9, new double[] {1, 1}, 1, 0.5));
  }

  /** §3.3 defines σ_x = tσ_y, which is 0 at t = 0. */
  @Tests("omega-at-zero")
  void omegaAtZero(@ForAll("positiveRho") BarrierPoint point) {
    omegaAtZero(new Descent(comparer, point), Real.ZERO);
  }

  @Tests(value = "omega-at-zero", as = CONDITIONED)
  void omegaAtZeroWithTheSpreadOfY(@ForAll("positiveRho") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    omegaAtZero(at, Series.of(at.y).sd());
  }

  @Tests(value = "omega-at-zero", as = PINNED)
  void theSpreadOfXIsZeroAtZero() {
    omegaAtZero(ThetaClaims.THETA_ABOVE_THETA1);
  }

  private void omegaAtZero(Descent at, Real sd) {
    Real eta = at.eta(at.choose("tBar", at.limit()));
    Derivatives f = Derivatives.ofLine(eta.times(at.n)).plus(at.twoLogarithms(Real.ZERO));
    comparer.equal("omega'(0)", f.slope(), "n(eta - mean y)", eta.minus(at.mean).times(at.n));
    comparer.equal("omega''(0)", f.curvature(), "norm y^2", at.norm.squared());
    Real printed = at.mean.squared().plus(sd.squared()).times(at.n);
    comparer.equal("omega''(0)", f.curvature(), "n(mean y^2 + sd^2)", printed);
  }
}

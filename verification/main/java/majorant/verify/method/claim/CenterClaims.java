package majorant.verify.method.claim;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.Minimiser;
import majorant.verify.method.oracle.Newton;
import net.jqwik.api.ForAll;

/** The centre x(r) and its value m(r), §1.2. */
class CenterClaims extends Claims {

  private Minimiser center(BarrierPoint point) {
    BarrierPoint.Site site = point.site();
    return givenCenter(site.problem(), site.r());
  }

  @Tests("center-unique")
  void twoStartsReachOneCenter(@ForAll("small") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Problem problem = at.problem;
    Minimiser center = center(problem, Reals.toDoubles(at.r));
    Real[] x = center.x();
    comparer.below("0", Real.ZERO, "min x(r)", Reals.min(x));
    comparer.equal("Bx(r)", Reals.times(problem.b(), x), "c", comparer.reals(problem.c()));
    Real[] stationary = Expansion.reducedCosts(problem, x, center.multipliers());
    comparer.equal("grad g + B'lambda", stationary, "r/x", Reals.over(at.r, x));
    // Uphill from x, and with no help from the solver.
    Real[] other = Reals.along(at.x, comparer.real(-0.8).over(Reals.maxAbs(at.y)), at.d);
    comparer.equal("x(r) from another start", Minimiser.of(problem, at.r, other).x(), "x(r)", x);
  }

  /** The centres at r − h·eⱼ and r + h·eⱼ. */
  private record CentralDifference(int j, Real h, Minimiser before, Minimiser after) {
    Real slope(Function<Minimiser, Real> of) {
      return of.apply(after).minus(of.apply(before)).over(h.times(2));
    }
  }

  private CentralDifference around(Minimiser center, Random dice) {
    Real[] r = center.r();
    int j = dice.nextInt(r.length);
    comparer.given("j", j);
    Real h = r[j].times(comparer.differenceStep());
    Real[] unit = Reals.of(r.length, i -> i == j ? Real.ONE : Real.ZERO);
    Minimiser before = center.movedTo(Reals.along(r, h.negate(), unit));
    return new CentralDifference(j, h, before, center.movedTo(Reals.along(r, h, unit)));
  }

  @Tests("center-sensitivity")
  void theSystemGivesTheDerivatives(@ForAll("small") BarrierPoint point) {
    Minimiser center = center(point);
    CentralDifference pair = around(center, point.dice());
    Real[] x = center.x();
    Real[] right =
        Reals.of(
            x.length + center.problem().m(), i -> i == pair.j ? Real.ONE.over(x[i]) : Real.ZERO);
    Real[] column = Newton.at(center.problem(), x, center.r()).solve(right);
    for (int k = 0; k < column.length; k++) {
      int i = k;
      Real difference = pair.slope(c -> i < x.length ? c.x()[i] : c.multipliers()[i - x.length]);
      String name = i < x.length ? "dx/dr from (5)" : "dlambda/dr from (5)";
      comparer.matches(name, column[i], "its difference", difference);
    }
  }

  @Tests("value-gradient")
  void theGradientMatchesADifference(@ForAll("small") BarrierPoint point) {
    Minimiser center = center(point);
    CentralDifference pair = around(center, point.dice());
    Real printed = center.r()[pair.j].log().minus(center.x()[pair.j].log()).plus(1);
    comparer.matches(
        "1 + ln r - ln x(r)", printed, "the difference of m", pair.slope(Minimiser::value));
  }

  /** If c = 0 and g is linear, m is linear along each ray of r. */
  @Tests("value-convex")
  void theValueIsBelowItsChords(@ForAll("small") BarrierPoint point) {
    Minimiser first = center(point);
    Random dice = point.dice();
    boolean alongRay =
        Arrays.stream(first.problem().c()).allMatch(v -> v == 0) || dice.nextInt(4) == 0;
    double[] weights =
        Arrays.stream(Reals.toDoubles(first.r()))
            .map(v -> v * (alongRay ? 2 : Math.exp(dice.nextGaussian())))
            .toArray();
    Real[] other = comparer.given("r2", weights);
    Real share = comparer.given("share", point.share());
    Real[] mixed = Reals.along(first.r(), share, Reals.minus(other, first.r()));
    Minimiser between = center(first.problem(), Reals.toDoubles(mixed)).movedTo(mixed);
    Real rise = center(first.problem(), weights).value().minus(first.value());
    comparer.attained(
        "m between r and r2", between.value(), "the chord", first.value().plus(share.times(rise)));
  }
}

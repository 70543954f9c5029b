package majorant.verify.method.claim;

import java.util.Arrays;
import java.util.Random;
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
    comparer.equal(
        "grad g + B'lambda",
        Reals.plus(
            Expansion.of(problem.objective(), x).gradient(),
            Reals.transposeTimes(problem.b(), center.multipliers())),
        "r/x",
        Reals.of(at.n, i -> at.r[i].over(x[i])));
    // Uphill from x, and with no help from the solver.
    Real[] other = Reals.along(at.x, comparer.real(-0.8).over(Reals.maxAbs(at.y)), at.d);
    comparer.equal("x(r) from another start", Minimiser.of(problem, at.r, other).x(), "x(r)", x);
  }

  /** The centres at r − h·eⱼ and r + h·eⱼ. */
  private record CentralDifference(int j, Real h, Minimiser before, Minimiser after) {
    Real slope(Real from, Real to) {
      return to.minus(from).over(h.times(2));
    }
  }

  private CentralDifference around(Minimiser center, Random dice) {
    Real[] r = center.r();
    int j = dice.nextInt(r.length);
    comparer.given("j", j);
    Real h = r[j].times(comparer.differenceStep());
    Real[] unit = Reals.of(r.length, i -> i == j ? Real.ONE : Real.ZERO);
    return new CentralDifference(
        j,
        h,
        center.movedTo(Reals.along(r, h.negate(), unit)),
        center.movedTo(Reals.along(r, h, unit)));
  }

  @Tests("center-sensitivity")
  void theSystemGivesTheDerivatives(@ForAll("small") BarrierPoint point) {
    Minimiser center = center(point);
    CentralDifference pair = around(center, point.dice());
    int n = center.x().length;
    Real[] column =
        Newton.at(center.problem(), center.x(), center.r())
            .solve(
                Reals.of(
                    n + center.problem().m(),
                    i -> i == pair.j ? Real.ONE.over(center.x()[i]) : Real.ZERO));
    for (int i = 0; i < n; i++) {
      comparer.matches(
          "dx/dr from (5)",
          column[i],
          "its difference",
          pair.slope(pair.before.x()[i], pair.after.x()[i]));
    }
    Real[] multipliers = Arrays.copyOfRange(column, n, column.length);
    for (int i = 0; i < multipliers.length; i++) {
      Real difference = pair.slope(pair.before.multipliers()[i], pair.after.multipliers()[i]);
      comparer.matches("dlambda/dr from (5)", multipliers[i], "its difference", difference);
    }
  }

  @Tests("value-gradient")
  void theGradientMatchesADifference(@ForAll("small") BarrierPoint point) {
    Minimiser center = center(point);
    CentralDifference pair = around(center, point.dice());
    comparer.matches(
        "1 + ln r - ln x(r)",
        center.r()[pair.j].log().minus(center.x()[pair.j].log()).plus(1),
        "the difference of m",
        pair.slope(pair.before.value(), pair.after.value()));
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

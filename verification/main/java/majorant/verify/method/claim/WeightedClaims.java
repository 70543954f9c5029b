package majorant.verify.method.claim;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import majorant.internal.Vectors;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.BarrierPoint;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.generate.SeriesGenerator;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Roots;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The majorants that hold for every r, and their step; docs/method.md has the proofs. */
class WeightedClaims extends Claims {
  /** Those that hold for every r, the tightest first. */
  private static final List<NamedRule> RULES =
      List.of(NamedRule.SHARP, NamedRule.WEIGHTED, NamedRule.ONE_LOG);

  @Provide
  Arbitrary<double[]> series() {
    return inTurn(new SeriesGenerator(false, 1, false));
  }

  @Tests("weighted-bound")
  void twoPointsBoundTheLogarithms(@ForAll("series") double[] values) {
    int n = values.length;
    Random dice = new Random(Arrays.hashCode(values));
    double decades = dice.nextInt(4);
    Real[] y = comparer.given("y", values);
    double[] u = dice.doubles(n, -1, 1).toArray();
    double[] weights = Vectors.of(n, i -> ShortDecimals.round(Math.pow(10, decades * u[i]), 2));
    Real[] r = comparer.given("r", weights);
    double least = Reals.min(y).toDouble();
    Real beta =
        comparer.given(
            "beta", dice.nextBoolean() ? least : least - Math.abs(least) * dice.nextDouble(3));
    double end = Math.min(Roots.limit(beta).toDouble(), 100);
    Real t = comparer.given("t", end * (dice.nextBoolean() ? 0.999 : dice.nextDouble(0.999)));

    Real mass = Reals.sum(r);
    Real mean = Reals.dot(r, y).over(mass);
    Real variance = Reals.sum(n, i -> r[i].times(y[i].minus(mean).squared())).over(mass);
    boolean tied = Arrays.stream(values).allMatch(v -> v == least);
    Real below = mean.minus(beta);
    Real p = tied ? Real.ZERO : variance.over(variance.plus(below.squared()));
    Real alpha = tied ? mean : mean.plus(variance.over(below));
    Real bound = new Radau(mass.times(Real.ONE.minus(p)), alpha, mass.times(p), beta).value(t);
    Real sum = Reals.sum(n, i -> r[i].times(Radau.h(t.times(y[i]))));
    comparer.atMost("sum r h(ty)", sum, "A h(t alpha) + B h(t beta)", bound);
    comparer.reaches("equality, with y not constant", !tied && comparer.isEqual(sum, bound));
    comparer.reaches("y is constant", tied);
  }

  @Tests("weighted-chain")
  void eachMajorantIsAboveTheLast(@ForAll("anyWeights") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    // One t in each domain; the narrower majorants are infinite beyond their own.
    for (NamedRule inside : RULES) {
      Real t = at.choose("t", Roots.limit(inside.majorant(at.r, at.y).beta()));
      Real shared = at.ray.change(t).minus(Reals.dot(at.r, at.y).times(t));
      String name = "theta0";
      Real value = at.ray.theta0(t);
      for (NamedRule next : RULES) {
        Real bound = shared.plus(next.majorant(at.r, at.y).value(t));
        comparer.attained(name, value, next.toString(), bound);
        name = next.toString();
        value = bound;
      }
    }
  }

  @Tests("weighted-reduces")
  void uniformWeightsGiveThePapersMajorants(@ForAll("uniform") BarrierPoint point) {
    Descent at = new Descent(comparer, point);
    Real t = at.choose("t", at.limit());
    Real weighted = at.ray.bound(Radau.weighted(at.r, at.y), t);
    comparer.equal("weighted", weighted, "rho theta2", at.rho.times(at.ray.thetas(t).theta2()));
    Real s = at.choose("t", at.limit3());
    Real oneLog = at.ray.bound(Radau.oneLog(at.r, at.y), s);
    comparer.equal("one-log", oneLog, "rho theta3", at.rho.times(at.ray.thetas(s).theta3()));
  }

  @Tests("safeguarded-secant")
  void theStepIsFeasibleAndDescends(@ForAll("anyWeights") BarrierPoint point) {
    descends(new Descent(comparer, point));
  }

  /** The steepness of an exponent, and how far below the other it starts. */
  @Provide
  Arbitrary<int[]> walls() {
    return Combinators.combine(
            Arbitraries.integers().between(10, 200), Arbitraries.integers().between(2, 20))
        .as((steepness, distance) -> new int[] {steepness, distance});
  }

  /** g is flat at x and turns into a wall further on, so that the first secant is too steep. */
  @Tests("safeguarded-secant")
  void theStepStopsShortOfAWall(@ForAll("walls") int[] wall) {
    int steepness = wall[0];
    int distance = wall[1];
    double[] ones = {1, 1};
    Matrix exponents = Matrix.of(new double[] {0, -1}, new double[] {0, steepness - 1});
    Objective g = LogSumExp.of(exponents, new double[] {0, -steepness - distance});
    Problem problem = Problem.of(g, Matrix.of(ones), new double[] {2}, ones);
    Descent at = new Descent(comparer, new BarrierPoint.Site(problem, ones, ones), 0.5, r -> r);
    Real first = Radau.sharp(at.r, at.y).root(at.ray.curvature()).min(Real.ONE);
    comparer.reaches("a first secant that is too steep", at.ray.theta0(first).signum() > 0);
    descends(at);
  }

  private void descends(Descent at) {
    boolean uniform = Reals.min(at.r).equals(Reals.max(at.r));
    comparer.reaches("the rule paper", uniform);
    for (NamedRule rule : uniform ? List.of(NamedRule.values()) : RULES) {
      comparer.given("rule", rule.toString());
      Real t = comparer.derived("t", safeguarded(at, rule.majorant(at.r, at.y)));
      comparer.below("0", Real.ZERO, "min(x + td)", Reals.min(Reals.along(at.x, t, at.d)));
      comparer.below("theta0(t)", at.ray.theta0(t), "0", Real.ZERO);
    }
  }

  private Real safeguarded(Descent at, Radau majorant) {
    Real descent = at.ray.curvature();
    Real root = majorant.root(descent);
    if (at.problem.objective().degree() == Objective.Degree.LINEAR) {
      return root;
    }
    for (Real end = root.min(comparer.real(1)); ; end = end.times(0.5)) {
      Real secant = at.ray.change(end).over(end).minus(at.ray.objectiveSlope());
      if (!descent.times(0.75).isBelow(secant)) {
        return end.min(majorant.root(descent.minus(secant)));
      }
    }
  }
}

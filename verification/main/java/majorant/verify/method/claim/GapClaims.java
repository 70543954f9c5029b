package majorant.verify.method.claim;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.Minimiser;
import majorant.verify.method.oracle.Newton;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.term.Products;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** How far the centre lies from a planted optimum, §1.2.2. */
class GapClaims extends Claims {

  @Provide
  Arbitrary<Recipe> planted() {
    return inTurn(
        new RecipeGenerator(
            RecipeGenerator.TYPES, List.of(Recipe.Weights.values()), 5, true, false));
  }

  /** The data are rounded to doubles after the optimum is planted, which moves g* this much. */
  private static Real planting(PlantedOptimum optimum, Real[] x) {
    Problem problem = optimum.problem();
    double[] far = Reals.toDoubles(Reals.plus(x, Reals.of(optimum.x())));
    double[] rows = problem.b().abs().times(far);
    double scale = ObjectiveScales.of(problem.objective(), optimum.x()).slopeScale(far, 0);
    for (int i = 0; i < rows.length; i++) {
      scale += Math.abs(optimum.u()[i]) * rows[i];
    }
    return Real.of(0x1p-48 * scale);
  }

  /**
   * The gap is about the sum of the weights on the active bounds. So to reach both ends of its
   * range, one try in four puts nearly all the weight there, and one nearly none.
   */
  private static double[] leaning(PlantedOptimum optimum, Recipe recipe) {
    int kind = Math.floorMod(recipe.seed(), 4);
    double heavy = 1e-3 * DoubleStream.of(optimum.r()).max().orElseThrow();
    DoubleUnaryOperator weight = v -> (v > 0) == (kind == 0) ? heavy : 1e-4 * heavy;
    return kind > 1 ? optimum.r() : DoubleStream.of(optimum.v()).map(weight).toArray();
  }

  @Tests("gap-bound")
  void theGapIsAtMostTheWeights(@ForAll("planted") Recipe recipe) {
    PlantedOptimum optimum = PlantedOptimum.of(recipe);
    Minimiser center = givenCenter(optimum.problem(), leaning(optimum, recipe));
    Real gap = center.objective().minus(optimum.value());
    Real rounding = planting(optimum, center.x());
    comparer.atMost("0", Real.ZERO, "g(x(r)) - g*", gap.plus(rounding));
    comparer.atMost("g(x(r)) - g*", gap.minus(rounding), "sum r", Reals.sum(center.r()));
    double share = gap.over(Reals.sum(center.r())).toDouble();
    comparer.reaches("a gap below 1% of sum r", share < 0.01);
    comparer.reaches("a gap above 99% of sum r", share > 0.99);
  }

  @Tests("multiplier-bound")
  void theComplementarityIsAtMostTheWeights(@ForAll("planted") Recipe recipe) {
    PlantedOptimum optimum = PlantedOptimum.of(recipe);
    Minimiser center = givenCenter(optimum.problem(), leaning(optimum, recipe));
    Real product = Reals.dot(comparer.given("v", optimum.v()), center.x());
    comparer.attained("0", Real.ZERO, "<v*, x(r)>", product);
    Real weights = Reals.sum(center.r());
    comparer.atMost("<v*, x(r)>", product.minus(planting(optimum, center.x())), "sum r", weights);
    comparer.reaches("above 99% of sum r", product.over(weights).toDouble() > 0.99);
  }

  /** Adding ½γ‖x − x*‖² makes any g strongly convex and leaves x* optimal. */
  @Tests("strong-convexity-bound")
  void theDistanceIsOfOrderOneHalf(@ForAll("planted") Recipe recipe) {
    PlantedOptimum optimum = PlantedOptimum.of(recipe);
    Problem plain = optimum.problem();
    double gamma = Math.scalb(1.0, new Random(recipe.seed()).nextInt(-4, 11));
    Matrix curvature = Matrix.diagonal(Vectors.filled(plain.n(), gamma));
    Objective g =
        Sum.of(plain.objective(), Quadratic.of(curvature, Products.scaled(optimum.x(), -gamma), 0));
    Minimiser center = givenCenter(Problem.of(g, plain.b(), plain.c(), plain.x0()), optimum.r());
    Real[] error = Reals.minus(center.x(), comparer.given("optimum", optimum.x()));
    Real distance = Reals.dot(error, error).sqrt();
    Real bound = Reals.sum(center.r()).times(2).over(comparer.given("gamma", gamma)).sqrt();
    comparer.atMost("norm(x(r) - x*)", distance, "sqrt(2 sum r/gamma)", bound);
    comparer.reaches("above half of the bound", distance.over(bound).toDouble() > 0.5);
  }

  /** x is the centre for r/(1 + u) with small u, so the Newton step for r is short but not 0. */
  @Tests(value = "gap-certificate", tries = 300)
  void theMultipliersBoundTheGap(@ForAll("planted") Recipe recipe) {
    PlantedOptimum optimum = PlantedOptimum.of(recipe);
    Problem problem = optimum.problem();
    Real[] x = givenCenter(problem, optimum.r()).x();
    Random dice = new Random(recipe.seed());
    Real[] r =
        comparer.given(
            "r", DoubleStream.of(optimum.r()).map(v -> v * dice.nextDouble(0.65, 1.5)).toArray());
    comparer.given("x", Reals.toDoubles(x));
    Newton newton = Newton.at(problem, x, r);
    Real[] y = Reals.over(newton.direction(), x);
    boolean polynomial = problem.objective().degree() != Objective.Degree.GENERAL;
    Real[] point = polynomial ? Reals.plus(x, newton.direction()) : x;
    Expansion g = Expansion.of(problem.objective(), point);
    Real[] v = Reals.plus(g.gradient(), Reals.transposeTimes(problem.b(), newton.multipliers()));
    if (polynomial ? Real.ONE.isBelow(Reals.maxAbs(y)) : Reals.min(v).signum() < 0) {
      return;
    }
    comparer.reaches("a linear or quadratic g", polynomial);
    comparer.reaches("another g", !polynomial);
    if (polynomial) {
      Real[] slack = Reals.of(x.length, i -> r[i].times(Real.ONE.minus(y[i])).over(x[i]));
      comparer.equal("grad g(x + d) + B'mu", v, "r(1 - y)/x", slack);
      Real sum = Reals.sum(x.length, i -> r[i].times(Real.ONE.minus(y[i].squared())));
      comparer.equal("<v, x + d>", Reals.dot(v, point), "sum r(1 - y^2)", sum);
    }
    Real excess = g.value().minus(optimum.value()).minus(planting(optimum, point));
    comparer.atMost("g - g*", excess, "the duality gap", Reals.dot(v, point));
  }
}

package majorant.verify.method.generate.planted;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;

/**
 * One more exponent for a log-sum-exp, which cannot be seen from x. It is aimed so that the first
 * t̄ of §3.5 goes just uphill, where a safeguard that is nearly right lets it through.
 */
public final class HiddenExponent {
  /** At x the exponent lies this far below g, so it moves d by far less than {@link #UPHILL}. */
  private static final double DEPTH = 20;

  /** θ₀(t̄) as a share of λ²t̄. */
  private static final double UPHILL = 0.02;

  /** An exponential of up to this size does not overflow in code that uses no shift. */
  private static final double HIGHEST = 300;

  private HiddenExponent() {}

  public static boolean fits(ObjectiveKind kind) {
    return kind == ObjectiveKind.LOG_SUM_EXP;
  }

  /** Returns the recipe's point, with such an exponent if g is of the kind and has room for one. */
  public static PlantedPoint point(Recipe recipe) {
    PlantedPoint open = PlantedPoint.of(recipe);
    if (!fits(recipe.type())) {
      return open;
    }
    boolean near = recipe.is(Regime.Aspect.MANY_HALVINGS);
    return (near ? steep(open, recipe.seed()) : ahead(open, recipe.seed()))
        .map(problem -> PlantedPoint.at(problem, open.x(), open.r()))
        .filter(point -> point.isFair(recipe))
        .orElse(open);
  }

  /**
   * Returns the point's problem with the exponent, if t̄ descends now and the data stay ordinary.
   */
  private static Optional<Problem> ahead(PlantedPoint point, long seed) {
    Problem problem = point.problem();
    Ray ray = point.ray();
    double[] x = point.x();
    double[] d = point.d();
    Real[] r = Reals.of(point.r());
    Radau majorant =
        switch (Math.floorMod(seed, 3)) {
          case 0 -> Radau.sharp(r, ray.y());
          case 1 -> Radau.weighted(r, ray.y());
          default -> Radau.oneLog(r, ray.y());
        };
    Real t = majorant.root(ray.curvature()).min(Real.ONE);
    double rise = ray.curvature().times(t).times(UPHILL).minus(ray.theta0(t)).toDouble();
    double here = Expansion.of(problem.objective(), Reals.of(x)).value().toDouble() - DEPTH;
    double climb = DEPTH + ray.change(t).toDouble() + Math.log(Math.expm1(rise));
    int j = longest(d);
    double exact = climb / t.toDouble() / d[j];
    // A line search may try any step up to the boundary.
    double longest = Math.max(1, ray.limit().toDouble());
    double reach = Math.max(Math.abs(problem.x0()[j] - x[j]), longest * Math.abs(d[j]));
    if (!(rise > 0 && Math.abs(here) + Math.abs(exact) * reach <= HIGHEST)) {
      return Optional.empty();
    }
    double slope = ShortDecimals.round(exact, 6);
    double offset = ShortDecimals.round(here - slope * x[j], 8);
    boolean ordinary = ShortDecimals.isOrdinary(slope) && ShortDecimals.isOrdinary(offset);
    return ordinary ? Optional.of(withExponent(problem, j, slope, offset)) : Optional.empty();
  }

  /**
   * Returns the point's problem with an exponent so near and steep that a step must be halved 12 to
   * 16 times to stop short of it, if the descent until there shows in a difference of two values.
   */
  private static Optional<Problem> steep(PlantedPoint point, long seed) {
    Problem problem = point.problem();
    Ray ray = point.ray();
    double[] x = point.x();
    double first =
        Radau.sharp(Reals.of(point.r()), ray.y()).root(ray.curvature()).min(Real.ONE).toDouble();
    double t = Math.scalb(first, -12 - Math.floorMod(seed, 5));
    double values = point.newton().scales().valueScale() + Vectors.sum(point.r());
    if (!(t * ray.curvature().toDouble() > PlantedPoint.VISIBLE * values)) {
      return Optional.empty();
    }
    int j = longest(point.d());
    double slope = ShortDecimals.round(2 * DEPTH / t / point.d()[j], 2);
    double here = Expansion.of(problem.objective(), Reals.of(x)).value().toDouble() - 2 * DEPTH;
    return Optional.of(withExponent(problem, j, slope, Math.rint(here - slope * x[j])));
  }

  private static int longest(double[] d) {
    IntBinaryOperator longer = (j, k) -> Math.abs(d[k]) > Math.abs(d[j]) ? k : j;
    return IntStream.range(0, d.length).reduce(0, longer);
  }

  private static Problem withExponent(Problem problem, int j, double slope, double offset) {
    LogSumExp g = (LogSumExp) problem.objective();
    double[][] a = Arrays.copyOf(g.a().toArray(), g.a().rows() + 1);
    a[a.length - 1] = Vectors.of(problem.n(), k -> k == j ? slope : 0);
    LogSumExp longer = LogSumExp.of(Matrix.of(a), Vectors.joined(g.b(), new double[] {offset}));
    return Problem.of(longer, problem.b(), problem.c(), problem.x0());
  }
}

package majorant.verify.method.generate.planted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.Newton;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Series;

/**
 * A strictly feasible x other than the start, weights r, and the Newton direction d ≠ 0 there.
 *
 * @param newton the oracle's Newton system at x
 * @param ray the oracle's view along d
 */
public record PlantedPoint(
    Problem problem, double[] x, double[] r, Newton newton, double[] d, Ray ray) {
  /** More draws than this without a usable point would be a fault of the recipe. */
  private static final int DRAWS = 200;

  /** The least entry of x on the ordinary tier. */
  private static final double LEAST_X = 5e-4;

  /** A change of this share of φ_r's terms keeps six digits in a difference of two values. */
  static final double VISIBLE = 1e-10;

  private PlantedPoint(Problem problem, double[] x, double[] r, Newton newton, double[] d) {
    this(problem, x, r, newton, d, Ray.of(problem.objective(), newton.objective(), x, r, d));
  }

  /** Returns the point, with d from the oracle. */
  public static PlantedPoint at(Problem problem, double[] x, double[] r) {
    Newton newton = Newton.at(problem, x, r);
    Real[] exact = newton.direction();
    double size = Reals.maxAbs(Reals.over(exact, Reals.of(x))).toDouble();
    double[] rounded = Reals.toDoubles(exact);
    // Only an entry that is 0 to the oracle's precision is tidied; any other keeps every digit.
    double[] d =
        Vectors.of(x.length, j -> Math.abs(rounded[j]) < 1e-40 * size * x[j] ? 0 : rounded[j]);
    return new PlantedPoint(problem, x, r, newton, d);
  }

  /** Returns the point, with a d that is known already. */
  public static PlantedPoint at(Problem problem, double[] x, double[] r, double[] d) {
    return new PlantedPoint(problem, x, r, Newton.at(problem, x, r), d);
  }

  /**
   * Returns the recipe's point. A draw that lands on the centre or on a singular case is drawn
   * again.
   */
  public static PlantedPoint of(Recipe recipe) {
    return Stream.iterate(recipe, Recipe::redrawn)
        .limit(DRAWS)
        .map(PlantedPoint::draw)
        .filter(point -> point.isFair(recipe))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("no usable point for " + recipe));
  }

  private static PlantedPoint draw(Recipe recipe) {
    InteriorSkeleton interior = new InteriorSkeleton(recipe);
    RecipeNumbers numbers = interior.numbers;
    double[] v = interior.central();
    double offCenter = recipe.hard() ? numbers.magnitude(-7, -3) : numbers.oneOf(0.3, 0.1, 0.03);
    switch (recipe.place()) {
      case RAY -> {
        return along(interior);
      }
      case UNIT_STEP -> {
        return nearUnitStep(interior);
      }
      case CENTER -> Arrays.setAll(v, j -> v[j] * (1 + offCenter * numbers.signed() / 4));
      case FAR, CURVED ->
          Arrays.setAll(v, j -> ShortDecimals.round(v[j] * numbers.magnitude(0, 2.5), 2));
      default ->
          Arrays.setAll(v, j -> ShortDecimals.round(v[j] * numbers.oneOf(0.1, 0.5, 1, 2, 3, 5), 2));
    }
    return with(interior, v);
  }

  private static PlantedPoint with(InteriorSkeleton interior, double[] v) {
    return at(problem(interior, v), interior.skeleton.x, interior.r);
  }

  private static Problem problem(InteriorSkeleton interior, double[] v) {
    return interior.skeleton.withMultipliers(
        Vectors.of(v.length, j -> Math.min(v[j], interior.greatestV[j])));
  }

  /** Pushes one variable toward its bound. y is linear in the push, so min y can be aimed. */
  private static PlantedPoint nearUnitStep(InteriorSkeleton interior) {
    double[] x = interior.skeleton.x;
    Newton half = Newton.roughlyAt(problem(interior, pushed(interior, 0.5)), x, interior.r);
    double least = Vectors.min(Vectors.over(Reals.toDoubles(half.direction()), x));
    double aim = -interior.numbers.oneOf(0.8, 0.9, 0.95, 0.98, 0.99, 0.999, 0.9999, 1.02, 1.3);
    return with(
        interior, pushed(interior, least < 0 ? ShortDecimals.round(aim / least / 2, 6) : 1));
  }

  private static double[] pushed(InteriorSkeleton interior, double push) {
    double[] v = interior.central();
    return Vectors.of(v.length, j -> v[j] * (1 + interior.lastVariable[j] * push));
  }

  /** Plants d = sw itself, with s a power of two, so that ties in y are exact. */
  private static PlantedPoint along(InteriorSkeleton interior) {
    Skeleton skeleton = interior.skeleton;
    double[] central = interior.central();
    double[] curvature = skeleton.hessianTimesW();
    double[] v = new double[central.length];
    for (double s = interior.numbers.oneOf(0.5, 0.5, 0.25, -0.5, -1, -4); ; s /= 2) {
      double[] d = new double[v.length];
      boolean usable = true;
      for (int j = 0; j < v.length; j++) {
        d[j] = s * skeleton.w[j];
        v[j] = central[j] * (1 - d[j] / skeleton.x[j]) - s * curvature[j];
        usable &= v[j] > central[j] / 16 && v[j] <= interior.greatestV[j];
      }
      if (usable) {
        return at(skeleton.withMultipliers(v), skeleton.x, interior.r, d);
      }
    }
  }

  /**
   * Returns whether a step from here is a fair question. On the hard tier the descent must stand
   * clear of the rounding of ∇gᵀd. On the ordinary tier it must show in a difference of two values
   * of φ_r, and none of η, α, β and σ may be rounding-sized, since the printed root divides by
   * them.
   */
  private boolean isFair(boolean hard, double leastX) {
    Real[] y = ray.y();
    double longest = Math.max(1, Reals.maxAbs(y).toDouble());
    double descent = ray.curvature().toDouble();
    ObjectiveScales scales = newton.scales();
    double miss = Math.abs(ray.slope().plus(ray.curvature()).toDouble());
    double noise = Math.max(0x1p-53 * scales.slopeScale(d, 1), miss);
    if (!(descent > 1e4 * noise)) {
      return false;
    }
    if (hard) {
      return true;
    }
    Real[] weights = Reals.of(r);
    Series series = Series.of(y);
    Radau sharp = Radau.sharp(weights, y);
    Radau weighted = Radau.weighted(weights, y);
    double[] ratios = Reals.toDoubles(y);
    boolean tied =
        Arrays.stream(ratios).allMatch(v -> v == ratios[0]) && series.sd().toDouble() < 1e-50;
    double barrier = Arrays.stream(r).map(v -> v * (8 + Math.abs(Math.log(v)))).sum();
    return descent / longest > VISIBLE * (scales.valueScale() + barrier)
        && Arrays.stream(x).allMatch(v -> v >= leastX)
        && Stream.of(
                ray.objectiveSlope().over(Reals.sum(weights)),
                series.maxLower(),
                series.minLower(),
                tied ? Real.ONE : series.sd(),
                sharp.alpha(),
                sharp.beta(),
                weighted.alpha(),
                weighted.beta())
            .allMatch(value -> Math.abs(value.toDouble()) > 1e-7 * longest);
  }

  boolean isFair(Recipe recipe) {
    return isFair(recipe.hard(), recipe.is(Regime.Aspect.NONE) ? LEAST_X : 0);
  }

  /** Returns the point of the same problem at {@code next}, if it is strictly feasible and fair. */
  public Optional<PlantedPoint> movedTo(double[] next, boolean hard) {
    double[] residual = problem.residual(next);
    double[] terms = problem.b().abs().times(next);
    boolean feasible =
        IntStream.range(0, residual.length)
            .allMatch(i -> Math.abs(residual[i]) <= 0x1p-50 * next.length * terms[i]);
    return feasible && Arrays.stream(next).allMatch(v -> v > 0 && (hard ? v < 1e100 : v <= 100))
        ? Optional.of(at(problem, next, r)).filter(point -> point.isFair(hard, LEAST_X))
        : Optional.empty();
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public double[] r() {
    return r.clone();
  }

  /** Returns the Newton direction, up to rounding. */
  @Override
  public double[] d() {
    return d.clone();
  }
}

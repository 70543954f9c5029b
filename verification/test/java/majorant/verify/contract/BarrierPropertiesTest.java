package majorant.verify.contract;

import static net.jqwik.api.lifecycle.PropagationMode.ALL_DESCENDANTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import majorant.barrier.Barrier;
import majorant.barrier.Iterate;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.internal.Build;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Remainder;
import majorant.step.Rule;
import majorant.verify.Seeded;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.fault.Distorted;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.generate.planted.Regime;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.Ray;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** What the reference solver promises beyond the protocol, against the oracle. */
@AddLifecycleHook(value = Seeded.class, propagateTo = ALL_DESCENDANTS)
class BarrierPropertiesTest {

  /** Returns g as a user would write it, with no remainder of its own. */
  private static Objective own(Objective g) {
    return new Distorted(g, g::gradient, g::hessian);
  }

  @Provide
  Arbitrary<Recipe> recipes() {
    return RecipeGenerator.ordinary(10).arbitrary();
  }

  @Property(tries = 100)
  void everyIterateIsStrictlyFeasibleAndEveryStepDescends(
      @ForAll("recipes") Recipe recipe, @ForAll Rule rule) {
    PlantedOptimum planted = PlantedOptimum.of(recipe);
    Problem problem = planted.problem();
    int n = problem.n();
    boolean vector = rule != Rule.PAPER;
    double[] delta = Vectors.of(n, i -> vector && i % 2 == 0 ? 0.2 : 0.1);
    List<Iterate> iterates = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withRule(rule)
            .withGap(planted.gap())
            .withDelta(delta)
            .withListener(iterates::add)
            .withR0(Vectors.of(n, i -> vector ? 1 + i % 3 : 1));

    Result result = Barrier.solve(problem, settings);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(iterates).hasSize(result.newtonSteps());
    double[] r = iterates.get(0).r();
    for (Iterate step : iterates) {
      double[] before = r;
      r = step.r();
      assertThat(r).isIn(before, Vectors.of(n, i -> delta[i] * before[i]));
      assertThat(Vectors.min(step.x())).isPositive();
      assertThat(Feasibility.ofPoint(problem, step.x(), Tolerance.rounding(n)).share())
          .isLessThanOrEqualTo(1);
      // A d that also mends c − Bx changes φ_r by that rounding's worth.
      double rounding =
          Tolerance.rounding(n) * ObjectiveScales.of(problem.objective(), step.x()).valueScale();
      assertThat(
              Ray.of(problem.objective(), step.x(), r, step.d())
                  .theta0(Real.of(step.t()))
                  .toDouble())
          .isLessThan(rounding);
    }
  }

  @Property(tries = 100)
  void multipliersProveTheGapAlsoForAUsersOwnObjective(
      @ForAll("recipes") Recipe recipe, @ForAll boolean own) {
    PlantedOptimum planted = PlantedOptimum.of(recipe);
    Problem p = planted.problem();
    Problem problem = own ? Problem.of(own(p.objective()), p.b(), p.c(), p.x0()) : p;

    Result result = Barrier.solve(problem, Settings.defaults().withGap(1e-8));

    Expansion g = Expansion.of(p.objective(), Reals.of(result.x()));
    double rounding =
        Tolerance.rounding(p.n()) * ObjectiveScales.of(p.objective(), result.x()).valueScale();
    assertThat(result.gap()).as(result.reason()).isLessThanOrEqualTo(1e-8);
    assertThat(g.value().minus(planted.value()).toDouble())
        .isBetween(-rounding, result.gap() + rounding);
    Real[] v =
        Reals.plus(g.gradient(), Reals.transposeTimes(p.b(), Reals.of(result.multipliers())));
    assertThat(result.boundMultipliers()).containsExactly(Reals.toDoubles(v), within(1e-9));
  }

  @Property(tries = 200)
  void remainderIsWhatGAddsToItsTangent(
      @ForAll("recipes") Recipe recipe, @ForAll boolean own, @ForAll boolean tiny) {
    PlantedPoint point = PlantedPoint.of(recipe);
    Objective g = point.problem().objective();
    Ray ray = point.ray();
    double t = (tiny ? 1e-12 : 0.7) / Reals.maxAbs(ray.y()).toDouble();
    Remainder remainder = (own ? own(g) : g).remainder(point.x(), point.d());
    Real[] d = Reals.of(point.d());
    double curvature =
        Reals.dot(d, Expansion.of(g, Reals.of(point.x())).hessianTimes(d)).toDouble();
    double value = ray.change(Real.of(t)).minus(ray.objectiveSlope().times(t)).toDouble();
    Real[] gradient = Expansion.of(g, Reals.along(Reals.of(point.x()), Real.of(t), d)).gradient();
    double slope = Reals.dot(gradient, d).minus(ray.objectiveSlope()).toDouble();
    // The default subtracts until six digits are left; each kind's own form keeps nearly all.
    double share = own ? 1e-4 : 1e-9;
    double scale = ray.curvature().toDouble();

    assertThat(remainder.curvature()).isCloseTo(curvature, within(1e-9 * scale));
    assertThat(remainder.value(t)).isCloseTo(value, within(share * (value + scale * t * t)));
    assertThat(remainder.slope(t)).isCloseTo(slope, within(share * (slope + scale * t)));
  }

  @Data
  Iterable<Tuple.Tuple2<ObjectiveKind, Integer>> sizes() {
    return RecipeGenerator.TYPES.stream()
        .flatMap(type -> IntStream.of(2, 3, 10, 40, 150).mapToObj(n -> Tuple.of(type, n)))
        .toList();
  }

  @Property
  @FromData("sizes")
  void plantedProblemsAreSolvedToEightDigits(@ForAll ObjectiveKind type, @ForAll int n) {
    PlantedOptimum planted =
        PlantedOptimum.of(
            new Recipe(
                type,
                RecipeGenerator.TYPES,
                n,
                n / 2,
                Recipe.Digits.DECIMAL,
                Recipe.Weights.ONES,
                Recipe.Place.UNIT_STEP,
                Recipe.Hardship.NONE,
                false,
                Build.SEED + n,
                Regime.PLAIN,
                0));

    Result result = Barrier.solve(planted.problem(), Settings.defaults().withGap(1e-8));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(planted.value().toDouble(), within(1e-8));
    assertThat(Vectors.maxAbs(planted.problem().residual(result.x()))).isLessThanOrEqualTo(1e-9);
  }
}

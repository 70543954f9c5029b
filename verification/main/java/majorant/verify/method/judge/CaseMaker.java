package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiFunction;
import java.util.function.Function;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.HiddenExponent;
import majorant.verify.method.generate.planted.PlantedCenter;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.shrink.OptimumGenerator;

/** How the cases of one operation on a problem are made: from recipes, or again from a request. */
record CaseMaker<C extends Case>(Operation operation, Drawer<C> drawer, Restorer<C> restorer) {
  /** Returns the draws of some recipes, with a tier's tolerances. */
  @FunctionalInterface
  interface Drawer<C extends Case> {
    Draws<?, C> draws(String name, int tries, Generator<Recipe> recipes, Hello hello, Tier tier);
  }

  /** As {@code Source#restore}. */
  @FunctionalInterface
  interface Restorer<C> {
    C restore(Request request, JsonNode planted, Hello hello, Tier tier);
  }

  static final CaseMaker<ThetaCase> THETA =
      new CaseMaker<>(
          Operation.THETA,
          each((recipe, tier) -> ThetaCase.of(PlantedPoint.of(recipe), recipe.seed(), tier)),
          (q, planted, hello, tier) -> new ThetaCase(point(q), q.number("t"), tier));

  static final CaseMaker<DirectionCase> DIRECTION =
      new CaseMaker<>(
          Operation.DIRECTION,
          each((recipe, tier) -> new DirectionCase(PlantedPoint.of(recipe), tier)),
          (q, planted, hello, tier) ->
              new DirectionCase(PlantedPoint.at(q.problem(), q.vector("x"), q.vector("r")), tier));

  static final CaseMaker<StepCase> STEP = step(PlantedPoint::of);
  static final CaseMaker<StepCase> WALLED_STEP = step(HiddenExponent::point);

  static final CaseMaker<CenterCase> CENTER =
      new CaseMaker<>(
          Operation.CENTER,
          each((recipe, tier) -> new CenterCase(PlantedCenter.of(recipe), tier)),
          (q, planted, hello, tier) -> CenterCase.restore(q, planted, tier));

  static final CaseMaker<OptimumCase> CENTER_GAP =
      new CaseMaker<>(
          Operation.CENTER,
          each(
              (recipe, tier) ->
                  new OptimumCase(Operation.CENTER, PlantedOptimum.of(recipe), tier, Limits.NONE)),
          (q, planted, hello, tier) -> OptimumCase.restore(q, planted, tier, Limits.NONE));

  static final CaseMaker<OptimumCase> SOLVE =
      new CaseMaker<>(
          Operation.SOLVE,
          (name, tries, recipes, hello, tier) ->
              new Draws<>(
                  name,
                  tries,
                  new OptimumGenerator(recipes, new LimitRules(hello.limits())),
                  drawn ->
                      new OptimumCase(
                          Operation.SOLVE, drawn.planted().get(), tier, hello.limits())),
          (q, planted, hello, tier) -> OptimumCase.restore(q, planted, tier, hello.limits()));

  private static <C extends Case> Drawer<C> each(BiFunction<Recipe, Tier, C> planted) {
    return (name, tries, recipes, hello, tier) ->
        new Draws<>(name, tries, recipes, recipe -> planted.apply(recipe, tier));
  }

  private static CaseMaker<StepCase> step(Function<Recipe, PlantedPoint> point) {
    return new CaseMaker<>(
        Operation.STEP,
        each((recipe, tier) -> new StepCase(point.apply(recipe), tier)),
        (q, planted, hello, tier) -> new StepCase(point(q), tier));
  }

  private static PlantedPoint point(Request q) {
    return PlantedPoint.at(q.problem(), q.vector("x"), q.vector("r"), q.vector("d"));
  }
}

package majorant.verify.model.generate;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import majorant.verify.contract.Limits;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.model.generate.ModelGenerator.ModelTask;
import majorant.verify.model.generate.ModelPlan.Curvature;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.model.generate.ModelPlan.Motif;
import majorant.verify.model.shrink.ModelReducer;

/**
 * Models whose objective is a formula, each with a start. The truth is planted. A polynomial model
 * is drawn around a point and is proved, and then convex terms are added, less their tangents at
 * that point. They only raise g, and not there, so an optimum stays one, with its multipliers.
 * Along a ray they are level, or never rise. The index of a try picks the intent, the first term's
 * family and the kind of start, in cycles whose lengths share no factor.
 */
public record FormulaGenerator(FairModels fair) implements Generator<ModelTask> {
  private static final List<Intent> INTENTS =
      List.of(
          Intent.OPTIMAL_AT_THE_POINT,
          Intent.OPTIMAL_AT_THE_POINT,
          Intent.UNBOUNDED,
          Intent.OPTIMAL_AT_THE_POINT,
          Intent.INFEASIBLE,
          Intent.OPTIMAL_AT_THE_POINT,
          Intent.OPTIMAL_AT_THE_POINT);

  /** The first failure is the one that is shrunk, so this many have one or two variables. */
  private static final int SMALLEST_FIRST = 105;

  /**
   * After this many unfair draws, the limits are taken to forbid the kind, and any kind will do.
   */
  private static final int PATIENCE = 8;

  @Override
  public ModelTask draw(int index, Random random) {
    for (int attempt = 0; ; attempt++) {
      ModelNumbers numbers = new ModelNumbers(random, attempt % 2 == 0);
      int kind = attempt < PATIENCE ? index : random.nextInt(1 << 20);
      Optional<ProvedModel> truth =
          new RandomFormula(plan(kind, numbers), numbers, fair).draw(kind);
      if (truth.isPresent()) {
        return new ModelTask(truth.get(), numbers.oneOf(ModelGenerator.GAPS));
      }
    }
  }

  private ModelPlan plan(int index, ModelNumbers numbers) {
    int n = numbers.between(1, index < SMALLEST_FIRST ? 2 : numbers.chance(0.06) ? 12 : 5);
    Motif motif =
        numbers.chance(0.3)
            ? Motif.NO_ROWS
            : numbers.chance(0.6) ? Motif.PLAIN : numbers.oneOf(List.of(Motif.values()));
    Limits limits = fair.rules().limits();
    Curvature curvature =
        limits.strictlyConvex()
            ? Curvature.DEFINITE
            : numbers.chance(0.1) ? Curvature.SEMIDEFINITE : Curvature.NONE;
    Intent intent = INTENTS.get(index % INTENTS.size());
    return new ModelPlan(
        n,
        numbers.between(1, Math.min(n, 4)),
        intent,
        Set.of(motif),
        curvature,
        Optional.empty(),
        limits);
  }

  @Override
  public Stream<ModelTask> simpler(ModelTask task) {
    return new ModelGenerator(fair, false).simpler(task);
  }

  @Override
  public long[] complexity(ModelTask task) {
    return ModelReducer.complexity(task.truth().posed());
  }
}

package majorant.verify.model.generate;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.model.generate.ModelPlan.Curvature;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.model.generate.ModelPlan.Motif;
import majorant.verify.model.shrink.ModelReducer;

/**
 * General linear and convex quadratic models, each with its proved truth. Most are tiny and sparse,
 * since that is where presolves act. The index of a try picks the intent, a motif and the class of
 * size, in cycles whose lengths share no factor.
 *
 * @param tiny whether to draw only models that a presolve can settle alone, the smallest first
 */
public record ModelGenerator(FairModels fair, boolean tiny)
    implements Generator<ModelGenerator.ModelTask> {
  private static final List<Intent> INTENTS =
      List.of(
          Intent.OPTIMAL,
          Intent.UNBOUNDED,
          Intent.FEASIBLE,
          Intent.INFEASIBLE,
          Intent.OPTIMAL,
          Intent.ANY,
          Intent.UNBOUNDED,
          Intent.OPTIMAL,
          Intent.INFEASIBLE_WITH_RAY,
          Intent.FEASIBLE,
          Intent.OPTIMAL);

  /** A presolve gives most of its verdicts on models that have no optimum. */
  private static final List<Intent> TINY_INTENTS =
      List.of(
          Intent.UNBOUNDED, Intent.OPTIMAL, Intent.UNBOUNDED, Intent.INFEASIBLE, Intent.FEASIBLE);

  private static final List<Motif> MOTIFS = List.of(Motif.values());
  private static final List<ModellingHabit> HABITS = List.of(ModellingHabit.values());

  /** The loose gaps show a solver that overruns the gap, and the tight one any other error. */
  static final List<Double> GAPS = List.of(1e-6, 1e-6, 1e-4, 1e-3);

  /** This many of the tiny models have just two variables. */
  private static final int SMALLEST_FIRST = 300;

  private static final int LARGE_EVERY = 67;

  /** Long decimals make the proofs of a large model ten times as slow. */
  private static final int HARD_LARGE_EVERY = 199;

  private static final int MEDIUM_EVERY = 17;
  private static final int MOST_DECADES = 8;

  /**
   * After this many unfair draws, the limits are taken to forbid the kind, and any kind will do.
   */
  private static final int PATIENCE = 8;

  /**
   * A model, and the gap to ask.
   *
   * @param leastGap the gap, unless the objective's terms are too large for it
   */
  public record ModelTask(ProvedModel truth, double leastGap) {
    /** A gap must leave this share of the objective's terms to rounding and to conditioning. */
    private static final double RESOLUTION = 1e-9;

    public double gap() {
      double[] x = truth.answer().x();
      return x.length == 0
          ? leastGap
          : Math.max(leastGap, ShortDecimals.round(RESOLUTION * truth.terms(x), 1));
    }
  }

  /** A model is built to be fair; the few that miss their margin or a limit are drawn again. */
  @Override
  public ModelTask draw(int index, Random random) {
    for (int attempt = 0; ; attempt++) {
      ModelNumbers numbers = new ModelNumbers(random, isSmallest(index) && attempt < PATIENCE);
      int kind = attempt < PATIENCE ? index : random.nextInt(1 << 20);
      ModelDraft draft = RandomModel.draw(plan(kind, numbers), numbers);
      if (fair.tier() == Tier.HARD && attempt < 2 * PATIENCE) {
        numbers.oneOf(HABITS).apply(draft, numbers, decades());
      }
      Optional<ProvedModel> truth = fair.admit(draft.model());
      if (truth.isPresent()) {
        return new ModelTask(truth.get(), numbers.oneOf(GAPS));
      }
    }
  }

  private boolean isSmallest(int index) {
    return tiny && index < SMALLEST_FIRST;
  }

  private int decades() {
    double largest = fair.rules().limits().magnitude().orElse(Double.MAX_VALUE);
    return Math.max(1, Math.min(MOST_DECADES, (int) Math.log10(largest)));
  }

  private ModelPlan plan(int index, ModelNumbers numbers) {
    Set<Motif> motifs = EnumSet.of(MOTIFS.get(index % MOTIFS.size()));
    Motif further = numbers.oneOf(MOTIFS);
    if (numbers.chance(0.4) && further != Motif.NO_ROWS) {
      motifs.add(further);
    }
    if (numbers.chance(tiny ? 0.5 : 0.1)) {
      motifs.add(Motif.SPLIT_ROWS);
    }
    List<Intent> intents = tiny ? TINY_INTENTS : INTENTS;
    Intent intent = intents.get(index % intents.size());
    if (isSmallest(index)) {
      motifs.removeAll(Set.of(Motif.EMPTY_COLUMN, Motif.SINGLETON_COLUMN, Motif.PARALLEL_COLUMN));
    }
    int n = columns(index, numbers);
    int mostRows = tiny ? (n + 1) / 2 : Math.max(Math.min(5, n + 2), 3 * n / 4);
    int m = numbers.between(tiny ? 1 : 1 + n / 4, mostRows);
    return new ModelPlan(
        n, m, intent, motifs, curvature(intent, numbers), Optional.empty(), fair.rules().limits());
  }

  private int columns(int index, ModelNumbers numbers) {
    if (tiny) {
      return isSmallest(index) ? 2 : numbers.between(3, 6);
    }
    int period = fair.tier() == Tier.HARD ? HARD_LARGE_EVERY : LARGE_EVERY;
    if (index % period == period - 1) {
      return numbers.between(24, 34);
    }
    return index % MEDIUM_EVERY == MEDIUM_EVERY - 1
        ? numbers.between(7, 12)
        : numbers.between(1, 6);
  }

  private Curvature curvature(Intent intent, ModelNumbers numbers) {
    if (fair.rules().limits().strictlyConvex()) {
      return Curvature.DEFINITE;
    }
    boolean linear =
        !fair.kinds().contains(ObjectiveKind.QUADRATIC)
            || (fair.kinds().contains(ObjectiveKind.LINEAR) && numbers.chance(0.7));
    if (linear) {
      return Curvature.NONE;
    }
    return intent.hasRay() || numbers.chance(0.6) ? Curvature.SEMIDEFINITE : Curvature.DEFINITE;
  }

  /** Each is proved anew, and is fair and of the same verdict. */
  @Override
  public Stream<ModelTask> simpler(ModelTask task) {
    ProvedModel truth = task.truth();
    return new ModelReducer(truth)
        .candidates()
        .map(
            less ->
                fair.admit(
                    fair.onOffer(ModelDraft.of(less.model()).numbered().model()), less.start()))
        .flatMap(Optional::stream)
        .filter(other -> other.verdict() == truth.verdict())
        .map(other -> new ModelTask(other, task.leastGap()));
  }

  @Override
  public long[] complexity(ModelTask task) {
    return ModelReducer.complexity(task.truth().posed());
  }
}

package majorant.verify.model.generate;

import java.util.Optional;
import java.util.Set;
import majorant.internal.ObjectiveKind;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.SparsePattern;
import majorant.verify.model.generate.ModelPlan.Curvature;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.model.generate.ModelPlan.Motif;

/**
 * A kind of model that is aimed at one kind of bug, and that the usual draws do not reach. Each has
 * enough tries to show its bug in a solver that gives up on every second model.
 */
public enum ModelFamily {
  /** LPs on which the simplex method cycles, unless it has a rule against that. */
  CYCLING(Tier.ORDINARY, 180),
  /** Small LPs that take the rule of the most negative cost up to 2,047 pivots. */
  MANY_PIVOTS(Tier.ORDINARY, 3),
  /** Past 64, 128 and 256 variables, each of which takes a pivot. Most are of the last size. */
  LARGE(Tier.ORDINARY, 12),
  /** A small Q that is sparse, but not diagonal. */
  SPARSE_HESSIAN(Tier.ORDINARY, 144),
  /** An entry of A from 1e-10 down, beside a variable that is large enough for it to count. */
  TINY_ENTRY(Tier.HARD, 40),
  /** Right-hand sides from 1e10 to 1e15, beside entries of 1 or less. */
  HUGE_SIDE(Tier.HARD, 40),
  /** Numbers of twelve significant digits, in several sizes. */
  TWELVE_DIGITS(Tier.HARD, 120);

  private static final int[] CUBES = {8, 10, 11};
  private static final int[] LARGE_SIZES = {70, 140, 260};

  private final Tier tier;
  private final int tries;

  ModelFamily(Tier tier, int tries) {
    this.tier = tier;
    this.tries = tries;
  }

  public int tries() {
    return tries;
  }

  /** Returns whether a sound solver may run out of steps or time on it, and say so. */
  public boolean isLong() {
    return this == MANY_PIVOTS || this == LARGE;
  }

  /** Returns whether it belongs to the tier, and has an objective that is on offer. */
  public boolean suits(FairModels fair) {
    return tier == fair.tier()
        && switch (this) {
          case CYCLING, MANY_PIVOTS -> fair.kinds().contains(ObjectiveKind.LINEAR);
          case SPARSE_HESSIAN -> fair.kinds().contains(ObjectiveKind.QUADRATIC);
          case LARGE, TINY_ENTRY, HUGE_SIDE, TWELVE_DIGITS -> true;
        };
  }

  ModelDraft draw(int index, ModelNumbers numbers, FairModels fair) {
    boolean quadratic =
        fair.kinds().contains(ObjectiveKind.QUADRATIC)
            && (index % 3 == 1 || !fair.kinds().contains(ObjectiveKind.LINEAR));
    return switch (this) {
      case CYCLING -> SimplexTraps.cycling(index, numbers);
      case MANY_PIVOTS -> SimplexTraps.cube(CUBES[index % CUBES.length]);
      case LARGE ->
          SimplexTraps.allBasic(
              LARGE_SIZES[Math.min(index % tries, LARGE_SIZES.length - 1)], quadratic, numbers);
      case SPARSE_HESSIAN -> {
        SparsePattern[] all = SparsePattern.values();
        int n = 3 + index / all.length % 6;
        yield small(n, Intent.OPTIMAL, true, Optional.of(all[index % all.length]), numbers, fair);
      }
      case TINY_ENTRY, HUGE_SIDE, TWELVE_DIGITS -> {
        Intent intent = index % 5 == 4 ? Intent.INFEASIBLE : Intent.OPTIMAL;
        ModelDraft draft =
            small(numbers.between(2, 4), intent, quadratic, Optional.empty(), numbers, fair);
        ExtremeNumbers extreme = new ExtremeNumbers(draft, numbers);
        yield this == TINY_ENTRY
            ? extreme.withATinyEntry()
            : this == HUGE_SIDE ? extreme.withAHugeSide() : extreme.withTwelveDigits();
      }
    };
  }

  private static ModelDraft small(
      int n,
      Intent intent,
      boolean quadratic,
      Optional<SparsePattern> pattern,
      ModelNumbers numbers,
      FairModels fair) {
    Limits limits = fair.rules().limits();
    Curvature curved =
        limits.strictlyConvex() || numbers.chance(0.7)
            ? Curvature.DEFINITE
            : Curvature.SEMIDEFINITE;
    return RandomModel.draw(
        new ModelPlan(
            n,
            numbers.between(1, (n + 1) / 2),
            intent,
            Set.of(Motif.PLAIN),
            quadratic ? curved : Curvature.NONE,
            pattern,
            limits),
        numbers);
  }
}

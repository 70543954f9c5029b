package majorant.verify.model.generate;

import java.util.Optional;
import java.util.Set;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;

/**
 * The models that it is fair to send to one solver on one tier.
 *
 * @param kinds the objectives that it offers: linear, quadratic or both
 * @param extreme whether hard numbers may be as large and as small as those of {@link
 *     ExtremeNumbers}
 */
public record FairModels(Set<ObjectiveKind> kinds, LimitRules rules, Tier tier, boolean extreme) {
  /** A thousand times a solver's usual tolerance of 1e-6, in both respects. */
  private static final VerdictMargin ORDINARY = new VerdictMargin(1e-3, 1e3);

  /** Ten times that tolerance, and a hundred times the largest unit. */
  private static final VerdictMargin HARD = new VerdictMargin(1e-5, 1e10);

  /** A verdict must outlast this many times the tolerance that a solver states. */
  private static final double SAFETY = 10;

  /** An ordinary number is a multiple of this, so that it is exact in doubles and in decimals. */
  private static final double GRAIN = 0x1p-6;

  /** Hard numbers lie within this factor of 1: units of 1e±8, times a digit. */
  private static final double SPREAD = 1e9;

  /**
   * Extreme ones, within this: a side of 1e15 times a digit over an entry of 0.01. Q has the
   * square.
   */
  private static final double EXTREME = 1e19;

  public FairModels(Set<ObjectiveKind> kinds, LimitRules rules, Tier tier) {
    this(kinds, rules, tier, false);
  }

  /** Returns the margin that a verdict must have. */
  public VerdictMargin margin() {
    VerdictMargin own = tier == Tier.ORDINARY ? ORDINARY : HARD;
    return new VerdictMargin(
        Math.max(own.width(), SAFETY * rules.tolerance()), extreme ? EXTREME : own.reach());
  }

  /** Returns whether the solver takes a model, whatever its numbers and its verdict. */
  public boolean takes(Model model) {
    return kinds.contains(ModelData.kind(model)) && rules.admits(model);
  }

  /** Returns a model with its truth, if it is fair. */
  Optional<ProvedModel> admit(Model model) {
    if (!takes(model) || !ModelData.numbers(model).allMatch(this::belongs)) {
      return Optional.empty();
    }
    return ProvedModel.of(model)
        .filter(truth -> VerdictMargin.of(truth).covers(margin()))
        .filter(VerdictMargin::holdsInDoubles);
  }

  private boolean belongs(double value) {
    double size = Math.abs(value);
    return tier == Tier.ORDINARY
        ? ShortDecimals.isOrdinary(value) && value % GRAIN == 0
        : size == 0
            || (extreme
                ? size > 1 / (EXTREME * EXTREME) && size < EXTREME
                : size > 1 / SPREAD && size < SPREAD);
  }
}

package majorant.verify.model.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;

/**
 * The models that it is fair to send to one solver on one tier.
 *
 * @param kinds the objectives that it offers: linear, quadratic or formula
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

  /**
   * An ordinary number outside a formula is a multiple of this, so that it is exact in doubles and
   * in decimals.
   */
  private static final double GRAIN = 0x1p-6;

  /**
   * An ordinary start is not on the domain's very edge, from which no solver can see the way in.
   */
  private static final double START_ROOM = 1e-10;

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
    return kinds.contains(ModelData.kind(model))
        && rules.admits(model)
        && !(ModelData.isFormula(model) && ModelData.hasCrossedBounds(model));
  }

  /** Returns a model as a formula, if only that type is on offer for it. */
  public Model onOffer(Model model) {
    if (kinds.contains(ModelData.kind(model)) || !kinds.contains(ObjectiveKind.FORMULA)) {
      return model;
    }
    ModelDraft draft = ModelDraft.of(model);
    return draft.with(draft.formula());
  }

  /**
   * Returns a model with a start just if formulas are on offer. If it has none yet, that is the
   * first with a finite slope of: the points within the bounds nearest to 0 and to 1, and the
   * witness.
   */
  public ProvedModel started(ProvedModel truth) {
    Model model = truth.model();
    int n = model.columns().size();
    if (!kinds.contains(ObjectiveKind.FORMULA)) {
      return truth.from(new double[0]);
    }
    List<double[]> starts =
        Stream.of(truth.start(), new double[n], Vectors.filled(n, 1), truth.point().doubles())
            .filter(x -> x.length == n)
            .map(x -> ModelData.withinBounds(model, x))
            .filter(x -> Double.isFinite(model.objective().value(x)))
            .toList();
    if (starts.isEmpty()) {
      throw new IllegalArgumentException(
          "no start is known within the bounds at which the objective is finite");
    }
    return Arrays.equals(starts.get(0), truth.start())
        ? truth
        : truth.from(
            starts.stream()
                .filter(x -> Double.isFinite(ModelData.slope(model, x)))
                .findFirst()
                .orElse(starts.get(0)));
  }

  /** Returns a model with its truth, if it is fair. */
  Optional<ProvedModel> admit(Model model, double... start) {
    return suits(model, start)
        ? ProvedModel.of(model).filter(this::hasItsMargin).map(truth -> truth.from(start))
        : Optional.empty();
  }

  /** Returns whether a model's type, numbers and start are those of the tier. */
  boolean suits(Model model, double[] start) {
    boolean formula = ModelData.isFormula(model);
    return takes(model)
        && ModelData.numbers(model)
            .allMatch(v -> belongs(v) && (formula || tier == Tier.HARD || v % GRAIN == 0))
        && (start.length == 0
            || (isStart(model, start) && (tier == Tier.HARD || hasRoom(model, start, START_ROOM))));
  }

  boolean isStart(Model model, double[] x) {
    double size = Vectors.maxAbs(x);
    return size <= furthest() && rules.fits(size) && ModelData.slope(model, x) <= steepest();
  }

  /** Returns the largest entry of a start. */
  double furthest() {
    return tier == Tier.ORDINARY ? 1e3 : 1e6;
  }

  /** Returns the largest slope at a start. */
  double steepest() {
    return furthest() * furthest();
  }

  /** Returns whether a formula may fall more slowly than any line, which outlasts no tolerance. */
  boolean mayFallSlowly() {
    return tier == Tier.HARD && rules.tolerance() == 0;
  }

  boolean hasItsMargin(ProvedModel truth) {
    boolean formula = ModelData.isFormula(truth.model());
    if (formula && truth.verdict() == Verdict.UNBOUNDED && mayFallSlowly()) {
      return !truth.repaired() && VerdictMargin.of(truth).reach() <= margin().reach();
    }
    return VerdictMargin.of(truth).covers(margin())
        && VerdictMargin.holdsInDoubles(truth)
        && isClearOfTheEdge(truth);
  }

  /** A solver sees the domain only as NaN, so where that ends at the optimum a bound must too. */
  public static boolean isClearOfTheEdge(ProvedModel truth) {
    Model model = truth.model();
    if (!ModelData.isFormula(model) || truth.verdict() != Verdict.OPTIMAL) {
      return true;
    }
    double[] x = truth.answer().x();
    return ModelData.slope(model, x) <= HARD.reach() && hasRoom(model, x, ORDINARY.width());
  }

  /** Returns whether g stays finite as each variable moves this far, within its bounds. */
  private static boolean hasRoom(Model model, double[] x, double distance) {
    return ModelData.around(x, Vectors.filled(x.length, distance))
        .allMatch(
            near -> Double.isFinite(model.objective().value(ModelData.withinBounds(model, near))));
  }

  private boolean belongs(double value) {
    double size = Math.abs(value);
    return tier == Tier.ORDINARY
        ? ShortDecimals.isOrdinary(value)
        : size == 0
            || (extreme
                ? size > 1 / (EXTREME * EXTREME) && size < EXTREME
                : size > 1 / SPREAD && size < SPREAD);
  }
}

package majorant.verify.model.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.ObjectiveKind;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.Circumstances;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.model.generate.FairModels;
import majorant.verify.model.generate.FamilyGenerator;
import majorant.verify.model.generate.FormulaGenerator;
import majorant.verify.model.generate.ModelFamily;
import majorant.verify.model.generate.ModelGenerator;
import majorant.verify.proof.exact.UndefinedException;

/** Cases on general models. None is pinned: every bug must be found by a draw. */
public record ModelSource() implements Source<ModelCase> {
  /** A solver's rarer bugs show on about one tiny model in a thousand. */
  private static final int TRIES = 3000;

  private static final int TINY_TRIES = 900;

  /** On the ordinary tier: nine of each intent with each kind of start. */
  private static final int FORMULA_TRIES = 315;

  /** The time for proving a saved formula, which a busy machine must not cut short. */
  private static final Duration FORMULA_PROOF = Duration.ofSeconds(20);

  /** A model has many more places to shrink than a recipe has. */
  private static final int SHRINKING_TRIES = 10_000;

  /** Only one check fails on its crash, so that check may spend more. */
  private static final int SHRINKING_RESTARTS = 60;

  /** Returns the models that it is fair to send to an implementation. */
  public static FairModels fair(Hello hello, Tier tier) {
    Set<ObjectiveKind> kinds =
        Stream.of(ObjectiveKind.LINEAR, ObjectiveKind.QUADRATIC, ObjectiveKind.FORMULA)
            .filter(hello::offers)
            .filter(kind -> kind != ObjectiveKind.LINEAR || !hello.limits().strictlyConvex())
            .collect(Collectors.toUnmodifiableSet());
    // No start lies within bounds that cross.
    Limits limits =
        kinds.contains(ObjectiveKind.FORMULA)
            ? hello.limits().withCrossedBounds(false)
            : hello.limits();
    return new FairModels(kinds, new LimitRules(limits), tier);
  }

  /** Likewise for a model that a user has stored, whose bounds may cross even so. */
  public static FairModels fair(Hello hello, Tier tier, Model given) {
    FairModels drawn = fair(hello, tier);
    return ModelData.hasCrossedBounds(given)
        ? new FairModels(drawn.kinds(), new LimitRules(hello.limits()), tier)
        : drawn;
  }

  private static boolean hasOnlyFormulas(FairModels fair) {
    return fair.kinds().equals(Set.of(ObjectiveKind.FORMULA));
  }

  @Override
  public Operation operation() {
    return Operation.OPTIMIZE;
  }

  @Override
  public Optional<String> lack(Hello hello) {
    String needed = hello.limits().strictlyConvex() ? "quadratic" : "linear or quadratic";
    Optional<String> own =
        fair(hello, Tier.ORDINARY).kinds().isEmpty()
            ? Optional.of("not offered: add " + needed + " to the objectives")
            : Optional.empty();
    return Source.super.lack(hello).or(() -> own);
  }

  @Override
  public Optional<Draws<?, ModelCase>> draws(Hello hello, Tier tier) {
    FairModels fair = fair(hello, tier);
    return Optional.of(
        hasOnlyFormulas(fair)
            ? formulas(2 * FORMULA_TRIES, fair)
            : draws("OPTIMIZE", TRIES, new ModelGenerator(fair, false), fair));
  }

  private static Draws<?, ModelCase> formulas(int tries, FairModels fair) {
    return draws(
        "OPTIMIZE_FORMULA",
        fair.tier() == Tier.HARD ? tries / 3 : tries,
        new FormulaGenerator(fair),
        fair);
  }

  /** The first failure of each kind is the one that is shrunk, so tiny linear models come first. */
  @Override
  public List<Draws<?, ModelCase>> specialDraws(Hello hello, Tier tier) {
    FairModels fair = fair(hello, tier);
    List<Draws<?, ModelCase>> all = new ArrayList<>();
    if (hasOnlyFormulas(fair)) {
      return all;
    }
    if (leadingSpecialDraws(hello, tier) > 0) {
      FairModels linear = new FairModels(Set.of(ObjectiveKind.LINEAR), fair.rules(), tier);
      all.add(draws("OPTIMIZE_TINY", TINY_TRIES, new ModelGenerator(linear, true), fair));
    }
    if (fair.kinds().contains(ObjectiveKind.FORMULA)) {
      all.add(formulas(FORMULA_TRIES, fair));
    }
    FairModels wide = new FairModels(fair.kinds(), fair.rules(), tier, tier == Tier.HARD);
    for (ModelFamily family : ModelFamily.values()) {
      if (family.suits(wide)) {
        Draws<?, ModelCase> draws =
            draws("OPTIMIZE_" + family, family.tries(), new FamilyGenerator(family, wide), wide);
        all.add(family.isLong() ? draws.under(Circumstances.lenient(tier)) : draws);
      }
    }
    return all;
  }

  @Override
  public int leadingSpecialDraws(Hello hello, Tier tier) {
    return tier == Tier.ORDINARY && fair(hello, tier).kinds().contains(ObjectiveKind.LINEAR)
        ? 1
        : 0;
  }

  private static Draws<?, ModelCase> draws(
      String name, int tries, Generator<ModelGenerator.ModelTask> generator, FairModels fair) {
    return new Draws<>(
        name,
        tries,
        generator,
        task -> new ModelCase(fair.started(task.truth()), task.gap(), fair.tier(), fair.rules()));
  }

  /**
   * The truth is proved again. Only a formula that the prover leaves open has its saved witness.
   */
  @Override
  public ModelCase restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    ModelDraft draft = ModelDraft.of(ModelData.plain(ExactModel.of(request.model()))).numbered();
    Model model =
        ModelData.isFormula(request.model()) ? draft.with(draft.formula()) : draft.model();
    FairModels fair = fair(hello, tier, model);
    if (!fair.takes(model)) {
      throw new IllegalArgumentException(refusal(hello, model));
    }
    Function<ProvedModel, ModelCase> toCase =
        truth ->
            new ModelCase(
                fair.started(truth.from(request.start())),
                request.number("gap"),
                tier,
                fair.rules());
    Optional<ProvedModel> proved =
        ModelData.isFormula(model)
            ? ProvedModel.of(model, ProvedModel.settle(model, FORMULA_PROOF))
            : ProvedModel.of(model);
    return proved
        .map(toCase)
        .or(() -> saved(model, planted).map(toCase).filter(ModelCase::fitsItsWitness))
        .orElseThrow(() -> new IllegalArgumentException("the model's verdict cannot be proved"));
  }

  private static Optional<ProvedModel> saved(Model model, JsonNode planted) {
    if (!ModelData.isFormula(model) || planted.path("point").size() != model.columns().size()) {
      return Optional.empty();
    }
    Function<String, Fractions> field =
        name -> Fractions.of(ExactVectors.of(Json.vector(Json.field(planted, name), name)));
    Verdict verdict = planted.path("ray").isEmpty() ? Verdict.OPTIMAL : Verdict.UNBOUNDED;
    try {
      return Optional.of(
          ProvedModel.planted(
              model, verdict, field.apply("point"), field.apply("weights"), field.apply("ray")));
    } catch (UndefinedException e) {
      return Optional.empty();
    }
  }

  /** Returns why an implementation is not sent a model that it does not take. */
  public static String refusal(Hello hello, Model model) {
    ObjectiveKind kind = ModelData.kind(model);
    return hello.offers(kind)
        ? "the model is beyond the limits of '"
            + hello.name()
            + "': "
            + fair(hello, Tier.HARD).rules().limits()
        : "the model is " + kind + ", which '" + hello.name() + "' does not offer";
  }

  @Override
  public int shrinkingTries() {
    return SHRINKING_TRIES;
  }

  @Override
  public int shrinkingRestarts() {
    return SHRINKING_RESTARTS;
  }
}

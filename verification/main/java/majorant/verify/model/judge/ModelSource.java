package majorant.verify.model.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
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
import majorant.verify.model.generate.ModelFamily;
import majorant.verify.model.generate.ModelGenerator;

/** Cases on general models. None is pinned: every bug must be found by a draw. */
public record ModelSource() implements Source<ModelCase> {
  /** A solver's rarer bugs show on about one tiny model in a thousand. */
  private static final int TRIES = 3000;

  private static final int TINY_TRIES = 900;

  /** A model has many more places to shrink than a recipe has. */
  private static final int SHRINKING_TRIES = 10_000;

  /** Only one check fails on its crash, so that check may spend more. */
  private static final int SHRINKING_RESTARTS = 60;

  /** Returns the models that it is fair to send to an implementation. */
  public static FairModels fair(Hello hello, Tier tier) {
    Set<ObjectiveKind> kinds =
        Stream.of(ObjectiveKind.LINEAR, ObjectiveKind.QUADRATIC)
            .filter(hello::offers)
            .filter(kind -> kind == ObjectiveKind.QUADRATIC || !hello.limits().strictlyConvex())
            .collect(Collectors.toUnmodifiableSet());
    return new FairModels(kinds, new LimitRules(hello.limits()), tier);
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
    return Optional.of(
        draws("OPTIMIZE", TRIES, new ModelGenerator(fair(hello, tier), false), fair(hello, tier)));
  }

  /** The first failure of each kind is the one that is shrunk, so tiny linear models come first. */
  @Override
  public List<Draws<?, ModelCase>> specialDraws(Hello hello, Tier tier) {
    FairModels fair = fair(hello, tier);
    List<Draws<?, ModelCase>> all = new ArrayList<>();
    if (leadingSpecialDraws(hello, tier) > 0) {
      FairModels linear = new FairModels(Set.of(ObjectiveKind.LINEAR), fair.rules(), tier);
      all.add(draws("OPTIMIZE_TINY", TINY_TRIES, new ModelGenerator(linear, true), fair));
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
        task -> new ModelCase(task.truth(), task.gap(), fair.tier(), fair.rules()));
  }

  /** Nothing is planted: the truth is proved again. */
  @Override
  public ModelCase restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    Model model = ModelDraft.of(ModelData.plain(ExactModel.of(request.model()))).numbered().model();
    FairModels fair = fair(hello, tier);
    if (!fair.takes(model)) {
      throw new IllegalArgumentException(refusal(hello, model));
    }
    ProvedModel truth =
        ProvedModel.of(model)
            .orElseThrow(
                () -> new IllegalArgumentException("the model's verdict cannot be proved"));
    return new ModelCase(truth, request.number("gap"), tier, fair.rules());
  }

  /** Returns why an implementation is not sent a model that it does not take. */
  public static String refusal(Hello hello, Model model) {
    ObjectiveKind kind = ModelData.kind(model);
    return hello.offers(kind)
        ? "the model is beyond the limits of '" + hello.name() + "': " + hello.limits()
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

package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import majorant.internal.ObjectiveKind;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Circumstances;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Recipe.Weights;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.generate.planted.SpecialRecipes;
import majorant.verify.method.term.TermTraits;

/**
 * Cases on planted problems.
 *
 * @param name enters the seed
 * @param kinds the objectives to draw from, as far as they are offered
 * @param weights the kinds of r to draw from, the simplest first
 * @param largest the greatest n
 */
record ProblemSource<C extends Case>(
    String name,
    CaseMaker<C> maker,
    List<ObjectiveKind> kinds,
    List<Weights> weights,
    List<Place> places,
    int largest,
    Set<SpecialKind> specials)
    implements Source<C> {
  /** The cases that a source may have beside its usual draws. */
  enum SpecialKind {
    /** The known edge cases of the formulas. */
    PINNED,
    /** With t exactly on the end of the domain of θ₂ or θ₃. */
    DOMAIN_ENDS,
    /** Each after a request that differs from it in one way. */
    RELATED,
    /** With a small Q that is sparse, but not diagonal. */
    SPARSE_HESSIAN,
    /** With x and r of about 1e-3. */
    SMALL_UNITS,
    /** Long for an honest method: a run of many steps, or a step of many halvings. */
    LENGTHY,
    /** With up to 300 variables. */
    LARGE,
    /** In the units of real data. */
    REALISTIC;

    Tier tier() {
      return this == PINNED || this == LARGE || this == REALISTIC ? Tier.HARD : Tier.ORDINARY;
    }
  }

  private static final int TINY = 5;
  private static final int LARGEST = 64;
  private static final int SMALL = 10;

  /** Returns the source of every objective, kind of r and place. */
  static <C extends Case> ProblemSource<C> of(String name, CaseMaker<C> maker) {
    return new ProblemSource<>(
        name,
        maker,
        List.of(ObjectiveKind.values()),
        List.of(Weights.values()),
        List.of(Place.values()),
        LARGEST,
        Set.of());
  }

  ProblemSource<C> and(SpecialKind... some) {
    return new ProblemSource<>(
        name, maker, kinds, weights, places, largest, EnumSet.copyOf(List.of(some)));
  }

  ProblemSource<C> only(Predicate<ObjectiveKind> wanted) {
    List<ObjectiveKind> some = kinds.stream().filter(wanted).toList();
    return new ProblemSource<>(name, maker, some, weights, places, largest, specials);
  }

  ProblemSource<C> with(Weights... some) {
    return new ProblemSource<>(name, maker, kinds, List.of(some), places, largest, specials);
  }

  ProblemSource<C> at(Place... some) {
    return new ProblemSource<>(name, maker, kinds, weights, List.of(some), largest, specials);
  }

  ProblemSource<C> small() {
    return new ProblemSource<>(name, maker, kinds, weights, places, SMALL, specials);
  }

  @Override
  public Operation operation() {
    return maker.operation();
  }

  @Override
  public Optional<String> lack(Hello hello) {
    String needed =
        kinds.stream()
            .filter(
                kind ->
                    kind != ObjectiveKind.SUM
                        && kind != ObjectiveKind.FORMULA
                        && suits(kind, hello))
            .map(ObjectiveKind::toString)
            .collect(Collectors.joining(" or "));
    Optional<String> own = Optional.of("not offered: add " + needed + " to the objectives");
    return Source.super.lack(hello).or(() -> offered(hello).isEmpty() ? own : Optional.empty());
  }

  private boolean suits(ObjectiveKind kind, Hello hello) {
    return operation() != Operation.SOLVE
        || !hello.limits().strictlyConvex()
        || TermTraits.of(kind).definite();
  }

  /** A sum needs terms of another kind. */
  private List<ObjectiveKind> offered(Hello hello) {
    List<ObjectiveKind> offered =
        kinds.stream().filter(hello::offers).filter(kind -> suits(kind, hello)).toList();
    return offered.equals(List.of(ObjectiveKind.SUM)) ? List.of() : offered;
  }

  private RecipeGenerator recipes(Hello hello, Tier tier, int most) {
    return new RecipeGenerator(
        offered(hello),
        weights.stream().filter(kind -> hello.vectorBarrier() || kind.isUniform()).toList(),
        places,
        most,
        operation() == Operation.CENTER || operation() == Operation.SOLVE,
        tier == Tier.HARD);
  }

  @Override
  public Optional<Draws<?, C>> draws(Hello hello, Tier tier) {
    RecipeGenerator recipes = recipes(hello, tier, largest);
    return Optional.of(maker.drawer().draws(name, Draws.PROBLEM_TRIES, recipes, hello, tier));
  }

  @Override
  public List<Draws<?, C>> specialDraws(Hello hello, Tier tier) {
    return specials.stream()
        .filter(kind -> kind.tier() == tier)
        .flatMap(kind -> special(kind, hello).stream())
        .toList();
  }

  private Optional<Draws<?, C>> special(SpecialKind kind, Hello hello) {
    RecipeGenerator tiny = recipes(hello, Tier.ORDINARY, TINY);
    Function<SpecialRecipes, Draws<?, C>> listed =
        recipes ->
            maker.drawer().draws(name + " " + kind, recipes.size(), recipes, hello, Tier.ORDINARY);
    return switch (kind) {
      case PINNED, DOMAIN_ENDS -> Optional.empty();
      case RELATED ->
          Optional.of(
              AimedDraws.afterNeighbours(
                  maker.drawer().draws(name, 0, tiny, hello, Tier.ORDINARY),
                  (tiny.iterative() ? 1 : 2) * RecipeGenerator.TYPES.size(),
                  hello));
      case SPARSE_HESSIAN -> Optional.of(listed.apply(SpecialRecipes.sparseHessians(tiny)));
      case SMALL_UNITS -> Optional.of(listed.apply(SpecialRecipes.inSmallUnits(tiny)));
      case LENGTHY -> {
        var lengthy =
            tiny.iterative() ? SpecialRecipes.lengthy(tiny) : SpecialRecipes.manyHalvings(tiny);
        yield Optional.of(listed.apply(lengthy).under(Circumstances.lenient(Tier.ORDINARY)));
      }
      case LARGE ->
          Optional.of(
              listed.apply(SpecialRecipes.large(tiny)).under(Circumstances.lenient(Tier.HARD)));
      case REALISTIC ->
          Optional.of(
              listed.apply(SpecialRecipes.realistic(tiny)).under(Circumstances.on(Tier.HARD)));
    };
  }

  @Override
  public List<C> pinned(Hello hello, Tier tier) {
    if (tier == Tier.ORDINARY && specials.contains(SpecialKind.DOMAIN_ENDS)) {
      List<Request> ends = hello.offers(ObjectiveKind.LINEAR) ? ThetaCase.atTheEnds() : List.of();
      return ends.stream().map(request -> restore(request, Json.object(), hello, tier)).toList();
    }
    if (!specials.contains(SpecialKind.PINNED)) {
      return List.of();
    }
    List<String> types = offered(hello).stream().map(ObjectiveKind::toString).toList();
    return EdgeCases.cases(this, hello, tier).stream()
        .filter(c -> types.containsAll(c.request().json().findValuesAsText("type")))
        .filter(c -> Case.isOffered(c.request(), hello))
        .toList();
  }

  @Override
  public C restore(Request request, JsonNode planted, Hello hello, Tier tier) {
    return maker.restorer().restore(request, planted, hello, tier);
  }
}

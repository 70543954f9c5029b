package majorant.verify.model.generate;

import static net.jqwik.api.lifecycle.PropagationMode.ALL_DESCENDANTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import majorant.internal.Build;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.Seeded;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.model.generate.ModelGenerator.ModelTask;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models are of every kind, and each is fair. */
@AddLifecycleHook(value = Seeded.class, propagateTo = ALL_DESCENDANTS)
@StatisticsReport(onFailureOnly = true)
class ModelGeneratorTest {
  private static final Set<ObjectiveKind> BOTH =
      Set.of(ObjectiveKind.LINEAR, ObjectiveKind.QUADRATIC);

  private static ModelGenerator generator(Set<ObjectiveKind> kinds, Limits limits, Tier tier) {
    return new ModelGenerator(new FairModels(kinds, new LimitRules(limits), tier), false);
  }

  @Provide
  Arbitrary<ProvedModel> ordinary() {
    return generator(BOTH, Limits.NONE, Tier.ORDINARY).arbitrary().map(ModelTask::truth);
  }

  @Provide
  Arbitrary<ProvedModel> hard() {
    return generator(BOTH, Limits.NONE, Tier.HARD).arbitrary().map(ModelTask::truth);
  }

  /** At least one try in five hundred must be of this kind. */
  private static void reaches(String kind, boolean reached) {
    Statistics.label(kind)
        .collect(reached)
        .coverage(checker -> checker.check(true).percentage(share -> share >= 0.2));
  }

  private static Verdict verdict(Model model, Consumer<ModelDraft> change) {
    ModelDraft draft = ModelDraft.of(model);
    change.accept(draft);
    return ProvedModel.of(draft.model()).orElseThrow().verdict();
  }

  @Property
  void ordinaryModelsReachEachKind(@ForAll("ordinary") ProvedModel truth) {
    Model model = truth.model();
    assertThat(ModelData.numbers(model))
        .allMatch(v -> Math.abs(v) <= 1000 && 64 * v == Math.rint(64 * v));
    List<ModelTrait> traits = ModelTrait.of(truth);
    for (ModelTrait trait : ModelTrait.values()) {
      reaches(trait.toString(), traits.contains(trait));
    }
    for (Verdict verdict : List.of(Verdict.OPTIMAL, Verdict.INFEASIBLE, Verdict.UNBOUNDED)) {
      reaches(verdict.toString(), truth.verdict() == verdict);
      reaches(
          verdict + " and quadratic",
          truth.verdict() == verdict && traits.contains(ModelTrait.QUADRATIC));
    }
    reaches(
        "infeasible with an improving ray",
        truth.verdict() == Verdict.INFEASIBLE
            && verdict(model, ModelGeneratorTest::keepDirections) == Verdict.UNBOUNDED);
    reaches("dependent rows", hasDependentRows(model, traits));
    reaches("one feasible point", truth.verdict() == Verdict.OPTIMAL && hasOnePoint(truth));
    reaches("24 variables or more", model.columns().size() >= 24);
  }

  private static void keepDirections(ModelDraft draft) {
    draft
        .lines()
        .forEach(
            line ->
                line.bound(
                    Double.isFinite(line.lower) ? 0 : line.lower,
                    Double.isFinite(line.upper) ? 0 : line.upper));
  }

  private static boolean hasDependentRows(Model model, List<ModelTrait> traits) {
    int m = model.rows().size();
    return m > 2
        && m <= model.columns().size()
        && Collections.disjoint(
            traits,
            Set.of(
                ModelTrait.EMPTY_ROW,
                ModelTrait.SINGLETON_ROW,
                ModelTrait.REPEATED_ROW,
                ModelTrait.OPPOSITE_ROW))
        && new SingularValueDecomposition(MatrixUtils.createRealMatrix(model.matrix().toArray()))
                .getRank()
            < m;
  }

  /** In a model of three variables, none can move either way from the optimum. */
  private static boolean hasOnePoint(ProvedModel truth) {
    double[] x = truth.answer().x();
    return x.length == 3
        && IntStream.range(0, 6)
            .allMatch(
                k ->
                    verdict(
                            truth.model(),
                            draft -> {
                              DraftRow away = draft.addRow();
                              double sign = k < 3 ? 1 : -1;
                              away.terms.put(draft.columns.get(k % 3), sign);
                              away.lower = sign * x[k % 3] + 1e-6;
                            })
                        == Verdict.INFEASIBLE);
  }

  @Property(tries = 300)
  void noToleranceChangesAnOrdinaryVerdict(@ForAll("ordinary") ProvedModel truth) {
    Verdict eased =
        verdict(
            truth.model(),
            draft ->
                draft.lines().forEach(line -> line.bound(line.lower - 5e-4, line.upper + 5e-4)));

    assertThat(eased).isEqualTo(truth.verdict());
    if (truth.verdict() == Verdict.UNBOUNDED) {
      double[] ray = truth.answer().ray();
      assertThat(Vectors.dot(ModelData.costs(truth.model()), ray))
          .isLessThan(-1e-3 * Vectors.sum(Vectors.abs(ray)));
    }
  }

  @Property(tries = 500)
  void hardModelsHaveTheNumbersOfModellers(@ForAll("hard") ProvedModel truth) {
    double[] sizes = ModelData.numbers(truth.model()).map(Math::abs).filter(v -> v > 0).toArray();
    assertThat(Arrays.stream(sizes)).allMatch(v -> v > 1e-9 && v < 1e9);
    reaches("1e7 or more", Vectors.maxAbs(sizes) >= 1e7);
    reaches("1e-7 or less", Arrays.stream(sizes).anyMatch(v -> v <= 1e-7));
    reaches(
        "a late digit",
        Arrays.stream(sizes)
            .anyMatch(v -> v > 0.5 && v != Math.rint(v) && Math.abs(v - Math.rint(v)) < 2e-6));
  }

  @Test
  void aVerdictThatHoldsOnlyOfTheDecimalsIsNotFair() {
    ModelDraft draft = new ModelDraft();
    DraftRow sum = draft.addRow();
    sum.bound(0.3, 0.3);
    for (double value : new double[] {0.1, 0.2}) {
      DraftColumn x = draft.addColumn();
      x.bound(value, value);
      sum.terms.put(x, 1.0);
    }
    FairModels hard = generator(BOTH, Limits.NONE, Tier.HARD).fair();

    assertThat(hard.admit(draft.model())).isEmpty();
    sum.lower = 0;
    sum.upper = 0.4;
    assertThat(hard.admit(draft.model())).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"ORDINARY, 1", "ORDINARY, 20", "HARD, 1000"})
  void nothingBeyondALimitIsDrawnOrShrunkTo(Tier tier, double magnitude) {
    Limits limits =
        Limits.NONE
            .withStrictlyConvex(true)
            .withFreeVariables(false)
            .withCrossedBounds(false)
            .withMagnitude(magnitude);
    ModelGenerator generator = generator(Set.of(ObjectiveKind.QUADRATIC), limits, tier);
    Random random = new Random(Build.SEED);
    List<ModelTask> tasks = new ArrayList<>();
    IntStream.range(0, 60).forEach(index -> tasks.add(generator.draw(index, random)));
    tasks.addAll(generator.simpler(tasks.get(4)).limit(150).toList());

    for (ModelTask task : tasks) {
      Model model = task.truth().model();
      assertThat(model.columns())
          .noneMatch(x -> Double.isInfinite(x.lower()) && Double.isInfinite(x.upper()));
      assertThat(ModelData.ranges(model)).allMatch(range -> range.lower() <= range.upper());
      assertThat(ModelData.numbers(model)).allMatch(v -> Math.abs(v) <= magnitude);
      assertThat(
              new SingularValueDecomposition(
                      MatrixUtils.createRealMatrix(ModelData.curvature(model).toArray()))
                  .getRank())
          .isEqualTo(model.columns().size());
    }
  }

  @Test
  void aStatedToleranceWidensTheMargin() {
    ModelGenerator generator = generator(BOTH, Limits.NONE.withTolerance(1e-3), Tier.HARD);
    Random random = new Random(Build.SEED);
    for (int index = 3; index < 600; index += 11) {
      ProvedModel truth = generator.draw(index, random).truth();

      assertThat(
              verdict(
                      truth.model(),
                      draft ->
                          draft
                              .lines()
                              .forEach(line -> line.bound(line.lower - 1e-3, line.upper + 1e-3)))
                  == Verdict.INFEASIBLE)
          .isEqualTo(truth.verdict() == Verdict.INFEASIBLE);
    }
  }
}

package majorant.verify.model.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.faultless.TextbookSimplex;
import majorant.verify.faultless.TextbookSimplex.Tie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each family is fair as it is drawn, and has the trait that it is named for. */
class ModelFamilyTest {
  private static final Set<ObjectiveKind> BOTH =
      Set.of(ObjectiveKind.LINEAR, ObjectiveKind.QUADRATIC);

  private static List<ProvedModel> draws(
      ModelFamily family, Set<ObjectiveKind> kinds, Limits limits) {
    FairModels ordinary = new FairModels(kinds, new LimitRules(limits), Tier.ORDINARY);
    FamilyGenerator generator =
        new FamilyGenerator(
            family,
            family.suits(ordinary)
                ? ordinary
                : new FairModels(kinds, ordinary.rules(), Tier.HARD, true));
    Random random = Build.random();
    return IntStream.range(0, family.tries())
        .mapToObj(k -> generator.draw(k, random).truth())
        .toList();
  }

  private static List<ProvedModel> draws(ModelFamily family) {
    return draws(family, BOTH, Limits.NONE);
  }

  private static boolean outlasts(int pivots, Tie tie, int patience, Model model) {
    return new TextbookSimplex(tie, patience, pivots, "cap")
        .optimize(model, 0)
        .status()
        .equals("cap");
  }

  /** Returns the LP whose primal pivots are the dual pivots of min cᵀy with Ay ≥ b. */
  private static Model dualOf(Model model) {
    Matrix.Builder transpose = Matrix.builder(3, 4);
    model.matrix().forEach((i, j, v) -> transpose.add(j, i, v));
    return Model.of(
        Linear.of(model.rows().stream().mapToDouble(row -> -row.lower()).toArray()),
        transpose.build(),
        IntStream.range(0, 3)
            .mapToObj(i -> new Range("r" + i, Double.NEGATIVE_INFINITY, ModelData.costs(model)[i]))
            .toList(),
        IntStream.range(0, 4)
            .mapToObj(j -> new Range("x" + j, 0, Double.POSITIVE_INFINITY))
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void eachFormCyclesUnderEachRuleForTies(Tie tie) {
    List<ProvedModel> all = draws(ModelFamily.CYCLING);
    for (int form = 0; form < 5; form++) {
      assertThat(
              all.subList(4 * form, 4 * form + 4).stream()
                  .map(ProvedModel::model)
                  .map(form == 4 ? ModelFamilyTest::dualOf : model -> model))
          .as("form %d", form)
          .anyMatch(model -> outlasts(600, tie, Integer.MAX_VALUE, model));
    }
    assertThat(all.subList(20, 60))
        .anyMatch(truth -> outlasts(600, tie, Integer.MAX_VALUE, truth.model()));
    assertThat(all).noneMatch(truth -> outlasts(50, tie, 0, truth.model()));
  }

  @Test
  void longModelsTakeTheirPivots() {
    assertThat(outlasts(2046, Tie.FIRST_ROW, 20, draws(ModelFamily.MANY_PIVOTS).get(2).model()))
        .isTrue();
    assertThat(draws(ModelFamily.LARGE))
        .allMatch(truth -> Vectors.min(truth.answer().x()) > 0)
        .extracting(truth -> truth.answer().x().length)
        .startsWith(70, 140, 260)
        .containsOnly(70, 140, 260);
  }

  @Test
  void sparseHessiansAreNeitherDiagonalNorMostlyFull() {
    List<Matrix> all =
        draws(ModelFamily.SPARSE_HESSIAN).stream()
            .map(truth -> ModelData.curvature(truth.model()))
            .toList();
    assertThat(all)
        .allMatch(
            q -> q.entries() > IntStream.range(0, q.rows()).filter(j -> q.get(j, j) > 0).count());
    assertThat(all)
        .filteredOn(q -> 2 * q.entries() <= q.rows() * q.rows())
        .hasSizeGreaterThan(all.size() / 4);
  }

  @Test
  void tinyEntriesMatter() {
    assertThat(draws(ModelFamily.TINY_ENTRY))
        .filteredOn(
            truth -> {
              ModelDraft draft = ModelDraft.of(truth.model());
              draft.rows.forEach(row -> row.terms.values().removeIf(v -> Math.abs(v) < 1e-9));
              ProvedModel without = ProvedModel.of(draft.model()).orElseThrow();
              return without.verdict() != truth.verdict()
                  || (truth.verdict() == Verdict.OPTIMAL
                      && Math.abs(without.least() - truth.least()) > 0.01);
            })
        .hasSizeGreaterThan(7);
  }

  @Test
  void hugeSidesAndLongNumbersAreTheRule() {
    assertThat(draws(ModelFamily.HUGE_SIDE))
        .filteredOn(truth -> Vectors.maxAbs(truth.answer().x()) > 1e9)
        .hasSizeGreaterThan(20);
    assertThat(draws(ModelFamily.TWELVE_DIGITS))
        .filteredOn(
            truth ->
                ModelData.numbers(truth.model())
                    .anyMatch(v -> ExactVectors.shortest(v).stripTrailingZeros().precision() == 12))
        .hasSizeGreaterThan(30);
  }

  @ParameterizedTest
  @EnumSource(names = {"SPARSE_HESSIAN", "TINY_ENTRY", "HUGE_SIDE", "TWELVE_DIGITS"})
  void noFamilyBreaksALimit(ModelFamily family) {
    Limits limits =
        Limits.NONE.withStrictlyConvex(true).withFreeVariables(false).withMagnitude(1e6);
    assertThat(draws(family, Set.of(ObjectiveKind.QUADRATIC), limits))
        .allMatch(truth -> new LimitRules(limits).admits(truth.model()));
  }
}

package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;
import static majorant.verify.engine.generate.ModelDraft.INFINITY;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.faultless.ProvedSolver;
import majorant.verify.faultless.TextbookSimplex;
import majorant.verify.faultless.TextbookSimplex.Tie;

/** The slips of presolves, postsolves and converters, each in front of an exact solver. */
public final class OptimizeFaults {
  private static final Implementation EXACT = new ProvedSolver();

  /** Each fault, with the check that is meant to catch it. */
  private static final Map<Fault, String> FAULTS = new LinkedHashMap<>();

  static {
    converters();
    presolves();
    verdicts();
    answers();
    pivoting();
    sparseHessians();
    extremeNumbers();
  }

  private OptimizeFaults() {}

  public static List<Fault> all() {
    return List.copyOf(FAULTS.keySet());
  }

  /**
   * Returns false if the fault is one of these and is meant for another check, which is slow to
   * pass.
   */
  public static boolean mayFail(Fault fault, String id) {
    return FAULTS.getOrDefault(fault, id).equals(id);
  }

  private static void converters() {
    onColumns("upper-bounds-ignored", "feasible", x -> x.upper = INFINITY);
    onColumns("free-taken-as-non-negative", "gap", x -> x.lower = isFree(x) ? 0 : x.lower);
    onColumns(
        "negative-lower-bound-clipped",
        "gap",
        x -> x.lower = Double.isFinite(x.lower) ? Math.max(0, x.lower) : x.lower);
    onColumns(
        "upper-bound-implies-non-negative",
        "optimal",
        x -> x.lower = x.lower == -INFINITY && x.upper < INFINITY ? 0 : x.lower);
    onColumns(
        "crossed-bounds-swapped",
        "infeasible",
        x -> x.bound(Math.min(x.lower, x.upper), Math.max(x.lower, x.upper)));
    onColumns(
        "infinity-is-a-million",
        "unbounded",
        x -> x.bound(Math.max(x.lower, -1e6), Math.min(x.upper, 1e6)));
    onColumns("half-of-q-forgotten", "gap", x -> x.terms.replaceAll((y, v) -> 2 * v));
    onColumns("off-diagonal-of-q-dropped", "gap", x -> x.terms.keySet().retainAll(Set.of(x)));
    onRows(
        "range-loses-its-upper-side",
        "feasible",
        row -> row.upper = row.lower > -INFINITY && row.lower < row.upper ? INFINITY : row.upper);
    onRows(
        "equation-taken-as-at-most",
        "feasible",
        row -> row.lower = row.lower == row.upper ? -INFINITY : row.lower);
    onModel(
        "sense-ignored",
        "gap",
        FAILED,
        draft -> draft.columns.forEach(x -> x.cost *= draft.maximises ? -1 : 1));
    onModel(
        "rows-beyond-8-dropped",
        "feasible",
        FAILED,
        draft -> draft.rows.subList(Math.min(8, draft.rows.size()), draft.rows.size()).clear());
    onModel(
        "small-entries-dropped",
        "optimal",
        FRAGILE,
        draft -> draft.rows.forEach(row -> row.terms.values().removeIf(v -> Math.abs(v) < 1e-6)));
  }

  private static void presolves() {
    onModel(
        "empty-row-dropped-unchecked",
        "infeasible",
        FAILED,
        draft -> draft.rows.removeIf(row -> row.terms.isEmpty()));
    onModel(
        "singleton-row-keeps-its-sides",
        "feasible",
        FAILED,
        draft ->
            singletons(
                draft,
                (row, x) ->
                    x.bound(
                        Math.max(x.lower, row.lower / Math.abs(row.term(x))),
                        Math.min(x.upper, row.upper / Math.abs(row.term(x))))));
    onModel(
        "singleton-row-overwrites-bounds",
        "feasible",
        FAILED,
        draft ->
            singletons(
                draft,
                (row, x) -> {
                  double a = row.term(x);
                  x.bound((a > 0 ? row.lower : row.upper) / a, (a > 0 ? row.upper : row.lower) / a);
                }));
    onModel("repeated-row-dropped-unmerged", "feasible", FAILED, draft -> dropTwins(draft, 1));
    onModel("opposite-row-dropped-unmerged", "feasible", FAILED, draft -> dropTwins(draft, -1));
    onModel(
        "fixed-variable-leaves-rows-unshifted",
        "optimal",
        FAILED,
        draft -> draft.rows.forEach(row -> row.terms.keySet().removeIf(x -> x.lower == x.upper)));
    onModel(
        "empty-column-rests-at-zero",
        "gap",
        FAILED,
        draft ->
            draft.columns.stream()
                .filter(x -> column(draft, x).stream().allMatch(v -> v == 0))
                .forEach(x -> x.bound(x.nearest(0), x.nearest(0))));
    onModel("parallel-column-fixed-unpriced", "gap", FAILED, OptimizeFaults::fixTwins);
  }

  private static void verdicts() {
    onAnswer(
        "ray-before-feasibility",
        "infeasible",
        (model, right) -> hasRay(model, right) ? ModelSolution.of("unbounded") : right);
    onAnswer(
        "unbounded-called-infeasible",
        "unbounded",
        (model, right) ->
            right.status().equals("unbounded") ? ModelSolution.of("infeasible") : right);
    onAnswer(
        "no-rows-is-an-error",
        "optimal",
        (model, right) -> model.rows().isEmpty() ? ModelSolution.of("empty model") : right);
    onAnswer(
        "more-equations-than-variables",
        "optimal",
        (model, right) ->
            model.rows().stream().filter(row -> row.lower() == row.upper()).count()
                    > model.columns().size()
                ? ModelSolution.of("infeasible")
                : right);
  }

  private static void answers() {
    onAnswer(
        "value-of-a-maximum-negated",
        "objective",
        (model, right) ->
            right.objective().isPresent()
                ? right.withObjective(model.objective().value(right.x()))
                : right);
    onAnswer(
        "multipliers-negated",
        "multipliers",
        (model, right) -> right.withMultipliers(times(-1, right.multipliers())));
    onAnswer(
        "multipliers-in-the-own-sense",
        "multipliers",
        (model, right) ->
            right.withMultipliers(times(model.maximises() ? -1 : 1, right.multipliers())));
    onAnswer(
        "farkas-negated",
        "certificate",
        (model, right) -> right.withFarkas(times(-1, right.farkas())));
    onAnswer(
        "ray-is-the-steepest-descent",
        "certificate",
        (model, right) ->
            right.ray().length > 0 ? right.withRay(times(-1, ModelData.costs(model))) : right);
    onAnswer(
        "rounds-to-4-decimals",
        "feasible",
        (model, right) ->
            right.withX(Arrays.stream(right.x()).map(v -> Math.rint(v * 1e4) / 1e4).toArray()));
  }

  private static void pivoting() {
    for (Tie tie : Tie.values()) {
      String rule = tie.name().toLowerCase(Locale.ROOT).replace('_', '-');
      add(
          "cycles-on-the-" + rule,
          "optimal",
          FAILED,
          new TextbookSimplex(tie, Integer.MAX_VALUE, 5000, "iteration limit"));
    }
    add(
        "cycle-called-optimal",
        "gap",
        FAILED,
        new TextbookSimplex(Tie.FIRST_ROW, Integer.MAX_VALUE, 5000, "optimal"));
    add(
        "200-pivots-of-blands-rule",
        "gap",
        FAILED,
        new TextbookSimplex(Tie.LEAST_INDEX, 0, 200, "optimal"));
    add("1000-pivots", "gap", FAILED, new TextbookSimplex(Tie.LARGEST_PIVOT, 20, 1000, "optimal"));
    onModel(
        "costs-beyond-256-dropped",
        "gap",
        FAILED,
        draft -> draft.columns.stream().skip(256).forEach(x -> x.cost = 0));
  }

  private static void sparseHessians() {
    SparseSlips.ALL.forEach(
        (name, slip) ->
            onModel(
                name,
                "gap",
                FAILED,
                draft -> {
                  double[][] q = slip.apply(ModelData.curvature(draft.model()).toArray());
                  for (int i = 0; i < q.length; i++) {
                    for (int j = 0; j < q.length; j++) {
                      draft.columns.get(i).terms.put(draft.columns.get(j), q[i][j]);
                    }
                  }
                }));
  }

  private static void extremeNumbers() {
    onModel(
        "entries-below-1e-9-dropped",
        "feasible",
        FRAGILE,
        draft -> draft.rows.forEach(row -> row.terms.values().removeIf(v -> Math.abs(v) < 1e-9)));
    onModel(
        "sides-from-1e10-are-infinite",
        "optimal",
        FRAGILE,
        draft ->
            draft.rows.forEach(
                row ->
                    row.bound(
                        row.lower <= -1e10 ? -INFINITY : row.lower,
                        row.upper >= 1e10 ? INFINITY : row.upper)));
    onModel(
        "entries-cut-to-12-characters",
        "feasible",
        FRAGILE,
        draft -> draft.rows.forEach(row -> row.terms.replaceAll((x, v) -> inTwelveCharacters(v))));
  }

  /**
   * A field of fixed MPS has twelve characters, and a longer number loses its end, exponent and
   * all.
   */
  private static double inTwelveCharacters(double value) {
    String text = Double.toString(value);
    return text.length() <= 12
        ? value
        : Double.parseDouble(text.substring(0, 12).replaceFirst("E-?$", ""));
  }

  private static boolean isFree(DraftLine line) {
    return line.lower == -INFINITY && line.upper == INFINITY;
  }

  private static void singletons(ModelDraft draft, BiConsumer<DraftRow, DraftColumn> absorb) {
    List<DraftRow> singletons = draft.rows.stream().filter(row -> row.terms.size() == 1).toList();
    singletons.forEach(row -> absorb.accept(row, row.terms.keySet().iterator().next()));
    draft.rows.removeAll(singletons);
  }

  private static void dropTwins(ModelDraft draft, double sign) {
    Set<Map<DraftColumn, Double>> seen = new HashSet<>();
    for (DraftRow row : List.copyOf(draft.rows)) {
      DraftRow twin = new DraftRow();
      twin.add(sign, row.terms);
      if (row.terms.size() > 1 && seen.contains(twin.terms)) {
        draft.rows.remove(row);
      }
      seen.add(row.terms);
    }
  }

  private static void fixTwins(ModelDraft draft) {
    Set<List<Double>> seen = new HashSet<>();
    for (DraftColumn x : draft.columns) {
      List<Double> column = column(draft, x);
      if (column.stream().filter(v -> v != 0).count() > 1 && !seen.add(column)) {
        x.bound(x.nearest(0), x.nearest(0));
      }
    }
  }

  private static List<Double> column(ModelDraft draft, DraftColumn x) {
    return draft.rows.stream().map(row -> row.term(x)).toList();
  }

  private static boolean hasRay(Model model, ModelSolution right) {
    ModelDraft cone = ModelDraft.of(model);
    cone.lines()
        .forEach(
            line ->
                line.bound(
                    line.lower > -INFINITY ? 0 : -INFINITY, line.upper < INFINITY ? 0 : INFINITY));
    return right.status().equals("infeasible")
        && EXACT.optimize(cone.model(), 0).status().equals("unbounded");
  }

  private static double[] times(double factor, double[] v) {
    return Vectors.of(v.length, k -> factor * v[k]);
  }

  private static void onColumns(String name, String aspect, Consumer<DraftColumn> slip) {
    onModel(name, aspect, FAILED, draft -> draft.columns.forEach(slip));
  }

  private static void onRows(String name, String aspect, Consumer<DraftRow> slip) {
    onModel(name, aspect, FAILED, draft -> draft.rows.forEach(slip));
  }

  /** The solver is right on the model that it was handed. */
  private static void onModel(
      String name, String aspect, CheckVerdict verdict, Consumer<ModelDraft> slip) {
    add(
        name,
        aspect,
        verdict,
        model -> {
          ModelDraft draft = ModelDraft.of(model);
          slip.accept(draft);
          ModelSolution answer = EXACT.optimize(draft.model(), 0);
          return ModelSolution.of(answer.status()).withX(answer.x());
        });
  }

  private static void onAnswer(
      String name, String aspect, BiFunction<Model, ModelSolution, ModelSolution> slip) {
    add(name, aspect, FAILED, model -> slip.apply(model, EXACT.optimize(model, 0)));
  }

  private static void add(
      String name, String aspect, CheckVerdict verdict, Function<Model, ModelSolution> solver) {
    add(
        name,
        aspect,
        verdict,
        new Implementation() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            return solver.apply(model);
          }
        });
  }

  private static void add(String name, String aspect, CheckVerdict verdict, Implementation faulty) {
    FAULTS.put(new Fault(name, verdict, faulty), "optimize." + aspect);
  }
}

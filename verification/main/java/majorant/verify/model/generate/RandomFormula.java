package majorant.verify.model.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.ConvexShape;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.model.generate.ModelPlan.Intent;
import majorant.verify.proof.exact.Violation;

/** One attempt at a model of {@link FormulaGenerator}. */
final class RandomFormula {
  private static final Fractions NONE = Fractions.of();

  private static final int ATTEMPTS = 8;

  private final ModelPlan plan;
  private final ModelNumbers numbers;
  private final FairModels fair;
  private final ModelDraft draft;
  private final Map<DraftColumn, Double> point;
  private final Map<DraftColumn, Double> ray;

  /** What the tangents of the terms add to the costs, exactly. */
  private final Map<DraftColumn, BigDecimal> tangent = new LinkedHashMap<>();

  RandomFormula(ModelPlan plan, ModelNumbers numbers, FairModels fair) {
    RandomModel polynomial = new RandomModel(plan, numbers);
    this.plan = plan;
    this.numbers = numbers;
    this.fair = fair;
    this.draft = polynomial.draw();
    this.point = polynomial.point;
    this.ray = polynomial.ray;
  }

  /** Returns the model of try number {@code index}, if it is fair. */
  Optional<ProvedModel> draw(int index) {
    if (plan.intent() == Intent.OPTIMAL_AT_THE_POINT && numbers.chance(0.4)) {
      draft.columns.forEach(this::widen);
    }
    Set<ObjectiveKind> polynomials = Set.of(ObjectiveKind.LINEAR, ObjectiveKind.QUADRATIC);
    Optional<ProvedModel> base =
        new FairModels(polynomials, fair.rules(), fair.tier())
            .admit(draft.model())
            .filter(this::isAsPlanted);
    if (base.isEmpty() || !bend(index)) {
      return Optional.empty();
    }
    Model model = draft.with(draft.formula());
    ProvedModel truth = planted(model, base.get());
    RandomStart.Kind kind = RandomStart.Kind.values()[index % RandomStart.Kind.values().length];
    double[] start = new RandomStart(model, inOrder(point), numbers, fair).draw(kind);
    return fair.suits(model, start) && fair.hasItsMargin(truth)
        ? Optional.of(truth.from(start))
        : Optional.empty();
  }

  /** A bound that the optimum does not touch moves far off, which leaves room for a start. */
  private void widen(DraftColumn column) {
    double x = point.getOrDefault(column, 0.0);
    double far = numbers.oneOf(List.of(100.0, 1000.0));
    column.bound(
        column.lower == x ? x : Math.min(column.lower, -far),
        column.upper == x ? x : Math.max(column.upper, far));
  }

  /** The proof is of some optimum. The point is one too if it is feasible and has that value. */
  private boolean isAsPlanted(ProvedModel base) {
    if (plan.intent() != Intent.OPTIMAL_AT_THE_POINT) {
      return base.verdict() == (ray.isEmpty() ? Verdict.INFEASIBLE : Verdict.UNBOUNDED);
    }
    BigDecimal[] x = ExactVectors.of(inOrder(point));
    BigDecimal value = base.exact().stated().polynomial(x, BigDecimal.ONE);
    return base.verdict() == Verdict.OPTIMAL
        && Violation.largest(base.exact(), x).signum() == 0
        && value.multiply(base.value().denominator()).compareTo(base.value().numerators()[0]) == 0;
  }

  /** Adds the terms, and returns whether the costs still are exact. */
  private boolean bend(int index) {
    List<List<ConvexShape>> families = ConvexShape.FAMILIES;
    if (!ray.isEmpty() && fair.mayFallSlowly() && numbers.chance(0.4)) {
      ray.keySet().forEach(column -> column.cost = 0);
      DraftColumn x = ray.keySet().iterator().next();
      DraftRow form = form(Map.of(x, ray.getOrDefault(x, 0.0)), 1);
      draft.summands.add(ConvexShape.LOGARITHM.term(numbers.positive(), List.of(form)));
      return true;
    }
    if (numbers.chance(0.96)) {
      addOneOf(families.get(index % families.size()));
      for (int more = numbers.between(0, draft.columns.size()); more > 0; more--) {
        addOneOf(numbers.oneOf(families));
      }
    }
    DraftColumn x = numbers.oneOf(draft.columns);
    if (ray.isEmpty()
        && x.lower < x.upper
        && x.lower == point.getOrDefault(x, 0.0)
        && numbers.chance(0.2)) {
      draft.summands.add(
          ConvexShape.EDGE.term(numbers.positive(), List.of(form(Map.of(x, 1.0), 0))));
    }
    boolean exact = true;
    for (Map.Entry<DraftColumn, BigDecimal> slope : tangent.entrySet()) {
      BigDecimal cost = ExactVectors.shortest(slope.getKey().cost).subtract(slope.getValue());
      slope.getKey().cost = cost.doubleValue();
      exact &= ExactVectors.shortest(cost.doubleValue()).compareTo(cost) == 0;
    }
    return exact;
  }

  private void addOneOf(List<ConvexShape> family) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (add(numbers.oneOf(family))) {
        return;
      }
    }
  }

  /** Returns false if the forms that it draws suit neither the ray nor the bounds. */
  private boolean add(ConvexShape shape) {
    double weight = inUnits(numbers.positive(), -3, 4);
    List<DraftRow> forms = new ArrayList<>();
    for (int k = 0; k < shape.at().length; k++) {
      DraftRow row = new DraftRow();
      double unit = inUnits(1, -1, 2);
      for (DraftColumn x :
          numbers.some(draft.columns, numbers.between(1, numbers.chance(0.5) ? 1 : 3))) {
        row.terms.put(
            x,
            ModelDraft.product(
                    unit, numbers.sign() * numbers.oneOf(List.of(0.5, 1.0, 1.0, 2.0, 3.0)))
                .doubleValue());
      }
      int drift = ModelDraft.exactly(row.terms, ray).signum();
      if (drift != 0 && drift != shape.fading()) {
        RandomMatrix.level(row, ray);
        if (row.terms.isEmpty() || ModelDraft.exactly(row.terms, ray).signum() != 0) {
          return false;
        }
      }
      forms.add(form(row.terms, shape.at()[k]));
    }
    if (shape.divides() && !isKeptPositive(forms.get(forms.size() - 1))) {
      return false;
    }
    draft.summands.add(shape.term(weight, forms));
    for (int k = 0; k < forms.size(); k++) {
      BigDecimal slope = ModelDraft.product(weight, shape.slopes()[k]);
      if (ModelDraft.exactly(forms.get(k).terms, ray).signum() == 0) {
        forms
            .get(k)
            .terms
            .forEach(
                (x, a) ->
                    tangent.merge(x, slope.multiply(ExactVectors.shortest(a)), BigDecimal::add));
      }
    }
    return true;
  }

  /** Returns whether the variables' bounds keep a form from being negative. */
  private static boolean isKeptPositive(DraftRow form) {
    Map<DraftColumn, Double> corner = new HashMap<>();
    form.terms.forEach((x, a) -> corner.put(x, a > 0 ? x.lower : x.upper));
    return corner.values().stream().allMatch(Double::isFinite)
        && ModelDraft.exactly(form.terms, corner).compareTo(ExactVectors.shortest(form.lower)) >= 0;
  }

  /** On the hard tier a number may be in a unit between these powers of ten. */
  private double inUnits(double value, int least, int most) {
    int decades =
        fair.tier() == Tier.HARD && numbers.chance(0.5) ? numbers.between(least, most) : 0;
    return ExactVectors.shortest(value).scaleByPowerOfTen(decades).doubleValue();
  }

  /** Returns the form with these entries that has this value at the point. */
  private DraftRow form(Map<DraftColumn, Double> entries, double value) {
    DraftRow form = new DraftRow();
    form.terms.putAll(entries);
    double side = ModelDraft.plus(-value, ModelDraft.exactly(entries, point));
    form.bound(side, side);
    return form;
  }

  private ProvedModel planted(Model model, ProvedModel base) {
    Fractions x =
        base.verdict() == Verdict.INFEASIBLE ? NONE : Fractions.of(ExactVectors.of(inOrder(point)));
    Fractions d = ray.isEmpty() ? NONE : Fractions.normalised(ExactVectors.of(inOrder(ray)));
    return ProvedModel.planted(model, base.verdict(), x, base.weights(), d);
  }

  private double[] inOrder(Map<DraftColumn, Double> values) {
    return draft.columns.stream().mapToDouble(x -> values.getOrDefault(x, 0.0) + 0.0).toArray();
  }
}

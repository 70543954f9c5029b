package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactFormula;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactTerm;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.internal.ObjectiveTerms;
import majorant.verify.engine.generate.ModelDraft.DraftTerm;

/** The numbers of a model whose objective is linear, quadratic or a formula. */
public final class ModelData {
  private ModelData() {}

  /**
   * Returns a model as a request holds it: with one objective of the simplest type, and no
   * constant.
   *
   * @throws IllegalArgumentException if its objective has a term of another kind
   */
  public static Model plain(ExactModel given) {
    ExactObjective g = given.problem.objective();
    ExactObjective polynomial =
        new ExactObjective(BigDecimal.ZERO, g.linear(), g.quadratic(), List.of());
    Model least =
        ExactModel.rounding(
                given.problem.withObjective(polynomial),
                given.rowNames(),
                given.columnNames(),
                false)
            .model;
    ModelDraft draft = ModelDraft.of(least);
    draft.maximises = given.model.maximises();
    for (ExactTerm term : g.terms()) {
      if (!(term instanceof ExactFormula formula)) {
        throw new IllegalArgumentException(
            "optimize takes only linear and quadratic objectives and formulas, and this one has a term of type "
                + term.kind());
      }
      new TermReader(draft).add(formula.source().root(), 1);
    }
    return draft.model();
  }

  /** Returns the q of the objective that is minimised; of a formula, that of its linear terms. */
  public static double[] costs(Model model) {
    return costs(polynomial(model));
  }

  static double[] costs(Objective g) {
    return isLinear(g) ? ((Linear) g).q() : ((Quadratic) g).q();
  }

  /** Returns its Q likewise, which is 0 for a linear one. */
  public static Matrix curvature(Model model) {
    return curvature(polynomial(model));
  }

  static Matrix curvature(Objective g) {
    return isLinear(g)
        ? Matrix.builder(g.dimension(), g.dimension()).build()
        : ((Quadratic) g).matrix();
  }

  private static Objective polynomial(Model model) {
    return isFormula(model) ? ModelDraft.of(model.objective()).polynomial() : model.objective();
  }

  private static boolean isLinear(Objective g) {
    ObjectiveKind kind = ObjectiveTerms.kind(g);
    return switch (kind) {
      case LINEAR -> true;
      case QUADRATIC -> false;
      case ENTROPY, LOG_SUM_EXP, SUM, FORMULA ->
          throw new IllegalArgumentException(
              "the objective is " + kind + ", but must be linear or quadratic");
    };
  }

  public static boolean isFormula(Model model) {
    return model.objective() instanceof Formula;
  }

  /** Returns the terms of a formula that are not those of a polynomial. */
  public static List<DraftTerm> summands(Model model) {
    return isFormula(model) ? ModelDraft.of(model.objective()).summands : List.of();
  }

  /** Returns the point within the bounds that is nearest to x. */
  public static double[] withinBounds(Model model, double[] x) {
    List<Range> bounds = model.columns();
    return Vectors.of(
        x.length, j -> Math.max(bounds.get(j).lower(), Math.min(bounds.get(j).upper(), x[j])));
  }

  /** Returns x with each entry in turn moved up and down by its radius. */
  public static Stream<double[]> around(double[] x, double[] radius) {
    return IntStream.range(0, 2 * x.length)
        .mapToObj(
            k ->
                Vectors.of(
                    x.length, j -> j == k / 2 ? x[j] + (1 - 2 * (k % 2)) * radius[j] : x[j]));
  }

  /** Returns the largest entry of ∇g(x); NaN or ∞ where g or its gradient is not finite. */
  public static double slope(Model model, double[] x) {
    Objective g = model.objective();
    return Double.isFinite(g.value(x))
        ? Arrays.stream(g.gradient(x)).map(Math::abs).max().orElse(0)
        : Double.NaN;
  }

  public static ObjectiveKind kind(Model model) {
    return ObjectiveTerms.kind(model.objective());
  }

  /** Returns the bounds of the rows, and then those of the variables. */
  public static List<Range> ranges(Model model) {
    return Stream.concat(model.rows().stream(), model.columns().stream()).toList();
  }

  /** Returns the finite bounds of the rows and the variables. */
  public static DoubleStream ends(Model model) {
    DoubleStream.Builder ends = DoubleStream.builder();
    ranges(model).forEach(range -> ends.add(range.lower()).add(range.upper()));
    return ends.build().filter(Double::isFinite);
  }

  /** Returns the entries of A, Q and q, and the numbers of the summands, that are not 0. */
  public static DoubleStream entries(Model model) {
    DoubleStream.Builder entries = DoubleStream.builder();
    model.matrix().forEach((i, j, v) -> entries.add(v));
    curvature(model).forEach((i, j, v) -> entries.add(v));
    DoubleStream.of(costs(model)).forEach(entries);
    for (DraftTerm term : summands(model)) {
      entries.add(term.weight);
      term.forms.forEach(form -> form.terms.values().forEach(entries.add(form.lower)::add));
    }
    return entries.build().filter(value -> value != 0);
  }

  /** Returns every finite number. */
  public static DoubleStream numbers(Model model) {
    return DoubleStream.concat(entries(model), ends(model));
  }

  public static boolean hasFreeVariable(Model model) {
    return model.columns().stream()
        .anyMatch(range -> Double.isInfinite(range.lower()) && Double.isInfinite(range.upper()));
  }

  public static boolean hasCrossedBounds(Model model) {
    return ranges(model).stream().anyMatch(range -> range.lower() > range.upper());
  }

  /** Returns the bound on which a weight presses: the lower one if it is positive. */
  public static double pressed(Range range, double weight) {
    return weight > 0 ? range.lower() : range.upper();
  }
}

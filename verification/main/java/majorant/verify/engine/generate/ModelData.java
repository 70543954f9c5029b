package majorant.verify.engine.generate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Quadratic;
import majorant.problem.internal.ObjectiveTerms;

/** The numbers of a model whose objective is a {@link Linear} or a {@link Quadratic}. */
public final class ModelData {
  private ModelData() {}

  /**
   * Returns a model as a request holds it: with one linear or quadratic objective, and no constant.
   *
   * @throws IllegalArgumentException if its objective has a term of another kind
   */
  public static Model plain(ExactModel given) {
    ExactObjective g = given.problem.objective();
    if (!g.isPolynomial()) {
      throw new IllegalArgumentException(
          "optimize takes only linear and quadratic objectives, and this one has a term of type "
              + g.terms().get(0).kind());
    }
    Model least = given.portable().model;
    return ModelDraft.of(given.model.maximises() ? least.asMaximisation() : least).model();
  }

  /** Returns the q of the objective that is minimised. */
  public static double[] costs(Model model) {
    return isLinear(model) ? ((Linear) model.objective()).q() : ((Quadratic) model.objective()).q();
  }

  /** Returns its Q, which is 0 for a linear one. */
  public static Matrix curvature(Model model) {
    int n = model.columns().size();
    return isLinear(model)
        ? Matrix.builder(n, n).build()
        : ((Quadratic) model.objective()).matrix();
  }

  private static boolean isLinear(Model model) {
    return switch (kind(model)) {
      case LINEAR -> true;
      case QUADRATIC -> false;
      case ENTROPY, LOG_SUM_EXP, SUM, FORMULA ->
          throw new IllegalArgumentException(
              "the objective is " + kind(model) + ", but must be linear or quadratic");
    };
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

  /** Returns the entries of A, Q and q that are not 0. */
  public static DoubleStream entries(Model model) {
    DoubleStream.Builder entries = DoubleStream.builder();
    model.matrix().forEach((i, j, v) -> entries.add(v));
    curvature(model).forEach((i, j, v) -> entries.add(v));
    DoubleStream.of(costs(model)).forEach(entries);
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

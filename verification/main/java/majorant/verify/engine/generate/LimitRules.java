package majorant.verify.engine.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.formula.Node;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Model;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.internal.Formulas;
import majorant.sparse.Semidefinite;
import majorant.verify.contract.Limits;

/** What a solver's {@link Limits} mean: which inputs it may be sent, and how much it may err. */
public record LimitRules(Limits limits) {
  /** A definite Hessian, scaled to a unit diagonal, has no eigenvalue below this. */
  private static final double LEAST_CURVATURE = 1e-6;

  /**
   * Nor have the products of independent rows one below this: ten times what counts as rounding.
   */
  private static final double LEAST_INDEPENDENCE = 1e-8;

  /**
   * Returns whether a problem may be sent. Its variables are never free, nor its bounds crossed.
   */
  public boolean admits(Problem problem) {
    return (limits.magnitude().isEmpty() || numbers(problem).allMatch(this::fits))
        && (!limits.strictlyConvex() || isDefinite(problem.objective().hessian(problem.x0())));
  }

  /** Those of a formula are in its text. */
  private static DoubleStream numbers(Problem problem) {
    DoubleStream written =
        Formulas.among(problem.objective()).stream()
            .flatMap(term -> term.source().root().parts().stream())
            .mapToDouble(
                part -> part instanceof Node.Constant number ? number.value().doubleValue() : 0);
    return DoubleStream.concat(Json.numbers(ProblemJson.write(problem)), written);
  }

  /** Returns whether a model may be sent. */
  public boolean admits(Model model) {
    return (limits.freeVariables() || !ModelData.hasFreeVariable(model))
        && (limits.crossedBounds() || !ModelData.hasCrossedBounds(model))
        && (limits.emptyRows() || Arrays.stream(largest(model.matrix(), true)).allMatch(v -> v > 0))
        && (limits.dependentRows() || hasIndependentRows(model.matrix()))
        && (limits.magnitude().isEmpty() || ModelData.numbers(model).allMatch(this::fits))
        && (!limits.strictlyConvex() || isDefinite(ModelData.curvature(model)));
  }

  /** Returns whether the solver promises an answer where this verdict is true. */
  public boolean promises(String verdict) {
    return limits.verdicts().contains(verdict)
        || (!verdict.equals("optimal") && limits.verdicts().contains("infeasibleOrUnbounded"));
  }

  /** Returns the feasibility tolerance that the solver states; 0 if none. */
  public double tolerance() {
    return limits.tolerance().orElse(0);
  }

  /**
   * Returns the share of max(|v|, 0.1) that a number v may lose in print: one unit of its last
   * significant digit, or of its last decimal. It is 0 if the solver states no digits.
   */
  public double printing() {
    return limits.digits().isPresent() ? Math.pow(10, 1.0 - limits.digits().getAsInt()) : 0;
  }

  /** Returns how far a printed number may be from the solver's own. */
  public double printingError(double printed) {
    return printing() * Math.max(Math.abs(printed), 0.1);
  }

  /** Returns whether a number may be sent. */
  public boolean fits(double value) {
    return Math.abs(value) <= limits.magnitude().orElse(Double.POSITIVE_INFINITY);
  }

  /** Rows that only rounding keeps apart count as dependent, whatever the units of the columns. */
  private static boolean hasIndependentRows(Matrix a) {
    double[] rowUnit = largest(a, true);
    Matrix.Builder byRows = Matrix.builder(a.rows(), a.columns());
    a.forEach((i, j, v) -> byRows.add(i, j, v == 0 ? 0 : v / rowUnit[i]));
    Matrix scaled = byRows.build();
    double[] columnUnit = largest(scaled, false);
    List<Map<Integer, Double>> columns =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(a.columns()).toList();
    scaled.forEach((i, j, v) -> columns.get(j).put(i, v == 0 ? 0 : v / columnUnit[j]));
    Matrix.Builder products = Matrix.builder(a.rows(), a.rows());
    for (Map<Integer, Double> column : columns) {
      column.forEach((i, v) -> column.forEach((k, w) -> products.add(i, k, v * w)));
    }
    return a.rows() == 0 || isDefinite(products.build(), LEAST_INDEPENDENCE);
  }

  /** Returns the size of the largest entry of each row, or else of each column. */
  private static double[] largest(Matrix a, boolean ofRows) {
    double[] largest = new double[ofRows ? a.rows() : a.columns()];
    a.forEach(
        (i, j, v) -> largest[ofRows ? i : j] = Math.max(largest[ofRows ? i : j], Math.abs(v)));
    return largest;
  }

  public static boolean isDefinite(Matrix hessian) {
    return isDefinite(hessian, LEAST_CURVATURE);
  }

  private static boolean isDefinite(Matrix hessian, double least) {
    int n = hessian.rows();
    Matrix.Builder lowered = Matrix.builder(n, n);
    hessian.forEach((i, j, v) -> lowered.add(i, j, i == j ? v * (1 - least) : v));
    return IntStream.range(0, n).allMatch(j -> hessian.get(j, j) > 0)
        && Semidefinite.violation(lowered.build()).isEmpty();
  }
}

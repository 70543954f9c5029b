package majorant.verify.engine.generate;

import java.util.stream.IntStream;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Model;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.sparse.Semidefinite;
import majorant.verify.contract.Limits;

/** What a solver's {@link Limits} mean: which inputs it may be sent, and how much it may err. */
public record LimitRules(Limits limits) {
  /** A definite Hessian, scaled to a unit diagonal, has no eigenvalue below this. */
  private static final double LEAST_CURVATURE = 1e-6;

  /**
   * Returns whether a problem may be sent. Its variables are never free, nor its bounds crossed.
   */
  public boolean admits(Problem problem) {
    return (limits.magnitude().isEmpty()
            || Json.numbers(ProblemJson.write(problem)).allMatch(this::fits))
        && (!limits.strictlyConvex() || isDefinite(problem.objective().hessian(problem.x0())));
  }

  /** Returns whether a linear or quadratic model may be sent. */
  public boolean admits(Model model) {
    return (limits.freeVariables() || !ModelData.hasFreeVariable(model))
        && (limits.crossedBounds() || !ModelData.hasCrossedBounds(model))
        && (limits.magnitude().isEmpty() || ModelData.numbers(model).allMatch(this::fits))
        && (!limits.strictlyConvex() || isDefinite(ModelData.curvature(model)));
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

  private boolean fits(double value) {
    return Math.abs(value) <= limits.magnitude().orElse(Double.POSITIVE_INFINITY);
  }

  public static boolean isDefinite(Matrix hessian) {
    int n = hessian.rows();
    Matrix.Builder lowered = Matrix.builder(n, n);
    hessian.forEach((i, j, v) -> lowered.add(i, j, i == j ? v * (1 - LEAST_CURVATURE) : v));
    return IntStream.range(0, n).allMatch(j -> hessian.get(j, j) > 0)
        && Semidefinite.violation(lowered.build()).isEmpty();
  }
}

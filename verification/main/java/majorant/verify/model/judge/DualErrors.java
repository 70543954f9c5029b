package majorant.verify.model.judge;

import java.util.List;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.judge.WorstError;

/**
 * Measures the errors of multipliers and of a Farkas vector. Both put a weight on each row and each
 * variable: −u on the rows, and z = ∇g + Aᵀu on the variables. A positive weight presses on the
 * lower bound, and a negative one on the upper.
 */
record DualErrors(Model model, ModelTolerance tolerance) {
  /**
   * The weights times their distances from the bounds add up to the duality gap. The point and the
   * multipliers may each use the gap that was asked.
   */
  WorstError multipliers(double[] x, double[] u, double gap) {
    if (!PointErrors.isFinite(u)) {
      return WorstError.unreadable("multipliers");
    }
    double[] weights = weights(model.objective().gradient(x), u);
    double[] noise = tolerance.dual(x, u, gap);
    double[] values = Vectors.joined(model.matrix().times(x), x);
    double[] slack = tolerance.primal(x);
    List<Range> ranges = ModelData.ranges(model);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      double bound = ModelData.pressed(ranges.get(k), weights[k]);
      if (Double.isFinite(bound)) {
        sum +=
            Math.max(0, Math.abs(weights[k]) - noise[k])
                * Math.max(0, Math.abs(values[k] - bound) - slack[k]);
      }
    }
    WorstError slackness =
        WorstError.of(
            "multipliers",
            sum,
            2 * gap + tolerance.value(x),
            () -> "the multipliers press on bounds that x does not reach, and leave a duality gap");
    return slackness.worse(absentBounds("multipliers", weights, noise));
  }

  /**
   * The weighted rows and bounds add up to 0 ≥ a number, which must be positive.
   *
   * @param printing the share of each weight that may have been lost in print
   */
  WorstError farkas(double[] u, double printing) {
    if (!PointErrors.isFinite(u)) {
      return WorstError.unreadable("farkas");
    }
    if (ModelData.hasCrossedBounds(model)) {
      return WorstError.none("farkas");
    }
    double[] weights = weights(new double[model.columns().size()], u);
    double[] noise = tolerance.farkas(u);
    List<Range> ranges = ModelData.ranges(model);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      double term = weights[k] * ModelData.pressed(ranges.get(k), weights[k]);
      if (Double.isFinite(term)) {
        sum +=
            Math.abs(weights[k]) <= noise[k] ? Math.max(0, term) : term + printing * Math.abs(term);
      }
    }
    WorstError pressing = absentBounds("farkas", weights, noise);
    String right = ModelAlgebra.number(sum);
    return sum > 0 || !pressing.isTolerable()
        ? pressing
        : new WorstError(
            "farkas",
            Double.POSITIVE_INFINITY,
            () ->
                "farkas adds the rows and bounds up to 0 >= "
                    + right
                    + ", which is no contradiction");
  }

  private double[] weights(double[] gradient, double[] u) {
    return Vectors.joined(
        Vectors.of(u.length, i -> -u[i]),
        Vectors.along(gradient, 1, model.matrix().transposeTimes(u)));
  }

  private WorstError absentBounds(String field, double[] weights, double[] noise) {
    List<Range> ranges = ModelData.ranges(model);
    WorstError worst = WorstError.none(field);
    for (int k = 0; k < weights.length; k++) {
      int line = k;
      if (Double.isInfinite(ModelData.pressed(ranges.get(k), weights[k]))) {
        worst =
            worst.worse(
                WorstError.of(
                    field,
                    Math.abs(weights[k]),
                    noise[k],
                    () -> pressing(field, line, weights[line])));
      }
    }
    return worst;
  }

  private String pressing(String field, int line, double weight) {
    boolean isRow = line < model.rows().size();
    return "by "
        + field
        + ", "
        + ModelAlgebra.label(model, line)
        + (isRow ? " has the multiplier " : " has the reduced cost ")
        + ModelAlgebra.number(isRow ? -weight : weight)
        + (weight > 0 ? ", but no lower bound" : ", but no upper bound")
        + " to press on";
  }
}

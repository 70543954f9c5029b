package majorant.verify.model.judge;

import java.util.List;
import java.util.function.Supplier;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.WorstError;

/** Measures the errors of a point, of its value and of a ray. */
record PointErrors(ProvedModel truth, ModelTolerance tolerance) {
  WorstError infeasibility(double[] x) {
    if (!isFinite(x)) {
      return WorstError.unreadable("x");
    }
    return beyond("x", x, ModelData.ranges(truth.model()), tolerance.primal(x), " is ");
  }

  WorstError suboptimality(double[] x, double gap) {
    double value = truth.model().objective().value(x);
    return WorstError.of(
        "x",
        value - truth.least(),
        gap + tolerance.excess(x),
        () -> "x has the value " + own(value) + ", but the optimum is " + own(truth.least()));
  }

  WorstError misreport(double[] x, double objective) {
    if (Double.isNaN(objective)) {
      return WorstError.unreadable("objective");
    }
    double value = truth.model().objective().value(x);
    return WorstError.of(
        "objective",
        Math.abs((truth.model().maximises() ? -objective : objective) - value),
        tolerance.value(x),
        () ->
            "objective is "
                + ModelAlgebra.number(objective)
                + ", but x has the value "
                + own(value));
  }

  /** A ray improves the linear part, is level in the quadratic one, and runs into no bound. */
  WorstError ray(double[] d) {
    if (!isFinite(d)) {
      return WorstError.unreadable("ray");
    }
    Model model = truth.model();
    double slope = Vectors.dot(ModelData.costs(model), d);
    if (!(slope < 0)) {
      return new WorstError(
          "ray",
          Double.POSITIVE_INFINITY,
          () -> "the objective does not improve along the ray: its slope is " + own(slope));
    }
    List<Range> directions = ModelData.ranges(model).stream().map(PointErrors::directions).toList();
    WorstError worst = beyond("ray", d, directions, tolerance.ray(d), " moves along the ray by ");
    double[] bend = ModelData.curvature(model).times(d);
    double[] allowed = tolerance.curvature(d);
    for (int j = 0; j < d.length; j++) {
      worst =
          worst.worse(
              WorstError.of(
                  "ray",
                  Math.abs(bend[j]),
                  allowed[j],
                  () -> "the objective curves along the ray"));
    }
    return worst;
  }

  private static Range directions(Range range) {
    return new Range(
        range.name(),
        Double.isFinite(range.lower()) ? 0 : range.lower(),
        Double.isFinite(range.upper()) ? 0 : range.upper());
  }

  private WorstError beyond(
      String field, double[] x, List<Range> ranges, double[] allowed, String verb) {
    double[] values = Vectors.joined(truth.model().matrix().times(x), x);
    WorstError worst = WorstError.none(field);
    for (int k = 0; k < values.length; k++) {
      int line = k;
      Range range = ranges.get(k);
      double value = values[k];
      boolean low = value < range.lower();
      if (low || !(value <= range.upper())) {
        double bound = low ? range.lower() : range.upper();
        Supplier<String> words =
            () ->
                ModelAlgebra.label(truth.model(), line)
                    + verb
                    + ModelAlgebra.number(value)
                    + (low ? ", but must be at least " : ", but must be at most ")
                    + ModelAlgebra.number(bound);
        worst = worst.worse(WorstError.of(field, Math.abs(value - bound), allowed[k], words));
      }
    }
    return worst;
  }

  private String own(double g) {
    return ModelAlgebra.number(truth.model().maximises() ? -g : g);
  }

  static boolean isFinite(double[] vector) {
    return Double.isFinite(Vectors.sum(vector));
  }
}

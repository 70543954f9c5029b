package majorant.model.internal.search;

import java.util.ArrayList;
import java.util.List;
import majorant.internal.AccurateSum;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Objective;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.Summands;

/**
 * g, with its polynomial part ½xᵀQx + qᵀx + constant summed as if in twice the precision. In a
 * least squares fit those terms cancel, and plain sums would leave a value and a gradient of pure
 * noise.
 */
final class AccurateObjective {
  private final SparseRows curvature;
  private final double[] q;
  private final double constant;

  /** The constants that quadratic formulas would have if they were multiplied out. */
  private final double ofFormulas;

  private final List<Objective> others = new ArrayList<>();

  AccurateObjective(Objective g) {
    double[] origin = new double[g.dimension()];
    List<Objective> polynomials = new ArrayList<>(List.of(Linear.of(origin)));
    for (Objective term : Summands.of(g)) {
      // Multiplying a formula's squares out would only bring the cancellation in.
      boolean asWritten = term instanceof Formula && term.degree() != Objective.Degree.LINEAR;
      (asWritten || term.degree() == Objective.Degree.GENERAL ? others : polynomials).add(term);
    }
    Objective polynomial = Sum.of(polynomials);
    this.curvature = MatrixStorage.of(polynomial.hessian(origin));
    this.q = polynomial.gradient(origin);
    this.constant = polynomial.value(origin);
    this.ofFormulas =
        others.stream()
            .filter(term -> term.degree() == Objective.Degree.QUADRATIC)
            .mapToDouble(term -> Math.abs(term.value(origin)))
            .sum();
  }

  /** Returns the size of the constant that g's other terms may cancel at x. */
  double constant(double[] x) {
    return Math.abs(constant) + (ofFormulas == 0 ? 0 : Math.min(ofFormulas, terms(x)));
  }

  /** Returns whether ∂g/∂xⱼ is the same everywhere, and not 0. */
  boolean hasFixedCost(int j) {
    return q[j] != 0 && curvature.length(j) == 0 && others.isEmpty();
  }

  double value(double[] x) {
    AccurateSum sum = new AccurateSum(constant);
    for (int j = 0; j < x.length; j++) {
      sum.add(q[j], x[j]);
    }
    curvature.forEach(
        (i, j, v) -> {
          double product = v * x[i];
          sum.add(product, x[j] / 2);
          sum.add(Math.fma(v, x[i], -product), x[j] / 2);
        });
    others.forEach(term -> sum.add(term.value(x), 1));
    return sum.value();
  }

  double[] gradient(double[] x) {
    double[] gradient = Vectors.of(x.length, j -> curvature.excess(j, x, -q[j]));
    others.forEach(term -> Vectors.addTo(gradient, 1, term.gradient(x)));
    return gradient;
  }

  /** Returns the sum of the sizes of the terms of g(x). */
  double terms(double[] x) {
    double terms = Math.abs(constant);
    for (int j = 0; j < x.length; j++) {
      terms += Math.abs(x[j]) * (Math.abs(q[j]) + curvature.terms(j, x) / 2);
    }
    for (Objective term : others) {
      double[] slope = term.gradient(x);
      terms += term instanceof Formula f ? Formulas.tape(f).at(x).terms() : Math.abs(term.value(x));
      // At 0 an entropy's term vanishes, though its slope is infinite.
      terms += Vectors.sum(x.length, j -> x[j] == 0 ? 0 : Math.abs(slope[j] * x[j]));
    }
    return terms;
  }
}

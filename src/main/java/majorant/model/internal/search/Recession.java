package majorant.model.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.Scaling;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.internal.Summands;

/**
 * How g behaves far out along d. Where Qd = 0, its slope tends to qᵀd + Σ max(Ad), with a maximum
 * for each log-sum-exp. An entropy outgrows any slope, so it counts as a diagonal Q.
 */
public record Recession(double[] q, Matrix curvature, List<Matrix> maxima) {

  /** Returns nothing for a user's general g. */
  public static Optional<Recession> of(Objective g) {
    int n = g.dimension();
    double[] q = new double[n];
    Matrix.Builder curvature = Matrix.builder(n, n);
    List<Matrix> maxima = new ArrayList<>();
    for (Objective term : Summands.of(g)) {
      if (term.degree() != Objective.Degree.GENERAL) {
        q = Vectors.along(q, 1, term.gradient(new double[n]));
        term.hessian(new double[n]).forEach(curvature::add);
      } else if (term instanceof Entropy) {
        term.hessian(Vectors.filled(n, 1)).forEach(curvature::add);
      } else if (term instanceof LogSumExp logSumExp) {
        maxima.add(logSumExp.a());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Recession(q, curvature.build(), maxima));
  }

  double slope(double[] d) {
    double slope = Vectors.dot(q, d);
    for (Matrix a : maxima) {
      slope += Arrays.stream(a.times(d)).max().orElseThrow();
    }
    return slope;
  }

  /** Returns the size of the terms of {@link #slope}. */
  double terms(double[] d) {
    double[] size = Vectors.abs(d);
    double terms = Vectors.sum(d.length, j -> Math.abs(q[j] * d[j]));
    for (Matrix a : maxima) {
      terms += Vectors.maxAbs(a.abs().times(size));
    }
    return terms;
  }

  /**
   * Returns the linear program for the steepest ray within one unit in each variable. After d come
   * the maxima, each a free variable above its rows.
   */
  ModelArrays steepestRay(ModelArrays model, Scaling scaling) {
    int n = model.n();
    int m = model.m() + n + maxima.stream().mapToInt(Matrix::rows).sum();
    Matrix.Builder a = Matrix.builder(m, n + maxima.size());
    double[] rowLower = new double[m];
    double[] rowUpper = new double[m];
    model.a().forEach(a::add);
    for (int i = 0; i < model.m(); i++) {
      rowLower[i] = Double.isFinite(model.rowLower()[i]) ? 0 : Double.NEGATIVE_INFINITY;
      rowUpper[i] = Double.isFinite(model.rowUpper()[i]) ? 0 : Double.POSITIVE_INFINITY;
    }
    curvature.forEach((i, j, v) -> a.add(model.m() + i, j, v));
    int next = model.m() + n;
    for (int k = 0; k < maxima.size(); k++) {
      int first = next;
      maxima.get(k).forEach((i, j, v) -> a.add(first + i, j, v));
      for (; next < first + maxima.get(k).rows(); next++) {
        a.add(next, n + k, -1);
        rowLower[next] = Double.NEGATIVE_INFINITY;
      }
    }
    int size = n + maxima.size();
    return new ModelArrays(
        Linear.of(Vectors.of(size, j -> j < n ? q[j] : 1)),
        a.build(),
        rowLower,
        rowUpper,
        Vectors.of(size, j -> -reach(model.lower(), j, scaling)),
        Vectors.of(size, j -> reach(model.upper(), j, scaling)));
  }

  private static double reach(double[] bound, int j, Scaling scaling) {
    if (j >= bound.length) {
      return Double.POSITIVE_INFINITY;
    }
    return Double.isFinite(bound[j]) ? 0 : scaling.column()[j];
  }
}

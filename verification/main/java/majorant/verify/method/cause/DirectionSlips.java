package majorant.verify.method.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.problem.internal.ObjectiveTerms;
import majorant.problem.internal.Summands;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.judge.DirectionCase;
import majorant.verify.method.term.Products;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Wrong Newton systems, solved in doubles. */
final class DirectionSlips {
  static final List<Slip> ALL = all();

  /** Gives entry (i, j) of a term's Hessian as a slip has it. */
  private interface HessianSlip {
    double entry(int i, int j, double right, double[] gradient);
  }

  private DirectionSlips() {}

  private static List<Slip> all() {
    List<Slip> all = new ArrayList<>();
    all.add(slip(KnownCause.OPPOSITE_DIRECTION, c -> Products.scaled(c.d(), -1)));
    all.add(slip(KnownCause.SCALED_DIRECTION, c -> Vectors.over(c.d(), c.x())));
    all.add(slip(KnownCause.DIRECTION_AT_THE_START, c -> at(c, c.problem().x0(), c.r())));
    all.add(scalar(r -> r[0]));
    all.add(scalar(r -> r[r.length - 1]));
    all.add(scalar(r -> Vectors.sum(r) / r.length));
    all.add(scalar(Vectors::min));
    all.add(scalar(Vectors::maxAbs));
    for (ObjectiveKind kind : ObjectiveKind.values()) {
      all.add(hessian(KnownCause.NO_HESSIAN, kind, (i, j, h, g) -> 0));
      all.add(hessian(KnownCause.DIAGONAL_HESSIAN, kind, (i, j, h, g) -> i == j ? h : 0));
      all.add(hessian(KnownCause.ONE_TRIANGLE, kind, (i, j, h, g) -> i >= j ? h : 0));
      all.add(hessian(KnownCause.ONE_TRIANGLE, kind, (i, j, h, g) -> i <= j ? h : 0));
    }
    HessianSlip noOuterProduct = (i, j, h, g) -> h + g[i] * g[j];
    all.add(hessian(KnownCause.NO_OUTER_PRODUCT, ObjectiveKind.LOG_SUM_EXP, noOuterProduct));
    return List.copyOf(all);
  }

  private static Slip slip(KnownCause cause, Function<DirectionCase, double[]> formula) {
    return new Slip(cause, List.of("d"), c -> Optional.of(formula.apply((DirectionCase) c)));
  }

  private static Slip scalar(ToDoubleFunction<double[]> one) {
    UnaryOperator<double[]> uniform = r -> Vectors.filled(r.length, one.applyAsDouble(r));
    return slip(KnownCause.SCALAR_R, c -> at(c, c.x(), uniform.apply(c.r())));
  }

  private static double[] at(DirectionCase c, double[] x, double[] r) {
    return PlantedPoint.at(c.problem(), x, r).d();
  }

  /** Returns the slip in the Hessian of each term of this kind; for a sum, of every term. */
  private static Slip hessian(KnownCause cause, ObjectiveKind kind, HessianSlip slip) {
    return slip(cause, c -> direction(c, kind, slip));
  }

  private static double[] direction(DirectionCase c, ObjectiveKind kind, HessianSlip slip) {
    double[] x = c.x();
    double[] r = c.r();
    int n = x.length;
    double[][] k = new double[n + c.problem().m()][n + c.problem().m()];
    for (Objective term : Summands.of(c.problem().objective())) {
      double[][] right = term.hessian(x).toArray();
      double[] gradient = term.gradient(x);
      boolean slips = kind == ObjectiveKind.SUM || kind == ObjectiveTerms.kind(term);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          k[i][j] += slips ? slip.entry(i, j, right[i][j], gradient) : right[i][j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      k[i][i] += r[i] / (x[i] * x[i]);
    }
    c.problem().b().forEach((i, j, v) -> k[n + i][j] = k[j][n + i] = v);
    double[] gradient = c.problem().objective().gradient(x);
    double[] right = Vectors.of(k.length, i -> i < n ? r[i] / x[i] - gradient[i] : 0);
    DecompositionSolver lu = new LUDecomposition(MatrixUtils.createRealMatrix(k), 0).getSolver();
    return lu.solve(new ArrayRealVector(right)).getSubVector(0, n).toArray();
  }
}

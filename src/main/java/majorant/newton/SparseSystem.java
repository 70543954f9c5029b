package majorant.newton;

import java.util.function.UnaryOperator;
import majorant.internal.Vectors;
import majorant.problem.Problem;
import majorant.problem.internal.Hessian;
import majorant.sparse.SaddleSystem;

/** The system (7) by a sparse LDLᵀ factorisation, which needs no scaling and so solves for d. */
final class SparseSystem implements LinearSystem {
  private final SaddleSystem system;

  SparseSystem(Problem problem, Hessian hessian) {
    this.system = new SaddleSystem(hessian, problem.b(), new boolean[problem.n()]);
  }

  @Override
  public UnaryOperator<double[]> factor(Hessian hessian, double[] x, double[] r) {
    double[] theta = Vectors.over(Vectors.over(r, x), x);
    system.factor(hessian, theta, new double[x.length], 0, Double.POSITIVE_INFINITY);
    return right -> overX(system.solveRoughly(overX(right.clone(), x)), x);
  }

  private static double[] overX(double[] z, double[] x) {
    for (int i = 0; i < x.length; i++) {
      z[i] /= x[i];
    }
    return z;
  }
}

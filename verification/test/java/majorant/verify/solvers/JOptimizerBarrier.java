package majorant.verify.solvers;

import cern.colt.matrix.DoubleFactory1D;
import cern.colt.matrix.DoubleFactory2D;
import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.functions.ConvexMultivariateRealFunction;
import com.joptimizer.functions.LinearMultivariateRealFunction;
import com.joptimizer.optimizers.JOptimizer;
import com.joptimizer.optimizers.OptimizationRequest;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.contract.Implementation;

/** JOptimizer's primal-dual method for any convex objective, started at x0. */
public final class JOptimizerBarrier implements Implementation {
  private record Convex(Objective g) implements ConvexMultivariateRealFunction {
    @Override
    public double value(DoubleMatrix1D x) {
      return g.value(x.toArray());
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D x) {
      return DoubleFactory1D.dense.make(g.gradient(x.toArray()));
    }

    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D x) {
      return DoubleFactory2D.dense.make(g.hessian(x.toArray()).toArray());
    }

    @Override
    public int getDim() {
      return g.dimension();
    }
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    int n = problem.n();
    OptimizationRequest request = new OptimizationRequest();
    request.setF0(new Convex(problem.objective()));
    request.setFi(
        IntStream.range(0, n)
            .mapToObj(
                i -> new LinearMultivariateRealFunction(Vectors.of(n, j -> j == i ? -1 : 0), 0))
            .toArray(ConvexMultivariateRealFunction[]::new));
    request.setA(problem.b().toArray());
    request.setB(problem.c());
    request.setInitialPoint(problem.x0());
    request.setTolerance(gap / 2);
    // This tolerance is absolute, so it must stay above the rounding of the data.
    double size =
        Math.max(
            Vectors.maxAbs(problem.b().abs().times(problem.x0())),
            Vectors.maxAbs(problem.objective().gradient(problem.x0())));
    request.setToleranceFeas(Math.max(1e-9, 1e-13 * size));
    JOptimizer solver = new JOptimizer();
    solver.setOptimizationRequest(request);
    try {
      solver.optimize();
      return Solution.optimal(solver.getOptimizationResponse().getSolution());
    } catch (JOptimizerException e) {
      return Solution.failed(e.getMessage());
    }
  }
}

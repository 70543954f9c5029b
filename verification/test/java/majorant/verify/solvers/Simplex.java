package majorant.verify.solvers;

import java.util.Set;
import java.util.stream.IntStream;
import majorant.problem.Linear;
import majorant.problem.Problem;
import majorant.verify.contract.Implementation;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** Commons Math's simplex method, with its default tolerances. */
public final class Simplex implements Implementation {
  @Override
  public Set<String> objectives() {
    return Set.of("linear");
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    double[][] b = problem.b().toArray();
    double[] c = problem.c();
    try {
      PointValuePair optimum =
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(((Linear) problem.objective()).q(), 0),
                  new LinearConstraintSet(
                      IntStream.range(0, c.length)
                          .mapToObj(i -> new LinearConstraint(b[i], Relationship.EQ, c[i]))
                          .toList()),
                  new NonNegativeConstraint(true),
                  new MaxIter(10_000));
      return Solution.optimal(optimum.getPoint(), optimum.getValue());
    } catch (MathIllegalStateException e) {
      return Solution.failed(e.getMessage());
    }
  }
}

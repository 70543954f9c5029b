package majorant.verify.certify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.problem.Matrix;
import majorant.problem.Problem;

/** The optimal value of a problem, proved to a number of significant digits. */
public final class Optimum {
  private Optimum() {}

  /**
   * Returns the least ½xᵀQx subject to Bx = c and x ≥ 0.
   *
   * @throws NoProofException if it cannot be proved
   */
  public static BigDecimal ofQuadratic(Problem given, Matrix q, int digits) {
    Matrix b = given.b();
    double[] c = given.c();
    Result rough = Barrier.solve(given);
    Proof.Start start =
        new Proof.Start(
            ExactVectors.of(rough.x()),
            ExactVectors.times(ExactVectors.of(rough.multipliers()), BigDecimal.ONE.negate()));
    int n = q.rows();
    ExactObjective g =
        new ExactObjective(BigDecimal.ZERO, ExactVectors.zeros(n), exact(q), List.of(), List.of());
    ExactProblem problem =
        new ExactProblem(
            g,
            exact(b),
            ExactVectors.of(c),
            Collections.nCopies(n, new Range(BigDecimal.ZERO, null)));
    Proof proof =
        Proof.find(problem, start, digits, new Deadline(ChronoUnit.FOREVER.getDuration()));
    return proof.enclosure().low().round(new MathContext(digits));
  }

  private static ExactMatrix exact(Matrix matrix) {
    ExactMatrix.Builder builder = new ExactMatrix.Builder(matrix.rows(), matrix.columns());
    matrix.forEach((i, j, v) -> builder.add(i, j, BigDecimal.valueOf(v)));
    return builder.build();
  }
}

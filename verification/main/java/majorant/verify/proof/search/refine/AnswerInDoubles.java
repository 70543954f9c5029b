package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import majorant.barrier.Settings;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.verify.proof.kernel.Deadline;

/**
 * What the solver in doubles makes of a problem. It only guides the search.
 *
 * @param verdict its verdict
 * @param x its point
 * @param y the rows' multipliers, or the Farkas vector, with the kernel's sign
 * @param ray its ray, if it has one
 */
public record AnswerInDoubles(Verdict verdict, BigDecimal[] x, BigDecimal[] y, BigDecimal[] ray) {
  /** A run that needs more Newton steps than this has stalled, for all that a guess is worth. */
  private static final int STEP_LIMIT = 400;

  public static AnswerInDoubles of(Solution solution) {
    boolean infeasible = solution.verdict() == Verdict.INFEASIBLE;
    double[] u = infeasible ? solution.certificate() : solution.multipliers();
    BigDecimal[] y = ExactVectors.negated(finite(u));
    return new AnswerInDoubles(
        solution.verdict(), finite(solution.x()), y, finite(solution.certificate()));
  }

  /** Solves a problem in doubles. */
  public static AnswerInDoubles of(ExactProblem problem, Deadline deadline) {
    return of(problem, Settings.defaults().withStepLimit(STEP_LIMIT), deadline);
  }

  public static AnswerInDoubles of(ExactProblem problem, Settings settings, Deadline deadline) {
    deadline.check();
    Model model;
    try {
      model = problem.rounded(i -> "", j -> "");
    } catch (IllegalArgumentException beyondDoubles) {
      return none(problem);
    }
    Duration left = deadline.left();
    return of(
        Solver.solve(model, settings.withTimeLimit(left.isNegative() ? Duration.ZERO : left)));
  }

  /** Returns the estimate that knows nothing. */
  static AnswerInDoubles none(ExactProblem problem) {
    BigDecimal[] origin = ExactVectors.zeros(problem.n());
    return new AnswerInDoubles(Verdict.STALLED, origin, ExactVectors.zeros(problem.m()), origin);
  }

  private static BigDecimal[] finite(double[] values) {
    return ExactVectors.of(Arrays.stream(values).map(v -> Double.isFinite(v) ? v : 0).toArray());
  }
}

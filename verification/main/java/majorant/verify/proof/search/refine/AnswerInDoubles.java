package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import majorant.barrier.Settings;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.proof.exact.ExactMatrix;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactProblem;
import majorant.verify.proof.exact.ExactRange;
import majorant.verify.proof.exact.ExactVectors;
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
    return new AnswerInDoubles(
        solution.verdict(),
        finite(solution.x()),
        ExactVectors.negated(finite(u)),
        finite(solution.certificate()));
  }

  /** Solves a problem in doubles. */
  public static AnswerInDoubles of(ExactProblem problem, Deadline deadline) {
    return of(problem, Settings.defaults().withStepLimit(STEP_LIMIT), deadline);
  }

  public static AnswerInDoubles of(ExactProblem problem, Settings settings, Deadline deadline) {
    deadline.check();
    Model model;
    try {
      model =
          Model.of(
              rounded(problem.objective()),
              rounded(problem.matrix()),
              rounded(problem.rows()),
              rounded(problem.columns()));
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

  private static Objective rounded(ExactObjective g) {
    List<Objective> terms = new ArrayList<>();
    terms.add(
        g.quadratic().isZero() && g.constant().signum() == 0
            ? Linear.of(rounded(g.linear()))
            : Quadratic.of(
                rounded(g.quadratic()), rounded(g.linear()), g.constant().doubleValue()));
    for (BigDecimal[] a : g.entropies()) {
      int[] variables = IntStream.range(0, a.length).filter(j -> a[j].signum() != 0).toArray();
      double[] priors = Arrays.stream(variables).mapToDouble(j -> a[j].doubleValue()).toArray();
      terms.add(Entropy.over(a.length, variables, priors));
    }
    g.softMaxima().forEach(term -> terms.add(LogSumExp.of(rounded(term.a()), rounded(term.b()))));
    return terms.size() == 1 ? terms.get(0) : Sum.of(terms);
  }

  private static double[] rounded(BigDecimal[] values) {
    return Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  private static Matrix rounded(ExactMatrix matrix) {
    Matrix.Builder builder = Matrix.builder(matrix.rows(), matrix.columns());
    matrix.forEach((i, j, v) -> builder.add(i, j, v.doubleValue()));
    return builder.build();
  }

  private static List<Range> rounded(List<ExactRange> ranges) {
    return ranges.stream()
        .map(
            range ->
                new Range(
                    "",
                    range.lower() == null ? Double.NEGATIVE_INFINITY : range.lower().doubleValue(),
                    range.upper() == null ? Double.POSITIVE_INFINITY : range.upper().doubleValue()))
        .toList();
  }
}

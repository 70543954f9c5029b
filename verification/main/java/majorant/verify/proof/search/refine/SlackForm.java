package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.term.ConvexTerm;

/**
 * A problem as min g(x) subject to Ex = b and xⱼ in its range. Each row that is no equation has a
 * slack variable, after the problem's own.
 *
 * @param source the problem without slacks
 */
public record SlackForm(
    ExactProblem source,
    ExactObjective objective,
    List<ConvexTerm> terms,
    ExactMatrix e,
    BigDecimal[] b,
    List<ExactRange> ranges) {

  public static SlackForm of(ExactProblem problem) {
    return of(problem, List.of());
  }

  /** Takes a problem with a polynomial, and the terms to add to that. */
  public static SlackForm of(ExactProblem problem, List<ConvexTerm> terms) {
    int[] inequalities = inequalities(problem);
    int n = problem.n() + inequalities.length;
    ExactBuilder e = new ExactBuilder(problem.m(), n);
    problem.matrix().forEach(e::add);
    List<ExactRange> ranges = new ArrayList<>(problem.columns());
    BigDecimal[] b =
        ExactVectors.of(problem.m(), i -> problem.rows().get(i).nearest(BigDecimal.ZERO));
    for (int i : inequalities) {
      e.add(i, ranges.size(), BigDecimal.ONE.negate());
      ranges.add(problem.rows().get(i));
      b[i] = BigDecimal.ZERO;
    }
    return new SlackForm(problem, problem.objective().padded(n), terms, e.build(), b, ranges);
  }

  private static int[] inequalities(ExactProblem problem) {
    return IntStream.range(0, problem.m()).filter(i -> !problem.rows().get(i).isPoint()).toArray();
  }

  int n() {
    return e.columns();
  }

  int m() {
    return e.rows();
  }

  /** Returns x followed by its slacks. */
  public BigDecimal[] withSlacks(BigDecimal[] x) {
    BigDecimal[] activity = source.matrix().times(x);
    int[] inequalities = inequalities(source);
    return ExactVectors.join(
        x, ExactVectors.of(inequalities.length, k -> activity[inequalities[k]]));
  }

  Witness withoutSlacks(Witness witness) {
    return new Witness(
        Arrays.copyOf(witness.x(), source.n()), witness.y(), witness.p(), witness.scale());
  }

  /** Returns q + Qx − Eᵀy. */
  BigDecimal[] reducedCosts(BigDecimal[] x, BigDecimal[] y) {
    return reducedCosts(new Witness(x, y, List.of(), BigDecimal.ONE));
  }

  /** Returns q + Qx + Σ Cᵀp − Eᵀy, times the scale. */
  public BigDecimal[] reducedCosts(Witness at) {
    return at.reducedCosts(objective, terms, e);
  }
}

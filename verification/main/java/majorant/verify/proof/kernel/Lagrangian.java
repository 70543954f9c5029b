package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;

/**
 * Weak duality. For any multipliers y and any slope c, put z = c − Aᵀy. Then cᵀx = yᵀ(Ax) + zᵀx. At
 * a feasible x, each (Ax)ᵢ and each xⱼ lies in its range, so each term is at least its value at one
 * end of that range.
 */
public final class Lagrangian {
  private Lagrangian() {}

  /** Returns a number that yᵀ(Ax) + zᵀx is at least, at each feasible x; nothing for −∞. */
  static Optional<BigDecimal> least(ExactProblem problem, BigDecimal[] y, BigDecimal[] z) {
    return least(problem.rows(), y).flatMap(rows -> least(problem.columns(), z).map(rows::add));
  }

  private static Optional<BigDecimal> least(List<ExactRange> ranges, BigDecimal[] slopes) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < ranges.size(); k++) {
      if (slopes[k].signum() != 0) {
        BigDecimal end = ranges.get(k).lowestFor(slopes[k]);
        if (end == null) {
          return Optional.empty();
        }
        sum = sum.add(slopes[k].multiply(end));
      }
    }
    return Optional.of(sum);
  }

  /** Returns z for the slope c = 0. */
  public static BigDecimal[] balance(ExactProblem problem, BigDecimal[] y) {
    return ExactVectors.negated(problem.matrix().transposeTimes(y));
  }

  /**
   * Returns a problem with the same feasible points, in which the variables and rows that y forces
   * onto a bound are fixed. For c = 0 the terms add up to 0. If their least values do too, every
   * term is at its least, so whatever has a weight is at that end.
   */
  public static ExactProblem forced(ExactProblem problem, BigDecimal[] y) {
    BigDecimal[] z = balance(problem, y);
    if (least(problem, y, z).filter(sum -> sum.signum() == 0).isEmpty()) {
      return problem;
    }
    List<ExactRange> rows = fixed(problem.rows(), y);
    List<ExactRange> columns = fixed(problem.columns(), z);
    for (int i = 0; i < y.length; i++) {
      // So is a variable that such a row sets to 0, as the domain of x ln x may.
      if (y[i].signum() != 0
          && problem.matrix().row(i).size() == 1
          && rows.get(i).ends().allMatch(end -> end.signum() == 0)) {
        columns.set(problem.matrix().row(i).get(0).column(), ExactRange.ZERO);
      }
    }
    return problem.withRanges(rows, columns);
  }

  private static List<ExactRange> fixed(List<ExactRange> ranges, BigDecimal[] weights) {
    List<ExactRange> fixed = new ArrayList<>(ranges);
    for (int k = 0; k < weights.length; k++) {
      if (weights[k].signum() != 0 && !ranges.get(k).isEmpty()) {
        BigDecimal end = ranges.get(k).lowestFor(weights[k]);
        fixed.set(k, new ExactRange(end, end));
      }
    }
    return fixed;
  }
}

package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;

/**
 * Proves what {@link Optimality} needs of Q: that its lower bound holds.
 *
 * <p>It does if Q is positive semidefinite. A Q that was rounded from a singular one often is not,
 * and then less will do. At a feasible x + d, the bound has dropped ½dᵀQd, but also each row's and
 * each variable's excess over its least term. Take one of these, aᵀx, with the multiplier v. If it
 * is fixed, aᵀd = 0. If it rests on the end at which v·aᵀx is least, and no two feasible points
 * differ in it by more than w, the excess is |v·aᵀd| ≥ |v|(aᵀd)²/w. So it is enough that
 *
 * <pre>  Q + Σ weight·aaᵀ</pre>
 *
 * <p>is semidefinite, with any weight for what is fixed, and |v|/w for what rests on an end.
 */
final class Convexity {
  /** The weight of an equation is 10^16 times Q, so as to outweigh any rounding of doubles. */
  private static final int DECADES = 16;

  private static final MathContext DOWN = new MathContext(20, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(20, RoundingMode.CEILING);

  private final ExactProblem problem;
  private final Deadline deadline;
  private final ExactBuilder sum;

  /** Each known w: of the variables, and after them of the rows. */
  private final Map<Integer, BigDecimal> widths = new HashMap<>();

  private Convexity(ExactProblem problem, Deadline deadline) {
    this.deadline = deadline;
    this.problem = problem;
    this.sum = new ExactBuilder(problem.n(), problem.n());
  }

  /** Returns whether the lower bound of a witness with a feasible point is valid. */
  static boolean supports(
      ExactProblem problem, Witness witness, BigDecimal[] z, Deadline deadline) {
    return Definiteness.isSemidefinite(problem.objective().quadratic(), deadline)
        || Definiteness.isSemidefinite(
            new Convexity(problem, deadline).strengthened(witness, z), deadline);
  }

  private ExactMatrix strengthened(Witness witness, BigDecimal[] z) {
    ExactMatrix q = problem.objective().quadratic();
    q.forEach(this::add);
    BigDecimal[] activity = problem.matrix().times(witness.x());
    for (int i = 0; i < problem.m(); i++) {
      narrow(i, BigDecimal.ONE);
      narrow(i, BigDecimal.ONE.negate());
    }
    int decades = largestExponent(q.entries()) + DECADES;
    for (int i = 0; i < problem.m(); i++) {
      List<RowEntry> row = problem.matrix().row(i);
      ExactRange range = problem.rows().get(i);
      addSquare(
          row,
          range.isPoint()
              ? ExactVectors.powerOfTen(decades - 2 * largestExponent(row))
              : weight(problem.n() + i, range, activity[i], witness.y()[i], witness.scale()));
    }

    for (int j = 0; j < z.length; j++) {
      add(j, j, weight(j, problem.columns().get(j), witness.x()[j], z[j], witness.scale()));
    }
    return sum.build();
  }

  private static int largestExponent(List<RowEntry> entries) {
    return entries.stream().mapToInt(e -> DecimalText.exponent(e.value())).max().orElse(0);
  }

  /** Returns at most |v|/w if the value rests on its end, and otherwise 0. */
  private BigDecimal weight(
      int k, ExactRange range, BigDecimal value, BigDecimal v, BigDecimal scale) {
    if (range.lower() != null && range.upper() != null) {
      widths.merge(k, range.upper().subtract(range.lower()), BigDecimal::min);
    }
    BigDecimal end = range.lowestFor(v);
    BigDecimal width = widths.get(k);
    return end == null || width == null || end.multiply(scale).compareTo(value) != 0
        ? BigDecimal.ZERO
        : v.abs().divide(scale.multiply(width.max(Definiteness.MARGIN)), DOWN);
  }

  /** If sign·(row i) is bounded on both sides, the room between limits it and its variables. */
  private void narrow(int i, BigDecimal sign) {
    BigDecimal most = problem.rows().get(i).lowestFor(sign.negate());
    if (most == null) {
      return;
    }
    BigDecimal room = most.multiply(sign);
    for (RowEntry entry : problem.matrix().row(i)) {
      BigDecimal slope = entry.value().multiply(sign);
      BigDecimal end = problem.columns().get(entry.column()).lowestFor(slope);
      if (end == null) {
        return;
      }
      room = room.subtract(slope.multiply(end));
    }
    widths.merge(problem.n() + i, room, BigDecimal::min);
    for (RowEntry entry : problem.matrix().row(i)) {
      widths.merge(entry.column(), room.divide(entry.value().abs(), UP), BigDecimal::min);
    }
  }

  private void addSquare(List<RowEntry> row, BigDecimal weight) {
    if (weight.signum() == 0) {
      return;
    }
    for (RowEntry a : row) {
      deadline.check();
      BigDecimal factor = weight.multiply(a.value());
      row.forEach(b -> add(a.column(), b.column(), factor.multiply(b.value())));
    }
  }

  /** A fixed variable has dⱼ = 0, so its entries are left out. */
  private void add(int i, int j, BigDecimal value) {
    if (!problem.columns().get(i).isPoint() && !problem.columns().get(j).isPoint()) {
      sum.add(i, j, value);
    }
  }
}

package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;

/**
 * A proof that no point is feasible, whatever the objective.
 *
 * <p>With z = −Aᵀy, every x has yᵀ(Ax) + zᵀx = 0. If the {@link Lagrangian} shows that this sum is
 * positive at each feasible x, there is none. Nor is there one if a range is empty; y is then 0.
 *
 * <p>The conflict is made of the rows and bounds whose weight is not 0. If their normals have no
 * other linear dependence than (y, z), any fewer are independent, and so can be met. The normal of
 * a bound is a unit vector, so it is enough that the k rows have rank k − 1 in the other columns.
 */
public final class Farkas implements Proof {
  private final ExactProblem problem;
  private final BigDecimal[] y;
  private final boolean isMinimal;

  private Farkas(ExactProblem problem, BigDecimal[] y, boolean isMinimal) {
    this.problem = problem;
    this.y = y;
    this.isMinimal = isMinimal;
  }

  static Optional<Farkas> check(ExactProblem problem, BigDecimal[] y) {
    if (y.length != problem.m()) {
      return Optional.empty();
    }
    if (ExactVectors.maxAbs(y).signum() == 0) {
      // One side of a crossed range can be met, unless it belongs to a row that is always 0.
      boolean isMinimal =
          IntStream.range(0, y.length)
              .noneMatch(i -> problem.rows().get(i).isEmpty() && problem.matrix().row(i).isEmpty());
      return Optional.of(new Farkas(problem, y, isMinimal)).filter(p -> problem.hasEmptyRange());
    }
    return Lagrangian.least(problem, y, Lagrangian.balance(problem, y))
        .filter(sum -> sum.signum() > 0)
        .map(sum -> new Farkas(problem, y, false));
  }

  Optional<Farkas> asMinimal(Deadline deadline) {
    BigDecimal[] z = z();
    List<List<RowEntry>> rows =
        IntStream.range(0, y.length)
            .filter(i -> y[i].signum() != 0)
            .mapToObj(problem.matrix()::row)
            .map(row -> row.stream().filter(entry -> z[entry.column()].signum() == 0).toList())
            .toList();
    return isMinimal || ModularRank.of(rows, z.length, deadline) == rows.size() - 1
        ? Optional.of(new Farkas(problem, y, true))
        : Optional.empty();
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  /** Returns the weight of each row. */
  public BigDecimal[] y() {
    return y.clone();
  }

  /** Returns the weight of each variable's bound. */
  public BigDecimal[] z() {
    return Lagrangian.balance(problem, y);
  }

  /** Returns whether it is proved that no member of the conflict can be left out. */
  public boolean isMinimal() {
    return isMinimal;
  }
}

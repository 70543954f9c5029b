package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import majorant.verify.proof.exact.ExactProblem;

/**
 * A proof that no point is feasible, whatever the objective.
 *
 * <p>With z = −Aᵀy, every x has yᵀ(Ax) + zᵀx = 0. If the {@link Lagrangian} shows that this sum is
 * positive at each feasible x, there is none. Nor is there one if a range is empty, for any y.
 */
public final class Farkas implements Proof {
  private final ExactProblem problem;
  private final BigDecimal[] y;

  private Farkas(ExactProblem problem, BigDecimal[] y) {
    this.problem = problem;
    this.y = y.clone();
  }

  /** Returns the proof, or nothing if y is none. A positive yᵢ presses on a row's lower bound. */
  public static Optional<Farkas> check(ExactProblem problem, BigDecimal[] y) {
    boolean holds =
        problem.hasEmptyRange()
            || Lagrangian.least(problem, y, Lagrangian.balance(problem, y))
                .filter(sum -> sum.signum() > 0)
                .isPresent();
    return holds ? Optional.of(new Farkas(problem, y)) : Optional.empty();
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
}

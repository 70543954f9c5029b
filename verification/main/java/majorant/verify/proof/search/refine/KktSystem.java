package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactVectors;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.FixedCholesky;
import majorant.verify.proof.kernel.PivotOrder;

/**
 * The Newton system H dx − Eᵀdy = top, E dx = bottom, in high precision. A tiny multiple of the
 * identity is added to each diagonal block, so that rows may repeat and H may be singular.
 */
public final class KktSystem {
  private final SlackForm problem;
  private final IntPredicate held;
  private final FixedCholesky factor;

  /** A solution. */
  public record Step(BigDecimal[] dx, BigDecimal[] dy) {}

  private KktSystem(SlackForm problem, IntPredicate held, FixedCholesky factor) {
    this.problem = problem;
    this.held = held;
    this.factor = factor;
  }

  /** Returns the system's matrix for H = hessian + diag(diagonal), with dxⱼ = 0 where held. */
  public static ExactMatrix matrix(
      SlackForm problem,
      ExactMatrix hessian,
      BigDecimal[] diagonal,
      IntPredicate held,
      int digits) {
    int n = problem.n();
    int size = n + problem.m();
    BigDecimal tiny = ExactVectors.powerOfTen(-digits / 2);
    ExactMatrix.ExactBuilder k = new ExactMatrix.ExactBuilder(size, size);
    hessian.forEach(
        (i, j, v) -> {
          if (!held.test(i) && !held.test(j)) {
            k.add(i, j, v);
          }
        });
    problem
        .e()
        .forEach(
            (i, j, v) -> {
              if (!held.test(j)) {
                k.add(n + i, j, v);
                k.add(j, n + i, v);
              }
            });
    for (int i = 0; i < size; i++) {
      k.add(i, i, i < n ? diagonal[i].add(tiny) : tiny.negate());
    }
    return k.build();
  }

  /**
   * Factors a {@link #matrix}.
   *
   * @throws ArithmeticException if H is not positive semidefinite
   */
  public static KktSystem of(
      SlackForm problem,
      ExactMatrix matrix,
      PivotOrder pattern,
      IntPredicate held,
      int digits,
      Deadline deadline) {
    return new KktSystem(
        problem,
        held,
        FixedCholesky.of(matrix, pattern, problem.n(), digits, deadline)
            .orElseThrow(() -> new ArithmeticException("the Hessian is not semidefinite")));
  }

  public Step solve(BigDecimal[] top, BigDecimal[] bottom) {
    int n = problem.n();
    BigDecimal[] free = ExactVectors.of(n, j -> held.test(j) ? BigDecimal.ZERO : top[j]);
    BigDecimal[] solution = factor.solve(ExactVectors.join(free, bottom));
    return new Step(
        Arrays.copyOf(solution, n), ExactVectors.of(problem.m(), i -> solution[n + i].negate()));
  }
}

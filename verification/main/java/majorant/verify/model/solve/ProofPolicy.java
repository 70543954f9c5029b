package majorant.verify.model.solve;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.model.Verdict;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.kernel.Deadline;

/** When {@code solve} tries for a proof, and for how long. */
public enum ProofPolicy {
  /** The answer in doubles stands. */
  NEVER,
  /**
   * Any model is proved that can be within a budget, which is short for the optimum of a large one.
   */
  BY_DEFAULT,
  /** Any model is proved, however long that takes. */
  ALWAYS;

  /** Up to this many rows plus columns, a linear or quadratic model is always settled. */
  private static final int TINY = 100;

  /** Up to this many, an optimum gets the whole budget, and a conflict is made minimal. */
  static final int SMALL = 500;

  private static final Duration ENDLESS = ChronoUnit.FOREVER.getDuration();
  private static final Duration BUDGET = Duration.ofSeconds(30);
  private static final Duration SHORT = Duration.ofSeconds(8);

  /**
   * Settles the convexity of a formula before it is solved, whether or not a proof is to follow.
   *
   * @throws IllegalArgumentException with a point and a direction, if it is not convex
   */
  public Optional<ConvexityVerdict> convexity(ExactModel model, Deadline limit) {
    return ConvexityVerdict.of(model, this == ALWAYS ? ENDLESS : BUDGET, limit);
  }

  /** Returns the time that a proof may take, or nothing if none is to be tried. */
  Optional<Duration> budget(ExactModel model, Verdict inDoubles) {
    return switch (this) {
      case NEVER -> Optional.empty();
      case BY_DEFAULT -> Optional.of(defaultBudget(model.problem, inDoubles));
      case ALWAYS -> Optional.of(ENDLESS);
    };
  }

  private static Duration defaultBudget(ExactProblem problem, Verdict inDoubles) {
    if (problem.size() <= TINY && problem.objective().isPolynomial()) {
      return ENDLESS;
    }
    return problem.size() <= SMALL || inDoubles != Verdict.OPTIMAL ? BUDGET : SHORT;
  }
}

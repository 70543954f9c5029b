package majorant.verify.model.solve;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.problem.Objective;

/** When {@code solve} tries for a proof, and for how long. */
public enum ProofPolicy {
  /** The answer in doubles stands. */
  NEVER,
  /** A small model is proved, and so is any model for which the doubles found no optimum. */
  BY_DEFAULT,
  /** Any model is proved, however long that takes. */
  ALWAYS;

  /** Up to this many rows plus columns, a linear or quadratic model is always settled. */
  private static final int TINY = 100;

  /** Up to this many, an optimum is proved by default, and a conflict is made minimal. */
  static final int SMALL = 500;

  private static final Duration ENDLESS = ChronoUnit.FOREVER.getDuration();
  private static final Duration BUDGET = Duration.ofSeconds(30);

  /** Returns the time that a proof may take, or nothing if none is to be tried. */
  Optional<Duration> budget(Model model, Verdict inDoubles) {
    return switch (this) {
      case NEVER -> Optional.empty();
      case BY_DEFAULT -> defaultBudget(model, inDoubles);
      case ALWAYS -> Optional.of(ENDLESS);
    };
  }

  private static Optional<Duration> defaultBudget(Model model, Verdict inDoubles) {
    if (size(model) <= TINY && model.objective().degree() != Objective.Degree.GENERAL) {
      return Optional.of(ENDLESS);
    }
    return size(model) <= SMALL || inDoubles != Verdict.OPTIMAL
        ? Optional.of(BUDGET)
        : Optional.empty();
  }

  static int size(Model model) {
    return model.rows().size() + model.columns().size();
  }
}

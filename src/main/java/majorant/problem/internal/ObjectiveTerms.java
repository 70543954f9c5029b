package majorant.problem.internal;

import majorant.internal.ObjectiveKind;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;

/** An objective as the terms of built-in kinds that a file can hold. */
public final class ObjectiveTerms {
  private ObjectiveTerms() {}

  /**
   * Returns the kind of {@code g}.
   *
   * @throws IllegalArgumentException if it is not of a built-in kind
   */
  public static ObjectiveKind kind(Objective g) {
    for (ObjectiveKind kind : ObjectiveKind.values()) {
      if (type(kind).isInstance(g)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        g.getClass().getName() + " is not a built-in kind of objective, so no file can hold it");
  }

  private static Class<? extends Objective> type(ObjectiveKind kind) {
    return switch (kind) {
      case LINEAR -> Linear.class;
      case QUADRATIC -> Quadratic.class;
      case ENTROPY -> Entropy.class;
      case LOG_SUM_EXP -> LogSumExp.class;
      case SUM -> Sum.class;
      case FORMULA -> Formula.class;
    };
  }
}

package majorant.io.internal.text;

import java.util.Arrays;
import java.util.List;
import majorant.internal.ObjectiveKind;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Summands;

/** An objective as the terms of built-in kinds that a file can hold. */
public final class ObjectiveTerms {
  private ObjectiveTerms() {}

  /**
   * Returns the kind of {@code g}.
   *
   * @throws IllegalArgumentException if it is not of a built-in kind
   */
  public static ObjectiveKind kind(Objective g) {
    return Arrays.stream(ObjectiveKind.values())
        .filter(kind -> type(kind).isInstance(g))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    g.getClass().getName()
                        + " is not a built-in kind of objective, so no file can hold it"));
  }

  /** Returns the terms of {@code g}, with each sum opened. */
  public static List<Objective> of(Objective g) {
    return Summands.of(g);
  }

  private static Class<? extends Objective> type(ObjectiveKind kind) {
    return switch (kind) {
      case LINEAR -> Linear.class;
      case QUADRATIC -> Quadratic.class;
      case ENTROPY -> Entropy.class;
      case LOG_SUM_EXP -> LogSumExp.class;
      case SUM -> Sum.class;
    };
  }
}

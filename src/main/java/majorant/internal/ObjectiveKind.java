package majorant.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * The built-in kinds of objective, the simplest first. A switch on this with no default, or a
 * visitor of {@code ExactTerm}, makes the compiler ask for a new kind. An {@code instanceof} does
 * not, so it may only pick out one kind and leave the others to code that takes any objective.
 */
public enum ObjectiveKind {
  LINEAR("linear"),
  QUADRATIC("quadratic"),
  ENTROPY("entropy"),
  LOG_SUM_EXP("logSumExp"),
  SUM("sum"),
  FORMULA("formula");

  private final String word;

  ObjectiveKind(String word) {
    this.word = word;
  }

  /** Returns the kind that files and the protocol call {@code word}. */
  public static Optional<ObjectiveKind> named(String word) {
    return Arrays.stream(values()).filter(kind -> kind.word.equals(word)).findFirst();
  }

  /** Returns the name in files and in the protocol. */
  @Override
  public String toString() {
    return word;
  }
}

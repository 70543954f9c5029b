package majorant.verify.model.answer;

import java.util.List;
import java.util.Set;

/**
 * What a file leaves open. No verdict may rest on how that was filled in.
 *
 * @param guesses those that went into the point
 * @param ofStatus whether the status is a code, or has unknown words that may deny an optimum
 * @param ofRowOrder whether the multipliers may belong to other rows
 */
public record Doubts(List<Guess> guesses, boolean ofStatus, boolean ofRowOrder) {

  /** What speaks for a guess. */
  public enum Ground {
    /** Nothing. */
    NONE,
    /** The solver's format, if the file is whole and answers this very model. */
    SOLVERS_FORMAT,
    /** The order that is documented for a plain list. */
    PLAIN_ORDER
  }

  /**
   * An assumption about the values of some variables.
   *
   * @param assumption as a clause
   */
  public record Guess(String assumption, Set<Integer> variables, Ground ground) {}
}

package majorant.verify.method.review.reading;

import majorant.formula.Atom;
import majorant.formula.Node;

/** A part of a formula has no value at an input, or a reading cannot find it. */
public final class NoValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why there is no value. */
  public enum Obstacle {
    UNDEFINED,
    TOO_FEW_DIGITS,
    /** Only an {@link ExactReading} works with infinities, and with sizes such as exp(1e50). */
    TOO_LARGE
  }

  private final Obstacle obstacle;

  private NoValueException(Obstacle obstacle, String message) {
    super(message, null, false, false);
    this.obstacle = obstacle;
  }

  /** Takes what the node does there, such as "divides by 0". */
  static NoValueException undefined(Node node, String fault) {
    return new NoValueException(Obstacle.UNDEFINED, node.source().span().quoted() + " " + fault);
  }

  /** Takes a node that applies a function outside its domain. */
  static NoValueException outside(Node node, Atom atom) {
    return undefined(
        node, "takes a " + (atom == Atom.SQRT ? "root" : "logarithm") + " of what has none");
  }

  static NoValueException of(Obstacle obstacle) {
    return new NoValueException(obstacle, obstacle.name());
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}

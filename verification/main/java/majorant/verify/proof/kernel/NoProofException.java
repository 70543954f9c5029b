package majorant.verify.proof.kernel;

import java.util.List;
import majorant.formula.Node;

/** No proof was found. The message says why. */
public final class NoProofException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean limit;

  private final transient List<Node> parts;

  public NoProofException(String reason, boolean limit) {
    this(reason, limit, List.of());
  }

  NoProofException(String reason, boolean limit, List<Node> parts) {
    super(reason);
    this.limit = limit;
    this.parts = parts;
  }

  /** Returns the parts of a formula that stand in the way, if any do. */
  public List<Node> parts() {
    return parts;
  }

  /** Returns whether a limit on time or size ended the search. */
  public boolean isLimit() {
    return limit;
  }
}

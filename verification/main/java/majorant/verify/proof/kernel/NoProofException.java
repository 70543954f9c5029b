package majorant.verify.proof.kernel;

/** No proof was found. The message says why. */
public final class NoProofException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean limit;

  public NoProofException(String reason, boolean limit) {
    super(reason);
    this.limit = limit;
  }

  /** Returns whether a limit on time or size ended the search. */
  public boolean isLimit() {
    return limit;
  }
}

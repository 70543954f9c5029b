package majorant.step;

/** A step rule has no step that lowers the barrier function. The message says why. */
public final class NoStepException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason. */
  public NoStepException(String reason) {
    super(reason);
  }
}

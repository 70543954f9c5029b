package majorant.verify.method.oracle;

/** A formula has no finite value at a point. The message names the part that has none. */
public final class OutsideDomainException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final double depth;

  OutsideDomainException(String message, double depth) {
    super(message);
    this.depth = depth;
  }

  /** Returns how far that part's argument is beyond the edge, as a share of its own terms. */
  public double depth() {
    return depth;
  }
}

package majorant.verify.proof.exact;

/** An operation on intervals met numbers for which it has no value. */
public final class UndefinedException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final boolean certain;

  public UndefinedException(String operation, boolean certain) {
    super(operation);
    this.certain = certain;
  }

  /** Returns whether no number of the intervals has a value. If one has, more digits may decide. */
  public boolean isCertain() {
    return certain;
  }
}

package majorant.formula;

/** The limits of the language, which bound the time, the memory and the stack of every reader. */
public final class FormulaLimits {
  /** The most characters in a formula. */
  public static final int LENGTH = 20_000_000;

  /** The most brackets, signs and powers inside one another. */
  public static final int NESTING = 200;

  /** The most characters in a number. */
  public static final int DIGITS = 1000;

  /** A number other than 0 lies between ten to minus this power and ten to this power. */
  public static final int EXPONENT = 1000;

  /** The most operations and operands, once the vectors are written out. */
  public static final int PARTS = 20_000_000;

  /** The longest path in the tree, so that a reader may recurse. */
  public static final int DEPTH = 500;

  private FormulaLimits() {}
}

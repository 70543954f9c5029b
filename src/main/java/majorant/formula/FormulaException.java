package majorant.formula;

/** A slip in a formula. Its message gives the line, the column and the cause. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  FormulaException(int line, int column, String reason) {
    super("line " + line + ", column " + column + ": " + reason);
  }
}

package majorant.verify.engine.assertion;

import java.util.OptionalDouble;
import majorant.verify.engine.judge.WorstError;

/** A failed assertion on one quantity of a reply. */
public final class WrongQuantity extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String quantity;
  private final double right;
  private final int clarity;

  /** Takes the quantity's right value, or NaN if it has no single one. */
  WrongQuantity(String message, String quantity, double right, int clarity) {
    super(message);
    this.clarity = clarity;
    this.quantity = quantity;
    this.right = right;
  }

  /** Returns the quantity's name, which for a field of the reply is the field's. */
  public String quantity() {
    return quantity;
  }

  /** As {@link WorstError#clarity}. */
  public int clarity() {
    return clarity;
  }

  public OptionalDouble right() {
    return Double.isNaN(right) ? OptionalDouble.empty() : OptionalDouble.of(right);
  }
}

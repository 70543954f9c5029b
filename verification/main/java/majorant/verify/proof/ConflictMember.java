package majorant.verify.proof;

import java.math.BigDecimal;
import majorant.io.internal.text.Text;
import majorant.verify.proof.exact.NumberInProse;

/**
 * One side of a row or of a variable's bounds, as a part of a conflict.
 *
 * @param isRow whether it belongs to a row
 * @param index the row's or the variable's place in the model
 * @param name its name
 * @param isLower whether it is the lower side
 * @param bound the value of that side
 */
public record ConflictMember(
    boolean isRow, int index, String name, boolean isLower, BigDecimal bound) {

  @Override
  public String toString() {
    return (isRow ? "row " : "")
        + Text.shown(name)
        + (isLower ? " >= " : " <= ")
        + NumberInProse.shown(bound, Math.max(1, bound.precision()));
  }
}

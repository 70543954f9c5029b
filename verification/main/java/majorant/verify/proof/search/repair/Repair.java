package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.util.Locale;
import majorant.io.internal.text.Text;
import majorant.verify.proof.exact.NumberInProse;

/**
 * A change to one number of a model, within its rounding.
 *
 * @param datum what is changed
 * @param name the row's or the variable's name; empty for Q
 * @param change what is added, in the file's own sense; for Q, the share that its diagonal grows by
 */
public record Repair(Datum datum, String name, BigDecimal change) {

  /** The numbers that may be changed. */
  public enum Datum {
    ROW,
    BOUND,
    COST,
    DIAGONAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String toString() {
    String amount = NumberInProse.shown(change, 3);
    return switch (datum) {
      case ROW -> "the right-hand side of row " + Text.shown(name) + " moves by " + amount;
      case BOUND -> "a bound of " + Text.shown(name) + " moves by " + amount;
      case COST -> "the cost of " + Text.shown(name) + " moves by " + amount;
      case DIAGONAL -> "the diagonal of Q grows by " + amount + " of itself";
    };
  }
}

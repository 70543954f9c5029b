package majorant.io.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactRange;
import majorant.model.Model;
import majorant.model.Range;

/** The sizes from which readers of MPS and LP files take a bound as infinite. */
public final class LargeBounds {
  /** Stands for an infinite bound while a file is read. No double is as large. */
  public static final BigDecimal NONE = new BigDecimal("1e999");

  /** From this size on, a bound is infinite here, and to most readers. */
  public static final BigDecimal INFINITE = new BigDecimal("1e30");

  /** From this size on, a bound is infinite to HiGHS, Gurobi and CPLEX. */
  public static final BigDecimal DISPUTED = new BigDecimal("1e20");

  private LargeBounds() {}

  /** Returns a bound of a file with these notes, or ±{@link #NONE} if it means no bound. */
  public static BigDecimal read(BigDecimal value, WriterNotes notes) {
    boolean infinite = !notes.everyNumberIsFinite() && value.abs().compareTo(INFINITE) >= 0;
    return infinite ? none(value) : unlessOverflowing(value);
  }

  /** Returns a bound, or ±{@link #NONE} if no double holds it. */
  public static BigDecimal unlessOverflowing(BigDecimal value) {
    return DecimalText.overflows(value) ? none(value) : value;
  }

  private static BigDecimal none(BigDecimal sign) {
    return sign.signum() < 0 ? NONE.negate() : NONE;
  }

  public static boolean isNone(BigDecimal bound) {
    return bound.abs().compareTo(NONE) == 0;
  }

  /** Returns whether a bound is infinite on the wrong side. */
  public static boolean isUnreachable(BigDecimal lower, BigDecimal upper) {
    return (isNone(lower) && lower.signum() > 0) || (isNone(upper) && upper.signum() < 0);
  }

  public static ExactRange between(BigDecimal lower, BigDecimal upper) {
    return new ExactRange(isNone(lower) ? null : lower, isNone(upper) ? null : upper);
  }

  /** Names the first column, or else row, that has a finite bound of at least this size. */
  public static Optional<String> first(Model model, BigDecimal size) {
    return first("column", model.columns(), size.doubleValue())
        .or(() -> first("row", model.rows(), size.doubleValue()));
  }

  /** Warns of a bound that is finite here and infinite elsewhere. */
  public static Optional<String> warning(Model model) {
    String dispute = "it is finite here, but HiGHS, Gurobi and CPLEX take it as infinite";
    return first(model, DISPUTED)
        .map(owner -> owner + " has a bound of 1e20 or more in size: " + dispute);
  }

  private static Optional<String> first(String kind, List<Range> ranges, double size) {
    return ranges.stream()
        .filter(range -> reaches(range.lower(), size) || reaches(range.upper(), size))
        .findFirst()
        .map(range -> kind + " " + Text.quoted(range.name()));
  }

  private static boolean reaches(double bound, double size) {
    return Double.isFinite(bound) && Math.abs(bound) >= size;
  }
}

package majorant.verify.model.certify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.Fractions;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.Violation;

/**
 * A point's value and its violations, in exact arithmetic, and how much of them rounding can
 * explain: that of its printing, and that of the model's data.
 */
final class MeasuredPoint {
  final PrintedVector printed;
  final RoundingBox box;

  /** The value of the g that is minimised. */
  final Interval value;

  /** How much less than that, and how much more, the value may be taken to be. */
  final BigDecimal fall;

  final BigDecimal rise;

  private final RepairAllowance repairs;
  private final List<Violation> violations;
  private final double tolerance;

  MeasuredPoint(
      ExactModel model,
      PrintedVector printed,
      Interval value,
      KnownOptimum known,
      double tolerance) {
    Fractions x = printed.values();
    Fractions typical =
        known.value().isPresent() && !known.isUnattained() ? known.x().orElse(x) : x;
    this.printed = printed;
    this.box = new RoundingBox(model, printed);
    this.repairs = new RepairAllowance(model, known.repairs());
    this.value = value;
    BigDecimal repaired = repairs.valueChange(x);
    this.fall = box.valueFall().subtract(repaired.min(BigDecimal.ZERO));
    this.rise = box.valueRise().add(repaired.max(BigDecimal.ZERO));
    this.violations = Violation.all(model, x, typical);
    this.tolerance = tolerance;
  }

  boolean isExactlyFeasible() {
    return violations.isEmpty();
  }

  /** Returns whether each row and bound is within the tolerance at some point of the box. */
  boolean isFeasible() {
    return broken().isEmpty();
  }

  /**
   * Returns the worst violation that printing cannot explain or, failing that, the worst of all.
   */
  Optional<Violation> worst() {
    return broken().stream()
        .findFirst()
        .or(() -> violations.stream().max(Comparator.comparingDouble(Violation::relative)));
  }

  /** Returns the violations that printing cannot explain, the worst first. */
  List<Violation> broken() {
    return violations.stream()
        .filter(violation -> tolerance == 0 || unexplained(violation) > tolerance)
        .sorted(Comparator.comparingDouble(this::unexplained).reversed())
        .toList();
  }

  private double unexplained(Violation violation) {
    BigDecimal rest = violation.amount().subtract(relief(violation));
    return rest.divide(violation.size(), MathContext.DECIMAL64).doubleValue();
  }

  /** Returns how much of a violation rounding can explain. */
  BigDecimal relief(Violation violation) {
    return box.relief(violation).add(repairs.relief(violation));
  }

  /** Returns the most by which rounding can move the value. */
  BigDecimal valueRounding() {
    return fall.max(rise);
  }

  /** Returns the largest amount by which a row or a bound is missed. */
  BigDecimal residual() {
    return Violation.largest(violations);
  }
}

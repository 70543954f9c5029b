package majorant.verify.engine.assertion;

import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.real.Real;
import org.assertj.core.api.AbstractAssert;

/** Assertions on one number, which {@code as} names. NaN fails each of them. */
public final class NumberAssert extends AbstractAssert<NumberAssert, Double> {
  private final Assertions owner;

  NumberAssert(double actual, Assertions owner) {
    super(actual, NumberAssert.class);
    this.owner = owner;
  }

  /** Asserts that the number is the oracle's, within its tolerance. */
  public NumberAssert isWithin(AcceptedRange range) {
    if (!range.contains(actual)) {
      String ends = " (accepted: " + range.low() + " to " + range.high() + ")";
      throw rejection(
          ", but should be " + range.value() + (range.low() == range.high() ? "" : ends),
          range.value());
    }
    owner.measure(range.share(actual));
    return this;
  }

  public NumberAssert isPositive() {
    return require(actual > 0, () -> ", but must be positive");
  }

  public NumberAssert isNegative() {
    return require(actual < 0, () -> ", but must be negative");
  }

  public NumberAssert isFinite() {
    return require(Double.isFinite(actual), () -> ", but must be finite");
  }

  /** Asserts that the number is at most another, which it may pass by {@code slack}. */
  public NumberAssert isAtMost(String name, double other, double slack) {
    boolean holds = actual <= other || (slack > 0 && !(actual - other > slack));
    return require(holds && isOrdered(other), () -> ", above " + name + " = " + other);
  }

  /** Asserts that the number is at least another, which it may miss by {@code slack}. */
  public NumberAssert isAtLeast(String name, double other, double slack) {
    boolean holds = actual >= other || (slack > 0 && !(other - actual > slack));
    return require(holds && isOrdered(other), () -> ", below " + name + " = " + other);
  }

  public NumberAssert isAbove(String name, double other) {
    return require(actual > other, () -> ", but must be above " + name + " = " + other);
  }

  private boolean isOrdered(double other) {
    return !Double.isNaN(actual) && !Double.isNaN(other);
  }

  /** Asserts that the number is at most what is allowed, and notes the share that it uses. */
  public NumberAssert usesAtMost(String name, double allowed) {
    require(actual <= allowed, () -> ", where " + name + " allows " + allowed);
    owner.measure(actual / allowed);
    return this;
  }

  /**
   * Asserts 0 &lt; t &lt; limit, decided exactly. An end of that domain, or a point beyond it,
   * passes only if the right answer is there too, up to its tolerance.
   */
  public NumberAssert isBetweenZeroAnd(Real limit, DoublePredicate isRight) {
    return require(
        (actual > 0 && Real.of(actual).isBelow(limit)) || isRight.test(actual),
        () -> ", outside ]0," + limit.toDouble() + "[");
  }

  private NumberAssert require(boolean holds, Supplier<String> complaint) {
    if (!holds) {
      throw rejection(complaint.get(), Double.NaN);
    }
    return this;
  }

  private WrongQuantity rejection(String complaint, double right) {
    String name = descriptionText();
    return new WrongQuantity(name + " is " + actual + complaint, name, right, WorstError.CLEAR);
  }
}

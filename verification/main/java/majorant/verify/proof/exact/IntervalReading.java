package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import majorant.formula.Node;
import majorant.formula.Reading;

/**
 * Reads a formula in intervals, just as it is written. {@link #read} throws {@link
 * UndefinedException} where a part has no value, even if the whole has a limit there.
 */
public final class IntervalReading extends Reading<Interval>
    implements Node.SmoothVisitor<Interval> {
  private final IntFunction<Interval> inputs;
  private final int digits;
  private final Runnable watch;

  /** Runs {@code watch} before each function or power, so that it may stop them. */
  public IntervalReading(IntFunction<Interval> inputs, int digits, Runnable watch) {
    this.inputs = inputs;
    this.digits = digits;
    this.watch = watch;
  }

  @Override
  public Interval constant(Node.Constant node) {
    return Interval.of(node.value(), digits);
  }

  @Override
  public Interval input(Node.Input node) {
    return inputs.apply(node.index()).withDigits(digits);
  }

  @Override
  public Interval sum(Node.Sum node) {
    Interval sum = Interval.of(BigDecimal.ZERO, digits);
    for (int k = 0; k < node.operands().size(); k++) {
      sum = sum.plus(read(node.operands().get(k)).times(node.weights().get(k)));
    }
    return sum;
  }

  @Override
  public Interval product(Node.Product node) {
    Interval product = read(node.operands().get(0));
    for (int k = 1; k < node.operands().size(); k++) {
      Interval factor = read(node.operands().get(k));
      product = node.divides(k) ? product.over(factor) : product.times(factor);
    }
    return product;
  }

  @Override
  public Interval power(Node.Power node) {
    Interval base = read(node.base());
    Interval exponent = read(node.exponent());
    if (node.exponent().varies() && base.low().signum() < 0) {
      throw new UndefinedException(
          "a varying power of a negative number", base.high().signum() < 0);
    }
    watch.run();
    return base.pow(exponent);
  }

  @Override
  public Interval call(Node.Call node) {
    Interval argument = read(node.argument());
    watch.run();
    return argument.under(node.atom());
  }
}

package majorant.verify.method.review.search;

import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.RoundedReading;
import org.jspecify.annotations.Nullable;

/** That one part of a formula, less another if there is one, has some value. */
public record Equation(Node left, @Nullable Node right, double level) {
  private static final int TAKEN_PERCENT = 80;

  static Equation of(Comparison comparison) {
    return new Equation(comparison.left(), comparison.right(), 0);
  }

  double residual(RoundedReading reading) {
    return reading.value(left) - (right == null ? 0 : reading.value(right)) - level;
  }

  /** Returns whether the doubles cannot tell the sides apart. */
  public boolean seemsMet(RoundedReading reading) {
    double error = reading.error(left) + (right == null ? 0 : reading.error(right));
    return Math.abs(residual(reading)) <= 2 * error && Double.isFinite(error);
  }

  Real residual(PreciseReading reading) {
    Ball gap = right == null ? reading.read(left) : reading.difference(left, right);
    return gap.value().minus(level);
  }

  /**
   * Returns the index of an input that enters, or −1. Where an input counts now, it is likelier.
   */
  int anyInput(RoundedReading reading, DoubleSampler dice) {
    boolean first = right == null || !right.varies() || (left.varies() && dice.percent(50));
    Node node = first || right == null ? left : right;
    while (node.varies() && !(node instanceof Node.Input)) {
      boolean selects = node instanceof Node.Extreme || node instanceof Node.Choice;
      node = varyingOperand(node, selects && dice.percent(TAKEN_PERCENT) ? reading : null, dice);
    }
    return node instanceof Node.Input input ? input.index() : -1;
  }

  private static Node varyingOperand(
      Node node, @Nullable RoundedReading selecting, DoubleSampler dice) {
    int count = node.operands().size();
    int start = dice.between(0, count - 1);
    Node found = node;
    for (int k = 0; k < count; k++) {
      Node operand = node.operands().get((start + k) % count);
      if (operand.varies()) {
        if (selecting == null || selecting.value(operand) == selecting.value(node)) {
          return operand;
        }
        found = operand;
      }
    }
    return found;
  }
}
